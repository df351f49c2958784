package fmtx

import (
	"io"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/localedata"
)

// A Locale is how the option L writes numbers and times. Package
// [github.com/fmtx/fmtx/locale] makes one from a language tag. The
// zero value is "C", in which L changes nothing. Locales can be compared.
//
// Its methods always use [Brace]; for another dialect, see [Template.In].
type Locale localedata.Locale

// String returns the locale's language tag, or "C".
func (l Locale) String() string { return localedata.TagOf(localedata.Locale(l)) }

// Format is [Format] in the locale.
func (l Locale) Format(format string, args ...any) string {
	s, _ := Brace.parse(format).Text(args, formatcore.Locale(l))
	return s
}

// TryFormat is [TryFormat] in the locale.
func (l Locale) TryFormat(format string, args ...any) (string, error) {
	return strictly(Brace.parse(format).Text(args, formatcore.Locale(l)))
}

// Appendf is [Appendf] in the locale.
func (l Locale) Appendf(dst []byte, format string, args ...any) []byte {
	dst, _ = Brace.parse(format).Append(dst, args, formatcore.Locale(l))
	return dst
}

// Fprintf is [Fprintf] in the locale.
func (l Locale) Fprintf(w io.Writer, format string, args ...any) (int, error) {
	return Brace.parse(format).Print(w, args, formatcore.Locale(l), "")
}
