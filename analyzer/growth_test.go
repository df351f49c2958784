package analyzer_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/internal/testutil/scratch"
	"github.com/fmtx/fmtx/internal/tool/driver"
)

func numbered(n int, format string) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format, i, i+1)
	}
	return b.String()
}

// growing has packages whose work could grow with the square of their size.
var growing = map[string]func(n int) string{
	"assertions": func(n int) string {
		return "var kept []any\n" + numbered(n, `type I%[1]d interface{ Logf(string, ...any) }
type T%[1]d struct{}
func (T%[1]d) Logf(format string, args ...any) { fmt.Printf(format, args...) }
func F%[1]d(v any) { kept = append(kept, T%[1]d{}); v.(I%[1]d).Logf("%%d", %[2]d) }
`)
	},
	"verbs": func(n int) string {
		return `func F() { fmt.Printf("` + strings.Repeat("%d ", 80*n) + `"` + strings.Repeat(", 1", 80*n) + ") }\n"
	},
	"embedded": func(n int) string {
		return "type S0 struct{ N int }\n" + numbered(4*n, "type S%[2]d struct{ *S%[1]d }\n") + fmt.Sprintf("func F(s S%d) { fmt.Printf(\"%%d\", s) }\n", 4*n)
	},
}

func BenchmarkGrowth(b *testing.B) {
	for name, source := range growing {
		for _, n := range []int{500, 2000} {
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
				dir := scratch.Module(b, nil)
				for i := 0; b.Loop(); i++ {
					scratch.Write(b, dir, map[string]string{"p.go": fmt.Sprintf("package p\nimport \"fmt\"\nconst _ = %d\n%s", i, source(n))})
					if _, err := driver.Run(&driver.Options{Analyzer: analyzer.New(), Dir: dir, Build: build()}, "."); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

func TestLimitsOnGrowthAreListed(t *testing.T) {
	t.Parallel()
	for name, want := range map[string]string{"verbs": "more than 1000 arguments", "embedded": "embeds structs more than 100 deep"} {
		found := analyze(t, map[string]string{"p.go": "package p\nimport \"fmt\"\n" + growing[name](30)}, "unchecked=true")
		if len(found) != 1 || !strings.Contains(found[0].Message, want) {
			t.Errorf("%s gives %v", name, found)
		}
	}
}
