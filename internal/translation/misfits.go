package translation

import (
	"fmt"
	"reflect"
	"slices"

	"github.com/fmtx/fmtx/formatcore"
)

// sampleTypes stand for the types that an argument may have when no call tells.
var sampleTypes = []*formatcore.Type{
	{Kind: reflect.Int, Name: "int"},
	{Kind: reflect.Float64, Name: "float64"},
	{Kind: reflect.String, Name: "string"},
	{Kind: reflect.Pointer},
	{Kind: reflect.Struct, Name: "time.Time", Stringer: true},
	{Kind: reflect.Int64, Name: "time.Duration", Stringer: true},
	{Kind: reflect.Pointer, Error: true},
	{Kind: reflect.Slice},
	{Kind: reflect.Map},
}

// misfits reports the fields that fit none of the types which the message's own
// field fits, as {:s} in place of {:d}.
func (c *checker) misfits(translated *text) []Finding {
	var findings []Finding
	for _, arg := range translated.args {
		originals := slices.Concat(c.plural.shown(arg), c.singular.shown(arg))
		if len(originals) == 0 {
			continue
		}
		for _, f := range translated.shown(arg) {
			if rule := c.misfit(f, originals[0]); rule != "" {
				message := fmt.Sprintf("field %s fits no argument that the message's %s fits", f, originals[0])
				findings = append(findings, Finding{Rule: rule, Message: message})
			}
		}
	}
	return findings
}

// misfit returns the rule that f breaks for every sample that the original fits, or "".
func (c *checker) misfit(f, original field) (rule string) {
	if f.source == original.source {
		return ""
	}
	for _, sample := range sampleTypes {
		if brokenRule(c.dialect, original, sample) != "" {
			continue
		}
		broken := brokenRule(c.dialect, f, sample)
		// The program may be in Python, whose n and = only the older dialect has.
		if broken == "" || c.dialect == formatcore.Brace && brokenRule(formatcore.BraceV5, f, sample) == "" {
			return ""
		}
		if rule == "" {
			rule = broken
		}
	}
	return rule
}

// brokenRule returns the rule that a field breaks for an argument of a type, or "".
func brokenRule(d formatcore.Dialect, f field, t *formatcore.Type) string {
	// The field is parsed apart from its text, so that only its own errors count.
	alone := formatcore.Parse(d, f.source)
	fields := alone.Fields()
	const mostArgs = 100
	if len(fields) == 0 || fields[0].Index >= mostArgs || len(fields) > 1 {
		return ""
	}
	args := make([]formatcore.Arg, fields[0].Index+1)
	args[fields[0].Index] = formatcore.Arg{Type: t, Name: f.Name}
	for _, e := range errorsOf(alone, formatcore.Call{Args: args, Wraps: true}) {
		return e.Rule
	}
	return ""
}
