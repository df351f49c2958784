package formatcore

import (
	"strconv"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// A Finding is an error or a warning that a tool can report. If it is about an
// argument and no field, Start and End are 0.
type Finding struct {
	Error
	// Arg is the index of the argument that it is about, or -1.
	Arg int
	// Fix, if not nil, removes the finding and brings no new one. The fixes of
	// one check do not overlap.
	Fix *Fix

	repairs []string // texts to try in place of the field
}

// Check returns the findings on a call: first those on fields, in their
// order. Where it lacks knowledge, it finds nothing.
func (f *Format) Check(call Call) []Finding {
	c := newChecker(f, call)
	c.check()
	c.addFixes()
	return c.findings
}

// A checker holds a format against a Call.
type checker struct {
	*Format
	Call
	values   []value.Value // of Args
	names    map[string]int
	anyName  bool // some argument may have any name
	printer  lang.Printer
	findings []Finding
}

func newChecker(f *Format, call Call) *checker {
	c := &checker{Format: f, Call: call, values: call.values()}
	c.printer.Dry, c.printer.Wraps, c.printer.Limit = true, call.Wraps, lang.MaxOutput
	for i, arg := range call.Args {
		c.anyName = c.anyName || arg.AnyName
		if _, taken := c.names[arg.Name]; arg.Name != "" && !taken {
			if c.names == nil {
				c.names = map[string]int{}
			}
			c.names[arg.Name] = i
		}
	}
	return c
}

func (c *checker) check() {
	for i := range c.fields {
		field := &c.fields[i]
		if field.Fault != nil {
			c.add(field, field.Fault, -1)
		}
		if field.Spec == nil {
			continue
		}
		fault := c.checkField(field)
		switch {
		case fault == nil && field.Fault != nil && field.Fault.Rule == lang.ArgType: // its declared type is in doubt, so no warning
		case fault == nil:
			c.warn(field)
		case fault.Rule == lang.ArgMissing:
			c.add(field, fault, -1)
		case field.Fault == nil || field.Fault.Rule != fault.Rule:
			c.blame(field, fault)
		}
	}
	c.checkSpareArgs()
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

// checkField takes the steps of the runtime, and renders what is constant.
func (c *checker) checkField(field *lang.Field) *lang.Fault {
	p := &c.printer
	v, ok := c.value(field.Arg)
	if !ok {
		return c.missing(field, field.Arg)
	}
	p.Buf, p.Nested = p.Buf[:0], p.Nested[:0]
	for _, ref := range field.Nested {
		nested, ok := c.value(ref)
		if !ok {
			return c.missing(field, ref)
		}
		p.Nested = append(p.Nested, nested)
	}
	if fault := field.Spec.Check(&p.Context, v.Type); fault != nil || !v.IsValid() {
		return fault
	}
	return field.Spec.Render(p, v)
}

// blame adds a fault that is about one of the field's arguments.
func (c *checker) blame(field *lang.Field, fault *lang.Fault) {
	i, ok := c.index(blamed(field, fault))
	if !ok {
		i = -1
	}
	c.add(field, fault, i)
}

func (c *checker) add(field *lang.Field, fault *lang.Fault, arg int) {
	var about subject
	if arg >= 0 {
		about = c.subject(arg)
	}
	c.findings = append(c.findings, Finding{Error: *c.newError(field, fault, about), Arg: arg, repairs: fault.Repairs})
}

func (c *checker) subject(i int) subject {
	if c.Describe == nil {
		return subject{"argument " + strconv.Itoa(i), c.values[i].Type.Kind.String()}
	}
	name, typeName := c.Describe(i)
	return subject{excerpt.Clip(name), typeName}
}
