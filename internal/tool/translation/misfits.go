package translation

import (
	"fmt"
	"reflect"
	"slices"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/tool/foreign"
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

// misfits reports the fields that do not fit the argument which the message's own field shows.
func (c *checker) misfits(translated *text) []Finding {
	var findings []Finding
	for _, f := range translated.fields {
		originals := slices.Concat(c.plural.byArg[f.arg], c.singular.byArg[f.arg])
		if !c.language.isPrintf() {
			originals = slices.DeleteFunc(originals, func(original field) bool { return original.Nested || f.Nested })
		}
		// A path that the message lacks leads to a value of which nothing is known.
		if len(originals) == 0 || f.Path != f.arg.path ||
			slices.ContainsFunc(originals, func(original field) bool { return c.misfit(f, original) == "" }) {
			continue
		}
		message := fmt.Sprintf("field %s fits no argument that the message's %s fits", f, originals[0])
		if c.language.isPrintf() {
			message = fmt.Sprintf("field %s does not fit every argument that the message's %s fits", f, originals[0])
			if f.Name == "" && len(c.plural.args) > 1 {
				message = fmt.Sprintf("field %s takes the %s argument, for which the message has %s", f, ordinal(f.Index+1), originals[0])
			}
		}
		findings = append(findings, Finding{Rule: c.misfit(f, originals[0]), Message: message})
	}
	return findings
}

// misfit returns the rule that f breaks in the place of the original, or "". A verb of printf may not
// ask more of its argument. A brace field need only fit one type that the original fits.
func (c *checker) misfit(f, original field) string {
	var fits bool
	switch c.language {
	case Brace:
		return braceMisfit(f, original)
	case PythonBrace:
		// Only a spec of the message's own shows that a type has specs beyond Python's.
		fits = original.Accepts == foreign.Other || f.Accepts == foreign.Any || f.Accepts&original.Accepts&^foreign.Other != 0
	default:
		fits = original.Accepts&^f.Accepts == 0 && f.Size == original.Size
		// Go's %q quotes a rune too.
		letters := f.String()[len(f.String())-1:] + original.String()[len(original.String())-1:]
		fits = fits || c.language == Go && (letters == "qc" || letters == "cq")
	}
	if fits {
		return ""
	}
	return "arg-type"
}

// braceMisfit returns the rule that f breaks for every sample that the original fits, or "".
func braceMisfit(f, original field) (rule string) {
	if f.source == original.source {
		return ""
	}
	for _, sample := range sampleTypes {
		if brokenRule(formatcore.Brace, original, sample) != "" {
			continue
		}
		broken := brokenRule(formatcore.Brace, f, sample)
		if broken == "" || brokenRule(formatcore.BraceV5, f, sample) == "" { // Older versions of {fmt} have n and =.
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
