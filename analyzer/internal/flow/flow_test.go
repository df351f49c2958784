package flow_test

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/internal/testutil/snippet"
)

const prelude = "func use(any); func stop(); func quit() { panic(0) }; func f(a, b bool, x any) {"

// load returns the index of a function's body, and the operand of its one call of use.
func load(t *testing.T, body string) (snippet.Snippet, *flow.Index, inspector.Cursor) {
	t.Helper()
	s := snippet.Load(t, prelude+body+"\n}")
	return s, flow.NewIndex(s.TypesInfo, s.Files), flow.Operand(s.Calls("use")[0], 0)
}

func TestReaching(t *testing.T) {
	// A value in parentheses may not reach the use in fact.
	for body, want := range map[string]string{
		`v := 1; use(v)`:                                                   "1",
		`v := 1; v = 2; use(v); v = 3`:                                     "2",
		`v := 1; if a { v = 2 }; use(v)`:                                   "1 2",
		`v := 1; if a { v = 2 } else { v = 3 }; use(v)`:                    "2 3",
		`v := 1; if a { v = 2; return }; use(v)`:                           "1",
		`v := 1; if a { v = 2; quit() }; use(v)`:                           "1",
		`v := 1; if false { v = 2 }; use(v)`:                               "1",
		`v := 1; for b { use(v); v = 2 }`:                                  "(1) (2)",
		`v := 1; switch a { case true: v = 2; case false: v = 3 }; use(v)`: "2 3",
		`v := 1; if a { v = 2 }; if a { use(v) }`:                          "(1) (2)",
		`v := 1; p := &v; *p = 2; use(v)`:                                  "",
		`v := 1; func() { v = 2 }(); use(v)`:                               "",
		`switch v := x.(type) { case int: if a { v = 2 }; use(v) }`:        "",
	} {
		_, index, use := load(t, body)
		writes := index.Reaching(index.Variable(use.Node().(ast.Expr)), use)
		var got []string
		for i, isDoubtful := range index.MayNotReach(writes, use) {
			value := types.ExprString(writes[i].Value.Node().(ast.Expr))
			if isDoubtful {
				value = "(" + value + ")"
			}
			got = append(got, value)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("in %s, the values are %q, want %q", body, got, want)
		}
	}
}

func TestBypasses(t *testing.T) {
	for body, want := range map[string]bool{
		`use(x); stop()`:                             false,
		`stop(); if a { use(x) }`:                    false,
		`if a { use(x) }; stop()`:                    false,
		`if a { return }; use(x); stop()`:            false,
		`if a { stop(); return }; use(x)`:            true,
		`if a { use(x); quit() }; stop()`:            true,
		`use(x); if a { stop() }`:                    true,
		`if false { use(x); return }; stop()`:        false,
		`if a { use(x) }; defer func() { stop() }()`: false,
	} {
		s, index, use := load(t, body)
		if got := index.Bypasses(flow.Function(use), []inspector.Cursor{use}, s.Calls("stop")); got != want {
			t.Errorf("in %s, Bypasses is %t", body, got)
		}
	}
}

func TestConstantConditions(t *testing.T) {
	for body, want := range map[string]int{
		`if a { use(x) }`:                                     0,
		`use(x); if true {}`:                                  0,
		`const c = 1; if c == 2 { use(x) }`:                   1,
		`const c = true; if a && c { return }; use(x)`:        1,
		`switch 1 { case 2: }; switch { case false: use(x) }`: 2,
	} {
		_, index, use := load(t, body)
		marker := flow.NewMarker(index.IsConstantCondition)
		if got := marker.CountBefore(use); got != want {
			t.Errorf("%s has %d before its use, want %d", body, got, want)
		}
	}
}

func TestTransfers(t *testing.T) {
	_, index, _ := load(t, `x = a; use(1.5); _ = map[any]int{"k": 1}; var c chan any; c <- 'r'; _ = x.(error)`)
	var got []string
	for _, transfer := range index.Transfers(types.IsInterface) {
		got = append(got, fmt.Sprint(transfer.From, " to ", transfer.To))
	}
	want := []string{"int to interface{}", "bool to any", "float64 to any", "string to any", "rune to any", "any to error"}
	if !slices.Equal(got, want) {
		t.Errorf("the transfers are %q, want %q", got, want)
	}
}
