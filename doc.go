// Package fmtx formats text in the languages of {fmt}, Tcl, MtFmt and sciform.
// The fmtxvet analyzer type-checks each call whose format it can work out.
//
//	fmtx.Printfln("{:<8} {:>10,.2f}", "total", 1234.5)
//
// The package-level functions use [Brace], the language of {fmt}. The methods
// of a [Dialect] are the same functions, apart from [Errorf], for another
// language. Parsed formats are cached, so the main use of [Compile] is to learn
// early of a malformed format.
//
// For a format that a user gives in a flag or a file, see [CompileFor]. Package
// [github.com/fmtx/fmtx/catalog] has translations, and package
// [github.com/fmtx/fmtx/locale] the numbers and dates of other languages.
//
// # Bad calls
//
// A bad call does not panic, except in [MustCompile] and [MustCompileFor].
// [TryFormat] and [Compile] return an [*Error]. The other functions keep the
// literal text and the good fields, and put a marker where the fault is,
// followed by the value that did not fit:
//
//	{!arg-type: needs an integer, but argument 0 is a string}seven
//
// Surplus arguments are ignored, and the text of an argument is never read as
// a format.
//
// The manual is at https://github.com/fmtx/fmtx/tree/main/docs.
package fmtx
