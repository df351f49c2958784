package translation

import (
	"slices"
	"strings"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/tool/foreign"
)

// An argument is one that fields refer to. It has a name only if no argument of
// the call is known by that name, so that {0} and {name} can be the same.
type argument struct {
	name  string
	index int
	path  string // what Python looks up in it
}

// A field is a use of an argument in a text.
type field struct {
	foreign.Field
	arg    argument
	source string
}

// String returns the field as a finding quotes it.
func (f field) String() string { return strings.ReplaceAll(excerpt.Clip(f.source), "\n", `\n`) }

// isNumbered reports whether a verb of printf gives the number of an argument, as %[2]s and %2$s do.
func (f field) isNumbered() bool { return strings.ContainsAny(f.source, "[$") }

// letter returns the last byte of a field, which is the verb in printf.
func (f field) letter() byte { return f.source[len(f.source)-1] }

// A text is a message or a translation, taken apart.
type text struct {
	source string
	fault  string             // empty if the text is well formed
	core   *formatcore.Format // nil in a language that the core lacks
	fields []field
	byArg  map[argument][]field
	args   []argument // in the order of their first use

	hasNumberedField bool
	lastIndex        int
	// remnants is nil until it is asked for.
	remnants map[string]bool
}

// parse takes a text apart. Once the messages are parsed, it reads a text as their translation.
func (c *checker) parse(source string) *text {
	parsed, core := c.language.parse(source)
	t := &text{source: source, fault: parsed.Fault, core: core, byArg: map[argument][]field{}}
	var written []field
	for _, f := range parsed.Fields {
		written = append(written, field{Field: f, arg: c.resolve(f), source: source[f.Start:f.End]})
	}
	aliases := map[argument]argument{}
	for _, f := range written {
		if c.plural != nil {
			if _, ok := aliases[f.arg]; !ok {
				aliases[f.arg] = c.alias(f.arg, written)
			}
			f.arg = aliases[f.arg]
		}
		if !t.uses(f.arg) {
			t.args = append(t.args, f.arg)
		}
		t.hasNumberedField = t.hasNumberedField || f.isNumbered()
		t.lastIndex = max(t.lastIndex, f.arg.index)
		t.fields = append(t.fields, f)
		t.byArg[f.arg] = append(t.byArg[f.arg], f)
	}
	return t
}

func (c *checker) resolve(f foreign.Field) argument {
	if f.Name == "" {
		return argument{index: f.Index, path: f.Path}
	}
	if c.call != nil {
		i := slices.IndexFunc(c.call.Args, func(arg formatcore.Arg) bool { return arg.Name == f.Name })
		if i >= 0 {
			return argument{index: i}
		}
	}
	return argument{name: f.Name, path: f.Path}
}

func (t *text) uses(arg argument) bool { return len(t.byArg[arg]) > 0 }

// missingFrom returns the first field of each argument that t uses and other does not.
func (t *text) missingFrom(other *text) []field {
	var missing []field
	for _, arg := range t.args {
		if !other.uses(arg) {
			missing = append(missing, t.byArg[arg][0])
		}
	}
	return missing
}

// shown returns the fields that show an argument, without those that take a size from it.
func (t *text) shown(arg argument) []field {
	return slices.DeleteFunc(slices.Clone(t.byArg[arg]), func(f field) bool { return f.Nested })
}

// fieldAt returns the well-formed field that starts at an offset.
func (t *text) fieldAt(start int) (field, bool) {
	i, found := slices.BinarySearchFunc(t.fields, start, func(f field, start int) int { return f.Start - start })
	if !found {
		return field{}, false
	}
	return t.fields[i], true
}

// literal returns the text with a digit in place of each field, as if it showed a number.
func (t *text) literal() string {
	var b strings.Builder
	source, at := t.source, 0
	for _, f := range t.fields {
		if !f.Nested {
			b.WriteString(source[at:f.Start] + "0")
			at = f.End
		}
	}
	return b.String() + source[at:]
}
