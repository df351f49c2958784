package formatcore

import (
	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/quick"
	"github.com/fmtx/fmtx/internal/uncompiled"
)

// A Format is a parsed format, malformed or not. It is safe for concurrent use.
type Format struct {
	source  string
	dialect Dialect
	hash    uint64       // its key in the cache
	steps   []quick.Step // if prepared, one for each field and one for the tail
	fields  []lang.Field
	tail    string
}

// Parse takes a format apart. It never fails, since even a malformed format has
// a rendering; see [Format.Err].
func Parse(d Dialect, source string) *Format {
	f := &Format{source: source, dialect: d}
	if d.valid() {
		parsed := languages[d].parse(source)
		f.fields, f.tail = parsed.Fields, parsed.Tail
	} else {
		fault := lang.Faultf(lang.Option, "is in the unknown %s", d)
		if d == uncompiled.Dialect {
			fault.Reason = "is missing, because the Template is nil or was not compiled"
		}
		fault.InLiteral = true
		f.fields = []lang.Field{{End: len(source), Fault: fault}}
	}
	return f
}

func (f *Format) addSteps() {
	f.steps = make([]quick.Step, len(f.fields)+1)
	for i := range f.fields {
		f.steps[i] = stepOf(&f.fields[i])
	}
	f.steps[len(f.fields)] = quick.Text(f.tail)
}

func stepOf(field *lang.Field) quick.Step {
	switch {
	case field.Fault != nil || field.Arg.Name != "":
	case len(field.Nested) == 0:
		return quick.Field(field.Before, field.Spec.Quick(), field.Arg.Index)
	case len(field.Nested) == 1 && field.Nested[0].Name == "":
		return quick.Field(field.Before, field.Spec.Quick(), field.Arg.Index, field.Nested[0].Index)
	}
	return quick.Step{}
}

// String returns the text that f was parsed from.
func (f *Format) String() string { return f.source }

// Err returns the first fault that f has whatever its arguments are, as an
// [*Error], or nil.
func (f *Format) Err() error {
	for i := range f.fields {
		if field := &f.fields[i]; field.Fault != nil {
			return f.newError(field, field.Fault, subject{})
		}
	}
	return nil
}
