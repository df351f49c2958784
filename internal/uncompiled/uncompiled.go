// Package uncompiled lets package fmtx tell the core that a template is nil or
// zero, so that using it is a bad call like any other.
package uncompiled

// Dialect is the dialect of a template that was never compiled. No language has this number.
const Dialect = 255
