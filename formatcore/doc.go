// Package formatcore parses, checks and renders the format languages of
// package fmtx. It is for tools; programs that only format should use fmtx.
//
// [Parse] takes a format apart, and [Prepare] readies it for speed too.
// [Format.Check] holds it against the static types of a call, and
// [Format.Append] against the values. Both ask the same code what fits, so they agree.
package formatcore
