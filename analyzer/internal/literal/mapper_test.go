package literal

import (
	"go/ast"
	"go/parser"
	"go/token"
	"strconv"
	"testing"

	"github.com/fmtx/fmtx/formatcore"
)

// parseLiteral returns the string literal that source is, and its value.
func parseLiteral(fset *token.FileSet, source string) (*ast.BasicLit, string, bool) {
	e, err := parser.ParseExprFrom(fset, "", source, 0)
	lit, ok := e.(*ast.BasicLit)
	if err != nil || !ok || lit.Kind != token.STRING {
		return nil, "", false
	}
	value, err := strconv.Unquote(lit.Value)
	return lit, value, err == nil
}

// FuzzMapper checks a range by editing it: the literal must then spell the edited value.
func FuzzMapper(f *testing.F) {
	for _, seed := range []string{`"a{}b"`, `"\x7b\u00e9\U0001F600\101\n\xff日"`, "`a\r\n\\n\rb`", `""`} {
		f.Add(seed, uint8(1), uint8(2), "\"{\n")
	}
	f.Fuzz(func(t *testing.T, source string, from, size uint8, replacement string) {
		fset := token.NewFileSet()
		lit, value, ok := parseLiteral(fset, source)
		if !ok {
			return
		}
		start := int(from) % (len(value) + 1)
		end := min(start+int(size), len(value))
		m := Mapper{Fset: fset, ReadFile: func(string) ([]byte, error) { return []byte(source), nil }}
		text := Text{{Value: value, Expr: lit, Lit: lit}}
		if pos, stop := m.Range(text, start, end); pos <= lit.Pos() || pos > stop || stop >= lit.End() {
			t.Fatalf("bytes %d to %d of %s lie at %d to %d", start, end, source, pos, stop)
		}
		edits, ok := m.Edits(text, []formatcore.Edit{{Start: start, End: end, Text: replacement}})
		if !ok {
			return
		}
		offset := fset.File(lit.Pos()).Offset
		edited := source[:offset(edits[0].Pos)] + string(edits[0].NewText) + source[offset(edits[0].End):]
		if _, got, _ := parseLiteral(fset, edited); got != value[:start]+replacement+value[end:] {
			t.Errorf("%q in bytes %d to %d of %s gives %s", replacement, start, end, source, edited)
		}
	})
}
