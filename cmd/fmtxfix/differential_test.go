package main

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

// A sort is a Go type, the verbs that suit it, and values of it. Those at the
// edges are the ones that -edges may print otherwise.
type sort struct{ typ, verbs, values, edges string }

const integerVerbs = "ddddvxXobcq"

var sorts = []sort{
	{"int", integerVerbs, "0, 7, -255, 1 << 40", "0x65E5"},
	{"int8", integerVerbs, "0, -128, 65", ""},
	{"rune", integerVerbs, "'a', 'é', -1, 0xD800", "'日'"},
	{"byte", integerVerbs, "0, 'a', 255", ""},
	{"uint64", integerVerbs, "0, 8, math.MaxUint64", ""},
	{"uintptr", integerVerbs, "0, 4096", ""},
	{"kinds.ID", integerVerbs, "0, -3", ""},
	{"kinds.Color", "dvsxq", "0, 1", ""},
	{"kinds.Code", "dvswxq", "0, -1", ""},
	{"fmtx.Char", integerVerbs, "'a', -1", ""},
	{"*big.Int", "dvsxXob", "nil, big.NewInt(0), big.NewInt(-255)", ""},
	{"*big.Float", "vfeg", "big.NewFloat(0), big.NewFloat(-1234.5678)", ""},
	{"float64", "ffFeEgGv", "0, math.Copysign(0, -1), 2.675, -1e21, 1e-7, 123456789, 100000", "math.Inf(1), math.Inf(-1), math.NaN()"},
	{"float32", "feEgv", "0, 0.1, -16777216", "float32(math.NaN())"},
	{"kinds.Ratio", "fgv", "0.5, 1e9", ""},
	{"complex128", "vfg", "0, 1 - 2i", ""},
	{"bool", "tv", "true, false", ""},
	{"string", "sssvqxX", `"", "héllo", "{}\n\xff"`, `"日本語"`},
	{"kinds.Name", "svqx", `"", "a"`, ""},
	{"[]byte", "ssvqxXd", `nil, {}, []byte("hé\xff")`, `[]byte("日")`},
	{"[2]byte", "svxd", "{0, 'a'}", ""},
	{"kinds.Blob", "svx", "nil, {1}", ""},
	{"[]rune", "vdscq", "nil, {'a'}", ""},
	{"[]int", "vdx", "nil, {1, -2}", ""},
	{"[]string", "vsq", `nil, {"a", "b c"}`, ""},
	{"[]float64", "vf", "{1e6, 0.5}", ""},
	{"[]kinds.Color", "vsd", "{0, 1}", ""},
	{"[][]kinds.Color", "vs", "{{0, 1}}", ""},
	{"[]error", "vs", "{io.EOF, nil}", ""},
	{"map[string]int", "vsd", `nil, {"b": 1, "a": 2}`, ""},
	{"map[string][]string", "vs", `{"a": {"b"}}`, ""},
	{"kinds.Point", "vds", "{1, -2}", ""},
	{"*kinds.Point", "vpd", "nil, {1, 2}", ""},
	{"kinds.User", "vs", `{"a"}`, ""},
	{"*kinds.User", "vspq", `nil, {"a"}`, `{"日"}`},
	{"kinds.Path", "vsd", "nil, {1}", ""},
	{"kinds.Verbose", "vsdxfqp", "{}", ""},
	{"kinds.Echo", "vd", "{1}", ""},
	{"*int", "vpd", "nil, new(1)", ""},
	{"chan int", "vp", "nil, make(chan int)", ""},
	{"time.Time", "vsq", "{}, time.Unix(1e9, 5)", ""},
	{"time.Duration", "vsdx", "0, -1500", ""},
	{"reflect.Value", "vsd", "{}, reflect.ValueOf(1e6), reflect.ValueOf(io.EOF)", ""},
	{"error", "vswwq", "io.EOF, kinds.Code(1)", `errors.New("日")`},
	{"fmt.Stringer", "vsq", "time.Time{}, time.Second, kinds.Color(1), big.NewInt(1)", ""},
	{"any", "vvsdqT", `nil, 1, "a", 1e6, []int{1}, io.EOF, time.Time{}, &kinds.Point{}`, ""},
}

