package analyzer_test

import (
	"errors"
	"fmt"
	"maps"
	"math/big"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/internal/testutil/scratch"
	"github.com/fmtx/fmtx/testdata/src/kinds"
)

// A sample is a Go expression and its value.
type sample struct {
	expr  string
	value any
}

// boxed returns the expression, converted to an interface that it implements.
func (s sample) boxed() string {
	switch s.value.(type) {
	case error:
		return "error(" + s.expr + ")"
	case fmt.Stringer:
		return "interface{ String() string }(" + s.expr + ")"
	}
	return "any(" + s.expr + ")"
}

// Every value here fits whatever its type fits, so that only types decide.
var variables = []sample{
	{"v(1)", 1}, {"v(int8(1))", int8(1)}, {"v(uint64(1))", uint64(1)}, {"v(byte(1))", byte(1)}, {"v('\\x01')", rune(1)},
	{"v(1.5)", 1.5}, {"v(float32(1))", float32(1)}, {"v(true)", true}, {`v("1")`, "1"}, {"v(1i)", 1i},
	{"v(uintptr(1))", uintptr(1)}, {"v(fmtx.Char(1))", fmtx.Char(1)}, {"big.NewInt(1)", big.NewInt(1)},
	{"big.NewFloat(1)", big.NewFloat(1)}, {"time.Time{}", time.Time{}}, {"v(time.Duration(1))", time.Duration(1)},
	{"v(time.January)", time.January}, {"v(kinds.ID(1))", kinds.ID(1)}, {`v(kinds.Name("1"))`, kinds.Name("1")},
	{"v(kinds.Ratio(1))", kinds.Ratio(1)}, {`kinds.Blob("1")`, kinds.Blob("1")}, {"kinds.Tree{{}}", kinds.Tree{{}}},
	{"kinds.Point{}", kinds.Point{}}, {"v(kinds.Color(1))", kinds.Color(1)}, {"kinds.Path{v(1)}", kinds.Path{1}},
	{"kinds.User{}", kinds.User{}}, {"kinds.Admin{}", kinds.Admin{User: &kinds.User{}}}, {"v(kinds.Code(1))", kinds.Code(1)},
	{"v(kinds.Odd(1))", kinds.Odd(1)}, {"kinds.Verbose{}", kinds.Verbose{}}, {"kinds.Echo{}", kinds.Echo{}},
	{"make(chan int)", make(chan int)}, {"time.Now", time.Now},
	{"v(fmtx.Sci(1))", fmtx.Sci(1)}, {"fmtx.Sci(1e-7)", fmtx.Sci(1e-7)}, {"fmtx.Measurement{}", fmtx.Measurement{}},
}

// These fit some fields only, which the analyzer can tell because they are constant.
var constants = []sample{
	{"nil", nil}, {"-1", -1}, {"300", 300}, {"0xD800", 0xD800}, {"int64(1 << 40)", int64(1 << 40)}, {"2.5", 2.5},
	{`"abc"`, "abc"}, {`" 0x1f"`, " 0x1f"}, {`"1e3"`, "1e3"}, {"fmtx.Char(-1)", fmtx.Char(-1)},
	{"kinds.ID(-200)", kinds.ID(-200)}, {"[]int{1, -1}", []int{1, -1}},
}

type drawer struct{ *rand.Rand }

func (d drawer) one(choices ...string) string { return choices[d.IntN(len(choices))] }

// maybe returns one of the choices once in odds times.
func (d drawer) maybe(odds int, choices ...string) string {
	if d.IntN(odds) > 0 {
		return ""
	}
	return d.one(choices...)
}

func (d drawer) letter(set string) string { return d.one(strings.Split(set, "")...) }

// variable draws a value, inside up to depth slices, arrays, maps and pointers.
func (d drawer) variable(depth int) sample {
	if depth == 0 || d.IntN(3) > 0 {
		return variables[d.IntN(len(variables))]
	}
	inner := d.variable(depth - 1)
	part := reflect.ValueOf(inner.value)
	var whole reflect.Value
	wrapper := d.one("slice", "slice", "array", "table", "new")
	switch wrapper {
	case "slice":
		whole = reflect.Append(reflect.Zero(reflect.SliceOf(part.Type())), part)
	case "array":
		whole = reflect.New(reflect.ArrayOf(1, part.Type())).Elem()
		whole.Index(0).Set(part)
	case "table":
		whole = reflect.MakeMap(reflect.MapOf(reflect.TypeFor[string](), part.Type()))
		whole.SetMapIndex(reflect.ValueOf("k"), part)
	default:
		whole = reflect.New(part.Type())
		whole.Elem().Set(part)
	}
	return sample{wrapper + "(" + inner.expr + ")", whole.Interface()}
}

func (d drawer) argument() sample {
	s := d.variable(3)
	if d.IntN(5) == 0 {
		s = constants[d.IntN(len(constants))]
	}
	if d.IntN(8) == 0 {
		return sample{`fmtx.Named("a", ` + s.expr + ")", fmtx.Named("a", s.value)}
	}
	return s
}

