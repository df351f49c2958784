package analyzer_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

const fmtPrelude = `package main
import ("errors"; "fmt"; "reflect"; "time"; "unsafe")
var sprintf = fmt.Sprintf // a callee that go vet does not follow
func spread(args ...any) []any { return args[0:] }
func show(result any) { fmt.Printf("%q\n", result) }
`

// An operand is a variable whose value is neither empty nor nil, so that package fmt reaches all of its type.
type operand struct {
	name, typ string
	// source is the declarations of the operand and of its parts.
	source string

	isDynamic    bool // an interface or a reflect.Value is in it
	hasAddress   bool // a pointer, a channel or a function is in it
	isUnhashable bool
	takesMethods bool // it is no pointer and no interface
	isDeclared   bool
}

type operandDrawer struct {
	drawer
	declarations strings.Builder
	count        int
}

func (d *operandDrawer) newName(stem string) string {
	d.count++
	return fmt.Sprint(stem, d.count)
}

// define declares o as a variable that is made of parts.
func (d *operandDrawer) define(o operand, value string, parts ...operand) operand {
	o.name = d.newName("x")
	o.source += fmt.Sprintf("var %s %s = %s\n", o.name, o.typ, value)
	d.declarations.WriteString(o.source)
	for _, part := range parts {
		o.source = part.source + o.source
		o.isDynamic = o.isDynamic || part.isDynamic
		o.hasAddress = o.hasAddress || part.hasAddress
		o.isUnhashable = o.isUnhashable || part.isUnhashable
	}
	return o
}

func (d *operandDrawer) leaf() operand {
	o := operand{takesMethods: true}
	switch d.IntN(16) {
	case 0:
		o.typ = "bool"
		return d.define(o, "true")
	case 1, 2, 3:
		o.typ = "string"
		return d.define(o, `"s"`)
	case 4:
		o.typ, o.isUnhashable = "[]byte", true
		return d.define(o, `[]byte("b")`)
	case 5:
		o.typ, o.hasAddress = "chan int", true
		return d.define(o, "make(chan int)")
	case 6:
		others := [][2]string{{"func()", "func() {}"}, {"unsafe.Pointer", "unsafe.Pointer(new(1))"}, {"*time.Duration", "new(time.Second)"}}
		other := others[d.IntN(len(others))]
		return d.define(operand{typ: other[0], hasAddress: true, isUnhashable: true}, other[1])
	case 7:
		return d.define(operand{typ: "error", isDynamic: true}, `errors.New("e")`)
	}
	o.typ = d.one("int", "int", "int8", "uint64", "uintptr", "byte", "byte", "rune", "float64", "float32", "complex128", "time.Duration")
	return d.define(o, "1")
}

var fmtMethods = []string{
	`String() string { return "s" }`,
	`Error() string { return "e" }`,
	`GoString() string { return "g" }`,
	`Format(fmt.State, rune) {}`,
}

// declared gives the value of o a type of its own, with some methods.
func (d *operandDrawer) declared(o operand) operand {
	named := operand{typ: d.newName(d.one("T", "t")), takesMethods: true, isDeclared: true}
	named.source = fmt.Sprintf("type %s %s\n", named.typ, o.typ)
	for _, method := range fmtMethods {
		if d.IntN(4) == 0 {
			named.source += fmt.Sprintf("func (%s%s) %s\n", d.maybe(3, "*"), named.typ, method)
		}
	}
	return d.define(named, named.typ+"("+o.name+")", o)
}

func (d *operandDrawer) pointer(o operand) operand {
	return d.define(operand{typ: "*" + o.typ, hasAddress: true}, "&"+o.name, o)
}

func (d *operandDrawer) structure(depth int) operand {
	var fields, values []string
	var parts []operand
	for range 1 + d.IntN(2) {
		part, name := d.operand(depth), d.newName(d.one("F", "f"))
		if part.isDeclared && d.IntN(3) > 0 {
			name = ""
			if d.IntN(3) == 0 {
				part = d.pointer(part)
			}
		}
		fields, values, parts = append(fields, name+" "+part.typ), append(values, part.name), append(parts, part)
	}
	typ := "struct{" + strings.Join(fields, "; ") + "}"
	return d.define(operand{typ: typ, takesMethods: true}, typ+"{"+strings.Join(values, ", ")+"}", parts...)
}

func (d *operandDrawer) compound(depth int) operand {
	shape := d.one("struct", "struct", "struct", "struct", "[]", "[1]", "map", "*", "*", "dynamic")
	if shape == "struct" {
		return d.structure(depth)
	}
	part := d.operand(depth)
	switch shape {
	case "*":
		return d.pointer(part)
	case "dynamic":
		if d.IntN(2) == 0 {
			return d.define(operand{typ: "reflect.Value", isDynamic: true}, "reflect.ValueOf("+part.name+")", part)
		}
		return d.define(operand{typ: "any", isDynamic: true}, part.name, part)
	case "map":
		key := d.operand(depth)
		for key.isUnhashable {
			key = d.leaf()
		}
		typ := "map[" + key.typ + "]" + part.typ
		return d.define(operand{typ: typ, takesMethods: true, isUnhashable: true}, typ+"{"+key.name+": "+part.name+"}", key, part)
	}
	typ := shape + part.typ
	return d.define(operand{typ: typ, takesMethods: true, isUnhashable: shape == "[]"}, typ+"{"+part.name+"}", part)
}