const imports = `package main

import (
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"reflect"
	"time"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/testdata/src/kinds"
)

var _ = []any{errors.New, fmt.Sprint, io.EOF, math.Pi, big.Exact, reflect.Int, time.UTC, fmtx.Brace, kinds.Point{}}
`

const comparer = `
func main() {
	before, after := original(), migrated()
	for i := range before {
		if before[i] != after[i] {
			fmt.Printf("%q became %q\n", before[i], after[i])
		}
	}
}
`

func drawCall(r *rand.Rand, index int) string {
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	verb := pick(strings.Split(sorts[index].verbs, "")...)
	if r.IntN(20) == 0 {
		verb = pick(strings.Split("vTtbcdoOqxXUeEfFgGsp", "")...)
	}
	options, args := "", "v"
	if r.IntN(3) > 0 {
		options = pick("", "", "", "-", "+", "#", " ", "0", "0", "#0", "+0", "-0", "+#") + pick("", "", "2", "12", "*") + pick("", "", "", ".2", ".", ".*")
		for range strings.Count(options, "*") {
			args = pick("3", "len(out)%9", "w") + ", " + args
		}
	}
	format := pick("", "{", "%% ") + "%" + options + verb + pick("", "}", "|")
	if args == "v" && r.IntN(6) == 0 {
		format = "%[2]d " + strings.Replace(format, options+verb, options+"[1]"+verb, 1)
		args += ", w"
	}
	// The label tells which call differs.
	label := strconv.Quote(sorts[index].typ + " " + format + ": ")
	if verb == "w" {
		return fmt.Sprintf("%s + fmt.Errorf(%q, %s).Error()", label, format, args)
	}
	return fmt.Sprintf("%s + fmt.Sprintf(%q, %s)", label, format, args)
}

func TestOutputDoesNotChange(t *testing.T) {
	t.Parallel()
	callsPerSort := scratch.Size(8, 25)
	tool, checker := scratch.Build(t, "fmtxfix"), scratch.Build(t, "fmtxvet")
	for seed, flag := range []string{"-edges=false", "-edges=true"} {
		r := rand.New(rand.NewPCG(2026, uint64(seed)))
		var values, body strings.Builder
		for i, s := range sorts {
			if s.edges != "" && flag == "-edges=false" {
				s.values += ", " + s.edges
			}
			fmt.Fprintf(&values, "var values%d = []%s{%s}\n", i, s.typ, s.values)
			fmt.Fprintf(&body, "\tfunc() {\n\tfor _, v := range values%d {\n", i)
			for range callsPerSort {
				fmt.Fprintf(&body, "\t\tout = append(out, %s)\n", drawCall(r, i))
			}
			body.WriteString("\t}\n\t}()\n")
		}
		function := func(name string) string {
			return imports + "\nfunc " + name + "() (out []string) {\n\tw := -5\n" + body.String() + "\treturn out\n}\n"
		}
		dir := scratch.Module(t, map[string]string{
			"original.go": "// Code generated to stay as it is. DO NOT EDIT.\n\n" + function("original") + values.String() + comparer,
			"migrated.go": function("migrated"),
		})
		scratch.Must(t, dir, tool, flag, ".")
		if differences := scratch.Output(t, dir); differences != "" {
			t.Errorf("with %s:\n%.3000s", flag, differences)
		}
		scratch.Must(t, dir, checker, "-fmt=off", ".") // Many of the calls that stay are drawn wrong.
		if n := strings.Count(scratch.Read(t, filepath.Join(dir, "migrated.go")), "+fmtx."); n < len(sorts)*callsPerSort/4 {
			t.Errorf("with %s only %d calls were rewritten", flag, n)
		}
	}
}
