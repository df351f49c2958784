package fmtx

import (
	"io"
	"os"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/base"
)

// A Template is a compiled format. It is safe for concurrent use. Its methods
// format as those of [Dialect] do, but take no format.
type Template struct {
	format *formatcore.Format
	locale formatcore.Locale
}

// notCompiled stands in for a nil or zero Template, so that using one is a bad
// call like any other.
var notCompiled = Template{format: formatcore.Parse(formatcore.Dialect(base.UncompiledDialect), "")}

func (t *Template) usable() *Template {
	if t == nil || t.format == nil {
		return &notCompiled
	}
	return t
}

// In returns the same template in a locale.
func (t *Template) In(loc Locale) *Template {
	return &Template{format: t.usable().format, locale: formatcore.Locale(loc)}
}

// String returns the format that t was compiled from.
func (t *Template) String() string { return t.usable().format.String() }

// Format returns the formatted arguments, with a marker at each fault.
func (t *Template) Format(args ...any) string {
	t = t.usable()
	s, _ := t.format.Text(args, t.locale)
	return s
}

// TryFormat returns the formatted arguments, or "" and an [*Error].
func (t *Template) TryFormat(args ...any) (string, error) {
	t = t.usable()
	return strictly(t.format.Text(args, t.locale))
}

// Append appends to dst what [Template.Format] returns.
func (t *Template) Append(dst []byte, args ...any) []byte {
	t = t.usable()
	dst, _ = t.format.Append(dst, args, t.locale)
	return dst
}

// Fprint writes what [Template.Format] returns to w; see [Dialect.Fprintf].
func (t *Template) Fprint(w io.Writer, args ...any) (int, error) {
	t = t.usable()
	return t.format.Print(w, args, t.locale, "")
}

// Print is [Template.Fprint] to standard output.
func (t *Template) Print(args ...any) (int, error) { return t.Fprint(os.Stdout, args...) }

// Println is [Template.Print] with a newline at the end.
func (t *Template) Println(args ...any) (int, error) {
	t = t.usable()
	return t.format.Print(os.Stdout, args, t.locale, "\n")
}
