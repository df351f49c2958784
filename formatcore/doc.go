// Package formatcore parses, checks and renders the format languages of
// package fmtx. It is for tools; programs that only format should use fmtx.
//
// [Parse] takes a format apart, and [Prepare] readies it for speed too.
// [Format.Check] checks it against the static types of a call's arguments, and
// [Format.Append] against their values. Both use the same code to decide what fits, so
// they agree.
package formatcore
