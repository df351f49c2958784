package analyzer_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

// runnerPrelude is the start of a program that prints the number of each drawn
// function that fails on some path.
const runnerPrelude = `package main
import ("reflect"; "github.com/fmtx/fmtx")
var _ reflect.Kind
var failed bool
func note(_ string, err error) { failed = failed || err != nil }
func stop() { panic("stop") }
func giveUp() { stop() }
func exitQuietly() {}
type layout string
func (l *layout) set(s layout) { *l = s }
func try(path func()) { defer func() { _ = recover() }(); path() }
func main() {
	for i, paths := range programs {
		failed = false
		paths()
		if failed { println(i) }
	}
}
func everyPath(f func(a, b, c bool, k int)) {
	for n := range 24 { try(func() { f(n&1 > 0, n&2 > 0, n&4 > 0, n/8) }) }
}
`

// A program is a drawn function, and the statements that take all of its paths.
type program struct{ function, paths string }

// checkPrograms runs the programs and analyzes them. No error may be reported
// in one that never fails, and of those that do, percent must get an error.
func checkPrograms(t *testing.T, programs []program, percent int) {
	var source, table strings.Builder
	source.WriteString(runnerPrelude)
	var starts []int
	for _, p := range programs {
		starts = append(starts, source.Len())
		source.WriteString(p.function)
		table.WriteString("func() { " + p.paths + " },\n")
	}
	files := map[string]string{"main.go": source.String() + "var programs = []func(){\n" + table.String() + "}\n"}
	failing := strings.Fields(scratch.Output(t, scratch.Module(t, files)))

	diagnostics := analyze(t, files)
	reported := map[int]string{}
	for _, diagnostic := range diagnostics {
		if slices.Contains(errorRules, diagnostic.Rule) {
			next, _ := slices.BinarySearch(starts, diagnostic.Start.Offset)
			reported[next-1] = diagnostic.Message
		}
	}
	caught := 0
	for i, p := range programs {
		message, isReported := reported[i]
		switch fails := slices.Contains(failing, fmt.Sprint(i)); {
		case isReported && fails:
			caught++
		case isReported:
			t.Errorf("no path fails, but the analyzer says %s:\n%s", message, p.function)
		}
	}
	t.Logf("%d of %d programs fail, and %d of those are reported", len(failing), len(programs), caught)
	if len(failing) < len(programs)/10 || len(failing) > len(programs)*9/10 {
		t.Error("the programs are too one-sided to show agreement")
	}
	if caught*100 < len(failing)*percent {
		t.Errorf("fewer than %d%% of the failing programs are reported", percent)
	}
}

// A flowDrawer draws statements that choose the format f. Each condition is on
// a parameter of its own, so that every path through the code can be taken.
type flowDrawer struct {
	drawer
	unused []string // parameters
}

func (d *flowDrawer) format() string {
	return d.one(`"{:d}"`, `"{:x}"`, `"{}"`, `"{:5}"`, `"{:s}"`, `"{} {}"`)
}

func (d *flowDrawer) block(depth int, exits ...string) string {
	text := d.statement(depth, exits)
	if d.IntN(3) == 0 {
		text += d.one(exits...) + "\n"
	}
	return "\n" + text
}

func (d *flowDrawer) statement(depth int, exits []string) string {
	if depth == 0 || len(d.unused) == 0 || d.IntN(4) == 0 {
		forms := []string{"f.set(%s)\n", "func() { f = %s }()\n", "f = %s\nexitQuietly()\n", "f = %s\n"}
		return fmt.Sprintf(forms[min(d.IntN(16), len(forms)-1)], d.format())
	}
	param := d.unused[0]
	d.unused = d.unused[1:]
	block := func(more ...string) string { return d.block(depth-1, slices.Concat(exits, more)...) }
	if param == "k" {
		switch d.IntN(4) {
		case 0:
			return "for range k {" + block("break", "continue") + "}\n"
		case 1:
			return "for i := 0; i < k; i++ {" + block("break", "continue") + "}\n"
		case 2:
			return "switch k {\ncase 0:" + block() + d.maybe(3, "fallthrough\n") + "case 1:" + block("break") + "}\n"
		}
		return "switch k {\ncase 0:" + block("break") + "default:" + block() + "}\n"
	}
	switch d.IntN(4) {
	case 0:
		return "if " + param + " {" + block() + "}\n"
	case 1:
		return "if !" + param + " {" + block() + "} else {" + block() + "}\n"
	case 2:
		return "switch " + param + " {\ncase true:" + block("break") + "case false:" + block() + "}\n"
	}
	return "switch {\ncase " + param + ":" + block() + "default:" + block("break") + "}\n"
}

