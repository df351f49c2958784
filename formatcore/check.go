package formatcore

import (
	"reflect"
	"strconv"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/text"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// A Call is what a tool knows of the arguments of a format.
type Call struct {
	Args []Arg
	// Open means that more arguments may follow, of which nothing is known.
	Open bool
	// Wraps means that the call makes an error, so that {:w} is allowed.
	Wraps bool
	// Describe, if not nil, returns the words for Args[i] and its type in a message.
	Describe func(i int) (arg, typeName string)
}

// An Arg is what a tool knows of one argument. For the result of fmtx.Named,
// Type and Constant are those of the value inside.
type Arg struct {
	Type *Type
	// Constant, if not nil, is the value: a bool, int64, uint64, float64 or
	// string, or for a list a []any of those of its elements that are constant.
	Constant any
	// Name is the name that fmtx.Named gave it. AnyName means that it may
	// have a name that is not known.
	Name    string
	AnyName bool
}

// A Finding is a fault that a tool can report.
type Finding struct {
	Error
	// Arg is the index of the argument that it is about, or -1.
	Arg int
}

// Check returns the faults of a call, in the order of the format. A field has
// at most one. Where it lacks knowledge, it finds nothing.
func (f *Format) Check(call Call) []Finding {
	c := newChecker(f, call)
	var findings []Finding
	for i := range f.fields {
		if field := &f.fields[i]; field.Fault != nil {
			findings = append(findings, Finding{Error: *f.newError(field, field.Fault, subject{}), Arg: -1})
		} else if fault := c.checkField(field); fault != nil {
			findings = append(findings, c.finding(field, fault))
		}
	}
	return findings
}

// A checker holds a format against a Call.
type checker struct {
	*Format
	Call
	values  []value.Value // of Args; valid only for constants
	names   map[string]int
	anyName bool // some argument may have any name
	printer lang.Printer
}

func newChecker(f *Format, call Call) *checker {
	c := &checker{Format: f, Call: call, values: make([]value.Value, len(call.Args))}
	c.printer.Dry, c.printer.Wraps, c.printer.Limit = true, call.Wraps, lang.MaxOutput
	types := classified{}
	for i := len(call.Args) - 1; i >= 0; i-- {
		arg := call.Args[i]
		c.values[i].Type = types.of(arg.Type)
		if standsFor(arg.Constant, c.values[i].Type) {
			c.values[i].Value = reflect.ValueOf(arg.Constant)
		}
		if arg.AnyName {
			c.anyName = true
		}
		if arg.Name != "" {
			if c.names == nil {
				c.names = map[string]int{}
			}
			c.names[arg.Name] = i
		}
	}
	return c
}

// standsFor reports whether a constant can be rendered as a value of the type t.
func standsFor(constant any, t *value.Type) bool {
	switch constant := constant.(type) {
	case bool:
		return t.Class == value.Bool
	case int64, uint64:
		return t.Class == value.Int || t.Class == value.Uint || t.Class == value.Char || t.Class == value.Duration
	case float64:
		return t.Class == value.Float || t.Class == value.Sci
	case string:
		return t.Class == value.String
	case []any:
		for _, element := range constant {
			if t.Class != value.List || !standsFor(element, t.Elem) {
				return false
			}
		}
		return t.Class == value.List
	}
	return false
}

// index finds an argument, if it is certain which one the reference means.
func (c *checker) index(ref lang.Ref) (int, bool) {
	if ref.Name == "" {
		return ref.Index, ref.Index < len(c.Args)
	}
	i, ok := c.names[ref.Name]
	return i, ok
}

// value returns what is known of an argument, unless it is surely missing.
func (c *checker) value(ref lang.Ref) (value.Value, bool) {
	if i, ok := c.index(ref); ok {
		return c.values[i], true
	}
	return value.Value{Type: value.Unknown}, c.Open || ref.Name != "" && c.anyName
}

func (c *checker) checkField(field *lang.Field) *lang.Fault {
	p := &c.printer
	v, ok := c.value(field.Arg)
	if !ok {
		return missing(field.Arg, len(c.Args))
	}
	p.Buf, p.Nested = p.Buf[:0], p.Nested[:0]
	for _, ref := range field.Nested {
		nested, ok := c.value(ref)
		if !ok {
			return missing(ref, len(c.Args))
		}
		p.Nested = append(p.Nested, nested)
	}
	if fault := field.Spec.Check(&p.Context, v.Type); fault != nil || !v.IsValid() {
		return fault
	}
	return field.Spec.Render(p, v)
}

func (c *checker) finding(field *lang.Field, fault *lang.Fault) Finding {
	i, ok := c.index(blamed(field, fault))
	if !ok || fault.Rule == lang.ArgMissing {
		return Finding{Error: *c.newError(field, fault, subject{}), Arg: -1}
	}
	return Finding{Error: *c.newError(field, fault, c.subject(i)), Arg: i}
}

func (c *checker) subject(i int) subject {
	if c.Describe == nil {
		return subject{"argument " + strconv.Itoa(i), c.values[i].Type.Kind.String()}
	}
	name, typeName := c.Describe(i)
	return subject{text.Clip(name), typeName}
}
