package fix

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/fmtx/fmtx/formatcore/internal/dialect"
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/fromprintf"
	"github.com/fmtx/fmtx/formatcore/internal/rules"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/printf"
)

// FromPrintf returns the fix that turns a format of package fmt into a Brace
// format with the same output for the arguments of call, and no finding. The
// error says why there is none. The call's own format and dialect play no part.
func FromPrintf(format string, call rules.Call, tolerance fromprintf.Tolerance) (*Fix, error) {
	call.Format = &syntax.Format{Source: format}
	call.Dialect = dialect.Brace
	directives, used := printf.ScanAll(format)
	if call.Open || used < len(call.Args) {
		return nil, errors.New("there may be more arguments than verbs")
	}
	fix, err := translate(&call, directives, tolerance)
	if err != nil {
		return nil, err
	}
	fix.escapeBraces(format)
	if findings := fix.findingsAfter(&call); len(findings) > 0 {
		return nil, fmt.Errorf("the new call would have a finding: %s: %s", findings[0].Rule, findings[0].Message)
	}
	return fix, nil
}

// translateStrays returns the translation of the printf directives in a brace format, or nil.
func translateStrays(call *rules.Call) *Fix {
	format := call.Format
	fix, err := translate(call, fromprintf.Strays(format), fromprintf.Intent)
	if err != nil {
		return nil
	}
	if format.FirstFault() == nil {
		return fix
	}
	// Braces that form no valid field were meant as literal text in a printf format.
	fix.escapeBraces(format.Source)
	return fix
}

// translate returns the fix that turns the directives into fields.
func translate(call *rules.Call, directives []printf.Directive, tolerance fromprintf.Tolerance) (*Fix, error) {
	fix := &Fix{Message: "Translate the printf verbs"}
	operands := operandsOf(call.Args)
	indexed := needsIndexes(directives)
	uses := make([]int, len(operands))
	for _, d := range directives {
		written := excerpt.OneLine(excerpt.Clip(call.Format.Source[d.Start:d.End]))
		switch {
		case d.Verb == 0:
			return nil, fmt.Errorf("%s is malformed", written)
		case d.Verb == '%':
			fix.Edits = append(fix.Edits, Edit{d.Start, d.End, "%"})
			continue
		case max(d.Arg+1, d.Width.Star, d.Precision.Star) > len(operands):
			return nil, fmt.Errorf("%s has no argument", written)
		}
		spec := fromprintf.Translate(d, operands, tolerance)
		if spec.Refusal != "" {
			refusal := fault.Fault{Reason: written + " " + spec.Refusal}
			return nil, errors.New(refusal.Explain(call.Subject(cmp.Or(spec.BlamedStar, d.Arg+1) - 1)))
		}
		uses[d.Arg]++
		if spec.Convert != "" {
			fix.Conversions = append(fix.Conversions, Conversion{d.Arg, spec.Convert})
		}
		fix.Edits = append(fix.Edits, Edit{d.Start, d.End, fieldText(d.Arg, indexed, spec.Text)})
	}
	if slices.ContainsFunc(fix.Conversions, func(c Conversion) bool { return uses[c.Arg] > 1 }) {
		return nil, errors.New("several verbs share an argument, and only one of them needs it converted")
	}
	return fix, nil
}

// needsIndexes reports whether the directives may take their arguments in
// another order than fields without indexes would.
func needsIndexes(directives []printf.Directive) bool {
	return slices.ContainsFunc(directives, func(d printf.Directive) bool {
		return d.Indexed || d.Width.Star > 0 || d.Precision.Star > 0
	})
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

func operandsOf(args []rules.Arg) []fromprintf.Operand {
	operands := make([]fromprintf.Operand, len(args))
	for i, arg := range args {
		operands[i] = fromprintf.Operand{Value: arg.Value, NonNegative: isNonNegative(arg)}
	}
	return operands
}

func isNonNegative(arg rules.Arg) bool {
	v := arg.Value
	if v.IsValid() && v.Type.IsInteger() {
		return !v.Integer().Negative
	}
	return v.Type.Class == value.Uint || arg.Bounds != nil && arg.Bounds[0] >= 0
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
