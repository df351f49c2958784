package formatcore

import (
	"io"

	"github.com/fmtx/fmtx/formatcore/internal/dialect"
	"github.com/fmtx/fmtx/formatcore/internal/render"
	"github.com/fmtx/fmtx/formatcore/internal/rules"
	"github.com/fmtx/fmtx/formatcore/internal/typed"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/localedata"
)

// A FormatFor is the format of a fmtx.TemplateFor. It comes from [ParseFor], and
// is safe for concurrent use. Its methods are those of [Format], with a pointer
// to one value, which must not be nil, in place of the arguments.
type FormatFor[T any] struct{ typed render.Typed[T] }

// ParseFor checks a format against T. The error is an [*Error].
func ParseFor[T any](source string) (*FormatFor[T], error) {
	f := new(FormatFor[T])
	if report := f.typed.Compile(source); report != nil {
		return nil, newError(report)
	}
	return f, nil
}

// String returns the text that f was parsed from.
func (f *FormatFor[T]) String() string { return f.typed.Source() }

// Append is like [Format.Append].
func (f *FormatFor[T]) Append(dst []byte, v *T, loc Locale) ([]byte, error) {
	dst, report := f.typed.Append(dst, v, localedata.Locale(loc))
	return dst, asError(report)
}

// Text is like [Format.Text].
func (f *FormatFor[T]) Text(v *T, loc Locale) (string, error) {
	text, report := f.typed.Text(v, localedata.Locale(loc))
	return text, asError(report)
}

// Print is like [Format.Print].
func (f *FormatFor[T]) Print(w io.Writer, v *T, loc Locale, end string) (int, error) {
	return joinFaults(f.typed.Print(w, v, localedata.Locale(loc), end))
}

// CheckFor returns the findings on the format of a typed template for values of
// the type t. They include an error if and only if [ParseFor] would fail. They have no
// fixes, and their Arg is -1.
func CheckFor(source string, t *Type) []Finding {
	format := typed.Parse(source, classified{}.of(t))
	call := rules.Call{
		Format: &format.Format, Dialect: dialect.Brace,
		Skip: func(rule string) bool { return rule == rules.UnusedArg.Name },
		Describe: func(i int) (arg, typeName string) {
			subject := format.Args[i].Subject()
			return subject.Name, subject.TypeName
		},
	}
	for _, arg := range format.Args {
		call.Args = append(call.Args, rules.Arg{Value: value.Value{Type: arg.Type}})
	}
	findings := newFindings(rules.Check(&call))
	for i := range findings {
		findings[i].Arg = rules.NoArg
	}
	return findings
}
