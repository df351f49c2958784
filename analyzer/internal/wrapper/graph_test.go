package wrapper_test

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/directive"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/internal/testutil/snippet"
)

// solve returns the graph of some declarations, and their last call of logf.
func solve(t *testing.T, declarations string) (*wrapper.Graph, inspector.Cursor) {
	t.Helper()
	s := snippet.Load(t, strings.ReplaceAll(declarations, "PARAMS", "(format string, args ...any)"))
	declared := directive.NewDeclarations(s.Pass, new(directive.Funcs))
	for _, d := range directive.All(s.Pass) {
		if err := declared.Apply(d); err != nil {
			t.Fatal(err)
		}
	}
	calls := s.Calls("logf")
	return wrapper.Solve(value.New(s.Pass, s.Files, declared)), calls[len(calls)-1]
}

// summary returns the language of a call and the format that arrives, or "" if it is not known to format.
func summary(g *wrapper.Graph, call inspector.Cursor) string {
	use, ok := g.Use(call)
	if !ok {
		return ""
	}
	text := fmt.Sprint(use.Language.Languages()[0])
	for _, format := range use.Format {
		text += " " + format.String()
	}
	if use.Has(wrapper.Wraps) {
		text += ", wraps"
	}
	if use.Ground.IsDeclaration() {
		text += ", declared at " + use.Ground.Name
	}
	return text
}

func TestBodies(t *testing.T) {
	for body, want := range map[string]string{
		`fmt.Printf(format, args...)`:                                             "printf F",
		`fmt.Printf("<"+format+">", args...)`:                                     "printf <F>",
		`_ = fmt.Errorf(format, args...)`:                                         "printf F, wraps",
		`fmt.Printf(format, args...); _ = fmt.Errorf(format, args...)`:            "printf F",
		`fmt.Println(args...)`:                                                    "print",
		`if len(args) > 1 { logf(format, args...) }; fmt.Printf(format, args...)`: "printf F",
		``: "",
		`fmt.Printf(strings.ReplaceAll(format, "{}", "%v"), args...)`:                                "",
		`fmt.Printf(format+strings.Repeat(" %v", len(args)), args...)`:                               "",
		`if strings.Contains(format, "%") { fmt.Printf(format, args...) } else { println(args[0]) }`: "",
	} {
		if got := summary(solve(t, "func logf PARAMS { "+body+" }\nfunc _() { logf(\"F\", 1) }")); got != want {
			t.Errorf("the body %s reads %q, want %q", body, got, want)
		}
	}
}

func TestImplementations(t *testing.T) {
	const formats, wraps = `fmt.Printf(format, args...)`, `_ = fmt.Errorf(format, args...)`
	for bodies, want := range map[[2]string]string{
		{formats, formats}:                   "printf F",
		{formats, ``}:                        "printf F",
		{formats, `l.logf(format, args...)`}: "printf F",
		{formats, wraps}:                     "printf F, wraps",
		{formats, `fmt.Println(args...)`}:    "",
		{``, ``}:                             "",
	} {
		source := fmt.Sprintf(`type logger interface{ logf PARAMS }; type a struct{}; type b struct{}; var l logger
func (a) logf PARAMS { %s }
func (b) logf PARAMS { %s }
func _() { l = a{}; l = b{}; l.logf("F", 1) }`, bodies[0], bodies[1])
		if got := summary(solve(t, source)); got != want {
			t.Errorf("the bodies %q read %q, want %q", bodies, got, want)
		}
	}
}

func TestDeclarations(t *testing.T) {
	for _, c := range []struct {
		language, body, want string
		isContradicted       bool
	}{
		{"brace", `println(args[0])`, "Brace F, wraps, declared at inner", false},
		{"printf", `fmt.Printf(">"+format, args...)`, "printf >F, wraps", false},
		{"brace", `fmt.Printf(">"+format, args...)`, "printf >F", true},
	} {
		g, call := solve(t, fmt.Sprintf(`
//fmtx:format %s
func inner PARAMS { %s }
var logf = func PARAMS { inner(format, args...) }
func _() { logf("F", 1) }`, c.language, c.body))
		if got := summary(g, call); got != c.want || (len(g.Contradictions()) == 1) != c.isContradicted {
			t.Errorf("%+v reads %q, with the contradictions %v", c, got, g.Contradictions())
		}
	}
}
