package formatcore

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/printf"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// FromPrintf returns the fix that turns a format of package fmt into a Brace
// format with the same output for the call, and no finding. The error says why
// there is none.
//
// With edges, it accepts a field that spells infinity and NaN otherwise, or
// that counts a double-width character twice.
func FromPrintf(format string, call Call, edges bool) (*Fix, error) {
	directives, used := printf.ScanAll(format)
	wraps := 0
	for _, d := range directives {
		if d.Verb == 'w' {
			wraps++
		}
	}
	switch {
	case call.Open || used < len(call.Args):
		return nil, errors.New("there may be more arguments than verbs")
	case wraps > 1 && hasIndexes(directives):
		return nil, errors.New("the wrapped errors might come in another order")
	}
	tolerance := printf.Exact
	if edges {
		tolerance = printf.Edges
	}
	c := newChecker(&Format{source: format}, call)
	fix, err := c.translate(directives, tolerance)
	if err != nil {
		return nil, err
	}
	fix.escapeBraces(format)
	if findings := c.after(fix); len(findings) > 0 {
		return nil, fmt.Errorf("the new call would have a finding: %s: %s", findings[0].Rule, findings[0].Message)
	}
	return fix, nil
}

// hasIndexes reports whether the arguments are not taken in the order in which
// fields without indexes would take them.
func hasIndexes(directives []printf.Directive) bool {
	return slices.ContainsFunc(directives, func(d printf.Directive) bool {
		return d.Indexed || d.Width.Nested > 0 || d.Precision.Nested > 0
	})
}

// printfFix returns the translation of the printf directives in a brace format, or nil.
func (c *checker) printfFix() *Fix {
	fix, err := c.translate(c.strayDirectives(false), printf.Intent)
	if err != nil { // some percent signs may be prose
		fix, err = c.translate(c.strayDirectives(true), printf.Intent)
	}
	if err != nil {
		return nil
	}
	// Braces that make no sense as they are were printf's literal text.
	if c.Err() != nil {
		if slices.ContainsFunc(c.fields, func(f lang.Field) bool { return f.Spec != nil }) {
			return nil
		}
		fix.escapeBraces(c.source)
	}
	return fix
}

// translate returns the fix that turns the directives into fields.
func (c *checker) translate(directives []printf.Directive, tolerance printf.Tolerance) (*Fix, error) {
	fix := &Fix{Message: "Translate the printf verbs"}
	operands := c.operands()
	indexed := hasIndexes(directives)
	uses := make([]int, len(operands))
	for _, d := range directives {
		written, field := oneLine(excerpt.Clip(c.source[d.Start:d.End])), "%"
		switch {
		case d.Verb == 0:
			return nil, fmt.Errorf("%s is malformed", written)
		case d.Verb == '%':
		case max(d.Arg+1, d.Width.Nested, d.Precision.Nested) > len(operands):
			return nil, fmt.Errorf("%s has no argument", written)
		default:
			spec := printf.Translate(d, operands, tolerance)
			if spec.Refusal != "" {
				return nil, errors.New(explain(&lang.Fault{Reason: written + " " + spec.Refusal}, c.subject(d.Arg)))
			}
			if uses[d.Arg]++; spec.Convert != "" {
				fix.Conversions = append(fix.Conversions, Conversion{d.Arg, spec.Convert})
			}
			field = fieldText(d.Arg, indexed, spec.Text)
		}
		fix.Edits = append(fix.Edits, Edit{d.Start, d.End, field})
	}
	if slices.ContainsFunc(fix.Conversions, func(c Conversion) bool { return uses[c.Arg] > 1 }) {
		return nil, errors.New("an argument would need converting for only one of its verbs")
	}
	return fix, nil
}

func fieldText(arg int, indexed bool, spec string) string {
	field := "{"
	if indexed {
		field += strconv.Itoa(arg)
	}
	if spec != "" {
		field += ":" + spec
	}
	return field + "}"
}

func (c *checker) operands() []printf.Operand {
	operands := make([]printf.Operand, len(c.values))
	for i, v := range c.values {
		bounds := c.Args[i].Bounds
		operands[i] = printf.Operand{Value: v, NonNegative: v.Type.Class == value.Uint || bounds != nil && bounds[0] >= 0}
		if v.IsValid() && v.Type.IsInteger() {
			operands[i].NonNegative = !v.Integer().Negative
		}
	}
	return operands
}

// escapeBraces adds the edits that double every brace of the format.
func (fix *Fix) escapeBraces(format string) {
	for i := range len(format) {
		if format[i] == '{' || format[i] == '}' {
			fix.Edits = append(fix.Edits, Edit{i, i, format[i : i+1]})
		}
	}
	slices.SortStableFunc(fix.Edits, func(a, b Edit) int { return cmp.Compare(a.Start, b.Start) })
}
