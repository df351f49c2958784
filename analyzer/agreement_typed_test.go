package analyzer_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

const typedPrelude = `package main

import ("fmt"; "math/big"; "runtime"; "time"; "github.com/fmtx/fmtx")

type Box[T any] struct{ A T; B []T }
type Titled struct{ A int }
func (*Titled) String() string { return "" }
var _ = []any{time.Now, big.NewInt}

func report(_ any, err error) {
	if fault, ok := err.(*fmtx.Error); ok {
		_, _, line, _ := runtime.Caller(1)
		fmt.Println(line, fault.Rule)
	}
}

func main() {}
`

// structType draws a declaration that may use the earlier ones.
func (d drawer) structType(number int) string {
	earlier := func() string {
		if number == 0 {
			return "Titled"
		}
		return fmt.Sprint("S", d.IntN(number))
	}
	var fields []string
	for _, name := range []string{"A", "B", "C", "d"} {
		leaf := d.one("int", "string", "float64", "any", "error", "time.Time", "*big.Int", "Titled", "Box[int]", earlier(), earlier())
		if d.IntN(4) > 0 {
			fields = append(fields, name+" "+d.maybe(3, "*", "[]", "map[string]", "map[int]")+leaf+d.maybe(5, " `fmtx:\"-\"`", " `fmtx:\"b\"`"))
		}
	}
	for _, embedded := range slices.Compact([]string{earlier(), earlier()}) {
		if d.IntN(2) == 0 && number > 0 {
			fields = append(fields, d.maybe(2, "*")+embedded)
		}
	}
	if d.IntN(4) == 0 {
		fields = append(fields, d.one("Titled", "*Titled", "error", "time.Duration")+d.one("", " `fmtx:\"-\"`", " `fmtx:\"-\"`"))
	}
	return fmt.Sprintf("type S%d struct{ %s }", number, strings.Join(fields, "; "))
}

func (d drawer) path() string {
	name := func() string { return d.one("A", "A", "B", "C", "b", "d", "S0") }
	return name() + d.maybe(5, "."+name())
}

func TestAnalyzerAgreesWithCompileFor(t *testing.T) {
	t.Parallel()
	structs, calls := 12, scratch.Size(400, 2000)
	d := drawer{rand.New(rand.NewPCG(2026, 14))}
	lines := strings.Split(typedPrelude, "\n")
	for i := range structs {
		lines = append(lines, d.structType(i))
	}
	for range calls {
		name := fmt.Sprint("S", d.IntN(structs))
		name = d.one(name, name, name, "*"+name, "Box["+name+"]", "map[string]"+name, "int")
		spec := d.one("", "", "", "", "", "", ":>8", ":d", ":.2f", ":v", ":#v", ":q", ":%F", "::x", ":{"+d.path()+"}")
		format := "{" + d.one(d.path(), d.path(), d.path(), "") + spec + "}"
		lines = append(lines, fmt.Sprintf("func init() { report(fmtx.CompileFor[%s](%q)) }", name, format))
	}
	checkTypedAgreement(t, lines, calls)
}

// The analyzer reads where a method is declared from the source, and the runtime from the compiled program.
func TestAnalyzerAgreesOnMethodsOfHiddenFields(t *testing.T) {
	t.Parallel()
	groups, inGroup := scratch.Size(8, 60), 5
	d := drawer{rand.New(rand.NewPCG(2026, 15))}
	lines := strings.Split(typedPrelude, "\n")
	for group := range groups {
		types := []string{"Titled", "fmt.Stringer", "error", "time.Month"}
		for i := range inGroup {
			name := fmt.Sprintf("S%d_%d", group, i)
			var fields []string
			for _, embedded := range slices.Compact([]string{d.one(types...), types[len(types)-1]}) {
				if embedded[0] == 'S' || embedded == "Titled" {
					embedded = d.maybe(2, "*") + embedded
				}
				fields = append(fields, embedded+d.maybe(2, " `fmtx:\"-\"`"))
			}
			parameter, argument := "", ""
			if d.IntN(3) == 0 {
				parameter, argument = "[T any]", "[int]"
			}
			lines = append(lines, fmt.Sprintf("type %s%s struct{ %s }", name, parameter, strings.Join(fields, "; ")))
			name += argument
			if d.IntN(3) == 0 {
				receiver := d.maybe(2, "*") + strings.Replace(name, "[int]", "[T]", 1)
				body := d.one(`""`, "time.Now().String()", "new(Titled).String()")
				lines = append(lines, fmt.Sprintf("func (%s) %s() string { return %s }", receiver, d.one("String", "String", "Error"), body))
			}
			types = append(types, name)
			for _, shown := range []string{name, "*" + name} {
				lines = append(lines, fmt.Sprintf(`func init() { report(fmtx.CompileFor[[]%s]("{}")) }`, shown))
			}
		}
	}
	checkTypedAgreement(t, lines, 2*groups*inGroup)
}

// checkTypedAgreement runs and analyzes a program that has one call on a line, and compares the faults.
func checkTypedAgreement(t *testing.T, lines []string, calls int) {
	t.Helper()
	files := map[string]string{"main.go": strings.Join(lines, "\n")}
	atRunTime, reported := map[int]string{}, map[int]string{}
	for output := range strings.Lines(scratch.Must(t, scratch.Module(t, files), "go", "run", "-trimpath", ".")) {
		var line int
		var rule string
		if _, err := fmt.Sscan(output, &line, &rule); err == nil {
			atRunTime[line] = rule
		}
	}
	if failed := len(atRunTime); failed < calls/10 || failed > calls*9/10 {
		t.Errorf("%d of %d formats fail, which is too one-sided to show agreement", failed, calls)
	}
	diagnostics := analyze(t, files)
	for _, diagnostic := range diagnostics {
		if slices.Contains(errorRules, diagnostic.Rule) {
			reported[diagnostic.Start.Line] = diagnostic.Rule
		}
	}
	for i, line := range lines {
		if atRunTime[i+1] != reported[i+1] {
			t.Errorf("%s\nthe runtime says %q, and the analyzer %q", line, atRunTime[i+1], reported[i+1])
		}
	}
}