func (d drawer) braceField(int) string {
	spec := d.maybe(4, "<", "*^", ">", "=") + d.maybe(8, "+", " ") + d.maybe(8, "#") + d.maybe(8, "0") +
		d.maybe(3, "5", "5", "{}") + d.maybe(12, ",") + d.maybe(5, ".2", ".2", ".{}", ".") + d.maybe(12, "L")
	switch d.IntN(8) {
	case 0:
		spec += d.one("%H", "%Y", "%Q", "%T", "%K")
	case 1:
		spec = d.one("n", "?s", "s", "!2", "0=3,.1e", "rp()", "#bx+10")
	case 2, 3:
	default:
		spec += d.letter("ddsxXcfeg?pvqTwnbaz%")
	}
	return "{" + d.maybe(8, "0", "1", "a") + ":" + d.maybe(4, ":", "n:", "::") + spec + "}" + d.maybe(40, "}", "{")
}

func (d drawer) tclField(int) string {
	return "%" + d.maybe(8, "1$", "2$") + d.maybe(3, "-", "0", "+#") + d.maybe(3, "5", "*") + d.maybe(4, ".2", ".*") +
		d.maybe(4, "h", "ll") + d.letter("dduxbcsssfegv")
}

func (d drawer) mtfmtField(index int) string {
	field := fmt.Sprint(index+d.IntN(12)/11, ":", d.one("i8", "u8", "u32", "q12", "F8.8u", "s", "s", "s", "s", "c", "t"))
	field += d.maybe(3, ":*=8", ":*=8", ":+", ":+", ":x", ":%HH", ":^4")
	if d.IntN(6) == 0 {
		return "{[" + field + "]}"
	}
	return "{" + field + "}"
}

var fieldDrawers = map[fmtx.Dialect]func(d drawer, index int) string{
	fmtx.Brace:   drawer.braceField,
	fmtx.BraceV5: drawer.braceField,
	fmtx.Tcl:     drawer.tclField,
	fmtx.MtFmt:   drawer.mtfmtField,
}

const agreementPrelude = `package p
import ("math/big"; "time"; "github.com/fmtx/fmtx"; "github.com/fmtx/fmtx/testdata/src/kinds")
var spread []any
func v[T any](x T) T { return x }
func slice[T any](x T) []T { return []T{x} }
func array[T any](x T) [1]T { return [1]T{x} }
func table[T any](x T) map[string]T { return map[string]T{"k": x} }
`

var errorRules = []string{"syntax", "option", "arg-type", "arg-missing", "arg-order", "arg-value"}

func TestAnalyzerAgreesWithRuntime(t *testing.T) {
	t.Parallel()
	callsPerDialect := scratch.Size(600, 3000)
	d := drawer{rand.New(rand.NewPCG(2026, 1))}
	lines := strings.Split(agreementPrelude, "\n")
	failures := map[int]*fmtx.Error{} // by line
	for _, dialect := range slices.Sorted(maps.Keys(fieldDrawers)) {
		failed := len(failures)
		for range callsPerDialect {
			format, exprs, boxed, values := "", "", "", []any{}
			for i := range 1 + d.IntN(4)/3 {
				format += fieldDrawers[dialect](d, i)
			}
			for range 1 + d.IntN(3) {
				arg := d.argument()
				exprs, values = exprs+", "+arg.expr, append(values, arg.value)
				boxed += ", " + arg.boxed()
			}
			lines = append(lines, fmt.Sprintf("var _ = fmtx.%s.Format(%q%s)", dialect, format, exprs))
			_, err := dialect.TryFormat(format, values...)
			if fault, ok := errors.AsType[*fmtx.Error](err); ok {
				failures[len(lines)] = fault
			} else { // knowing less must raise no alarm
				lines = append(lines, fmt.Sprintf("var _ = fmtx.%s.Format(%q%s)", dialect, format, boxed))
				lines = append(lines, fmt.Sprintf("var _ = fmtx.%s.Format(%q, spread...)", dialect, format))
			}
		}
		if failed = len(failures) - failed; failed < callsPerDialect/10 || failed > callsPerDialect*9/10 {
			t.Errorf("%d of %d %s calls fail, which is too one-sided to show agreement", failed, callsPerDialect, dialect)
		}
	}

	diagnostics := analyze(t, map[string]string{"calls.go": strings.Join(lines, "\n")})
	reported := map[int][]string{}
	for _, diagnostic := range diagnostics {
		if line := diagnostic.Start.Line; slices.Contains(errorRules, diagnostic.Rule) {
			reported[line] = append(reported[line], diagnostic.Rule)
		}
	}
	for i, line := range lines {
		fault, rules := failures[i+1], reported[i+1]
		if fault == nil && rules != nil || fault != nil && !slices.Contains(rules, fault.Rule) {
			t.Errorf("%s\nthe runtime says %v, and the analyzer %v", line, fault, rules)
		}
	}
}
