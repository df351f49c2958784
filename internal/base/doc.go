// Package base has the few small things that package fmtx, the core and the tools must agree on, and that no program is to see.
package base