func TestAnalyzerAgreesOnControlFlow(t *testing.T) {
	t.Parallel()
	d := flowDrawer{drawer: drawer{rand.New(rand.NewPCG(2026, 2))}}
	exits := []string{"return", "stop()", "giveUp()", "panic(0)"}
	programs := make([]program, scratch.Size(200, 600))
	for i := range programs {
		d.unused = []string{"a", "b", "c", "k"}
		d.Shuffle(len(d.unused), func(i, j int) { d.unused[i], d.unused[j] = d.unused[j], d.unused[i] })
		body := "f := layout(" + d.format() + ")\n" + d.statement(2, exits) + d.maybe(2, d.statement(2, exits))
		programs[i] = program{
			function: fmt.Sprintf("func p%d(a, b, c bool, k int) {\n%snote(fmtx.TryFormat(string(f), 1))\n}\n", i, body),
			paths:    fmt.Sprintf("everyPath(p%d)", i),
		}
	}
	checkPrograms(t, programs, 60)
}

// guardedCalls draws the body of a function of v, a T, and of list, a []T.
func (d drawer) guardedCalls(terms []string) string {
	spec := func() string { return d.one("", "", "d", "s", ".2f", "x") }
	call := func() string {
		if d.IntN(4) == 0 {
			return `note(fmtx.TryFormat("{::` + spec() + `}", list))` + "\n"
		}
		return `note(fmtx.TryFormat("{:` + spec() + `}", v))` + "\n"
	}
	term, boxed := terms[0], d.one("any(v)", "any(*new(T))", "any(list[0])")
	test := d.one(
		"_, ok := "+boxed+".("+term+"); "+d.one("ok", "!ok"),
		"_, ok := any(list).([]"+term+"); ok",
		"reflect.TypeOf(v).Kind() "+d.one("==", "!=")+" reflect."+strings.ToUpper(term[:1])+term[1:],
		"reflect.TypeFor[T]() == reflect.TypeFor["+term+"]()",
	)
	switch d.IntN(7) {
	case 0:
		return call()
	case 1:
		return "switch " + boxed + ".(type) {\ncase " + term + ":\n" + call() + "default:\n" + call() + "}\n"
	case 2:
		leave := d.maybe(2, "return\n")
		if len(terms) == 2 {
			leave = "" // The last call would be dead code, in which a field that fits no type is still reported.
		}
		return "switch " + boxed + ".(type) {\ncase " + term + ", " + terms[1] + ":\n" + call() + leave + "}\n" + call()
	case 3:
		return "if " + test + " {\n" + call() + "} else {\n" + call() + "}\n"
	case 4:
		return "if " + test + " {\n" + d.one("return", "giveUp()") + "\n}\n" + call()
	case 5:
		return "chosen := false\nif " + test + " {\nchosen = true\n}\nif chosen {\n" + call() + "}\n"
	}
	return `f := "{:` + spec() + `}"` + "\nif " + test + " {\n" + `f = "{:` + spec() + `}"` + "\n}\nnote(fmtx.TryFormat(f, v))\n"
}

func TestAnalyzerAgreesOnTypeParameters(t *testing.T) {
	d := drawer{rand.New(rand.NewPCG(2026, 3))}
	programs := make([]program, 300)
	for i := range programs {
		terms := []string{"int", "uint16", "float64", "string", "bool"}
		d.Shuffle(len(terms), func(i, j int) { terms[i], terms[j] = terms[j], terms[i] })
		terms = terms[:2+d.IntN(2)]
		tilde := d.maybe(4, "~")
		programs[i].function = fmt.Sprintf("func p%d[T %s](v T, list []T) {\n%s}\n", i, tilde+strings.Join(terms, " | "+tilde), d.guardedCalls(terms))
		for _, term := range terms {
			programs[i].paths += fmt.Sprintf("try(func() { p%d(*new(%s), make([]%[2]s, 1)) }); ", i, term)
		}
	}
	checkPrograms(t, programs, 50)
}
