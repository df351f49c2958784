package formatcore

import (
	"github.com/fmtx/fmtx/formatcore/internal/dialect"
	"github.com/fmtx/fmtx/formatcore/internal/render"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
)

// A Format is a parsed format, malformed or not. It is safe for concurrent use.
type Format render.Format

// Parse takes a format apart. It never fails, since even a malformed format has
// a rendering; see [Format.Err].
func Parse(d Dialect, source string) *Format {
	return (*Format)(render.Parse(dialect.Dialect(d), source))
}

// Prepare is [Parse] for a format that is to be rendered, perhaps often. It
// remembers recent results, and each of them remembers how it shows each type.
func Prepare(d Dialect, format string) *Format {
	return (*Format)(render.Prepare(dialect.Dialect(d), format))
}

func (f *Format) renderer() *render.Format { return (*render.Format)(f) }
func (f *Format) syntax() *syntax.Format   { return f.renderer().Syntax() }
func (f *Format) dialect() dialect.Dialect { return f.renderer().Dialect() }

// String returns the text that f was parsed from.
func (f *Format) String() string { return f.syntax().Source }

// Err returns the first fault that f has whatever its arguments are, as an
// [*Error], or nil.
func (f *Format) Err() error { return asError(f.syntax().FirstFault()) }