func (d *operandDrawer) operand(depth int) (o operand) {
	if depth == 0 || d.IntN(4) == 0 {
		o = d.leaf()
	} else {
		o = d.compound(depth - 1)
	}
	if o.takesMethods && d.IntN(2) == 0 {
		return d.declared(o)
	}
	return o
}

// A fmtCall is a call of package fmt, with all of its operands summed up in one.
type fmtCall struct {
	expr     string
	operands operand
	isSpread bool // its arguments are in a slice whose elements the analyzer does not know
}

func (d drawer) fmtCall(pool []operand) (c fmtCall) {
	format, args := "", ""
	add := func(o operand) {
		args += ", " + o.name
		c.operands.source += o.source
		c.operands.isDynamic = c.operands.isDynamic || o.isDynamic
		c.operands.hasAddress = c.operands.hasAddress || o.hasAddress
	}
	for range 1 + d.IntN(5)/4 {
		options := d.maybe(3, "#", "#", "+", "-", "0", " ") + d.maybe(8, "5", "*", "[1]*") + d.maybe(8, ".2", ".*")
		for range strings.Count(options, "*") {
			if d.IntN(3) == 0 {
				add(pool[d.IntN(len(pool))])
			} else {
				args += ", " + d.one("2", "2", "2", "uint8(2)", "-2", "uint64(1 << 63)", "nil")
			}
		}
		format += "%" + options + d.maybe(12, "[1]", "[1]", "[2]", "[0]") + d.letter("vvTtbcdddoOqqxxXUeEfFgGsssspwwwzS%") + "|"
		for range 1 + d.IntN(20)/19 - d.IntN(20)/19 {
			add(pool[d.IntN(len(pool))])
		}
	}
	callee := d.one("fmt.Sprintf", "sprintf", "fmt.Errorf", "fmt.Errorf")
	switch d.IntN(12) {
	case 0:
		args = ", []any{" + strings.TrimPrefix(args, ", ") + "}..."
	case 1:
		callee = "sprintf" // Where go vet knows the callee, an unknown verb is reported although a Format method may take it.
		args, c.isSpread = ", spread("+strings.TrimPrefix(args, ", ")+")...", true
	}
	c.expr = fmt.Sprintf("%s(%q%s)", callee, format, args)
	return c
}

// isDecided reports whether the static types decide that the call writes the faults in out.
func (c fmtCall) isDecided(out string) bool {
	if c.isSpread {
		return false
	}
	if c.operands.hasAddress {
		// go vet's own tests hold %O of an address to be right.
		out = strings.ReplaceAll(out, "%!O(", "")
	}
	if c.operands.isDynamic {
		return slices.ContainsFunc([]string{"(MISSING)", "(BADINDEX)", "(EXTRA"}, func(s string) bool { return strings.Contains(out, s) })
	}
	return strings.Contains(out, "%!")
}

func TestAnalyzerAgreesWithFmt(t *testing.T) {
	t.Parallel()
	d := operandDrawer{drawer: drawer{rand.New(rand.NewPCG(2026, 1))}}
	pool := make([]operand, scratch.Size(200, 600))
	for i := range pool {
		pool[i] = d.operand(d.IntN(4))
	}
	// One function for all calls would take long to compile.
	source := fmtPrelude + d.declarations.String() + "func main() { for _, call := range calls { call() } }\nvar calls = []func(){\n"
	firstLine := strings.Count(source, "\n") + 1
	calls := make([]fmtCall, scratch.Size(1000, 5000))
	var table strings.Builder
	for i := range calls {
		calls[i] = d.fmtCall(pool)
		table.WriteString("func() { show(" + calls[i].expr + ") },\n")
	}
	files := map[string]string{"main.go": source + table.String() + "}\n"}
	outputs := slices.Collect(strings.Lines(scratch.Output(t, scratch.Module(t, files))))
	if len(outputs) != len(calls) {
		t.Fatalf("%d calls print %d lines", len(calls), len(outputs))
	}

	diagnostics := analyze(t, files)
	reported := map[int]string{}
	for _, diagnostic := range diagnostics {
		if slices.Contains(errorRules, diagnostic.Rule) || diagnostic.Rule == "unused-arg" {
			reported[diagnostic.Start.Line-firstLine] = diagnostic.Message
		}
	}
	failing := 0
	for i, c := range calls {
		message, isReported := reported[i]
		fails := strings.Contains(outputs[i], "%!")
		if fails {
			failing++
		}
		if isReported && !fails || !isReported && c.isDecided(outputs[i]) {
			t.Errorf("%s writes %sand the analyzer says %q\n%s", c.expr, outputs[i], message, c.operands.source)
		}
	}
	t.Logf("%d of %d calls fail, and %d are reported", failing, len(calls), len(reported))
	if failing < len(calls)/10 || failing > len(calls)*9/10 {
		t.Error("the calls are too one-sided to show agreement")
	}
}
