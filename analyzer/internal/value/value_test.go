package value_test

import (
	"go/ast"
	"go/types"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/analyzer/internal/directive"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/testutil/snippet"
)

// show writes a string with ? for each gap and $ for a parameter, a list by its items, and ~ before a doubtful option.
func show(v value.Value) string {
	var options []string
	for _, o := range v {
		var text strings.Builder
		if o.Marks&value.Doubtful != 0 {
			text.WriteString("~")
		}
		if o.Kind == value.Unknown {
			text.WriteString("?")
		}
		for _, part := range o.Text {
			switch {
			case part.Param.Var() != nil:
				text.WriteString("$" + part.Param.Var().Name())
			case part.IsGap():
				text.WriteString("?")
			}
			text.WriteString(part.Text)
		}
		for _, item := range o.Items {
			if at, _ := item.Expr(); at.Valid() {
				text.WriteString("<" + types.ExprString(at.Node().(ast.Expr)) + ">")
			} else {
				text.WriteString("<rest>")
			}
		}
		options = append(options, text.String())
	}
	return strings.Join(options, " | ")
}

const declarations = `
func use(any)
func unseen() string
func tagged(text string) string { return "[" + text + "]" }
var fixed, changed = "f", "c"
var table = map[string]string{"x": "1", "y": "2"}
type style struct{ layout string }
func init() { changed = unseen() }
func f(a bool, n int, p string, args []any) {`

func evaluate(t *testing.T, body string) value.Value {
	t.Helper()
	s := snippet.Load(t, declarations+body+"\n}")
	return value.New(s.Pass, s.Files, directive.NewDeclarations(s.Pass, new(directive.Funcs))).Of(flow.Operand(s.Calls("use")[0], 0))
}

func TestValues(t *testing.T) {
	for body, want := range map[string]string{
		`use("a" + "b")`:                           "ab",
		`use("a" + p + unseen())`:                  "a$p?",
		`v := "a"; if a { v += "b" }; use(v)`:      "a | ab",
		`use(tagged("a"))`:                         "[a]",
		`use(tagged(p))`:                           "[$p]",
		`use(fixed)`:                               "f",
		`use(changed)`:                             "?",
		`use(table["y"])`:                          "2",
		`use(table[p])`:                            "~1 | ~2 | ~",
		`s := style{"s"}; use(s.layout)`:           "s",
		`use(fmt.Sprintf("%s: %d", p, n))`:         "$p: ?",
		`use(strings.Repeat("ab", 2))`:             "abab",
		`use(strings.TrimSpace(p))`:                "$p",
		`use(strings.ReplaceAll(p, "{}", "%v"))`:   "?",
		`use(append([]any{1}, args...))`:           "<1><rest>",
		`use(append(args, n))`:                     "<rest><n>",
		`list := []any{1}; list[0] = 2; use(list)`: "?",
	} {
		if got := show(evaluate(t, body)); got != want {
			t.Errorf("%s gives %q, want %q", body, got, want)
		}
	}
}

func TestPlainText(t *testing.T) {
	for body, want := range map[string][2]bool{ // in printf, and in Brace
		`use(p)`:                                {false, false},
		`use("n=" + strconv.Itoa(n))`:           {true, true},
		`use(strconv.Itoa(n) + "%")`:            {false, true},
		`use(strings.Repeat("{", n))`:           {true, false},
		`use(strings.ReplaceAll(p, "%", "%%"))`: {true, false},
		`use(tagged(strconv.Itoa(n)))`:          {true, true},
	} {
		v := evaluate(t, body)
		if got := [2]bool{v.IsPlainIn(language.Printf), v.IsPlainIn(language.Of(formatcore.Brace))}; got != want {
			t.Errorf("%s is plain: %v, want %v", body, got, want)
		}
	}
}
