package analyzer_test

import (
	"fmt"
	"go/types"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/checker"
	"golang.org/x/tools/go/packages"

	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/internal/testutil/scratch"
	"github.com/fmtx/fmtx/internal/tool/finding"
)

const illTyped = `package p

import (
	"github.com/fmtx/fmtx"
	"user/missing"
)

type endless[T any] []endless[[]T]
type loop struct{ loop }
type hidden struct{ missing.Base }
type cyclic interface{ cyclic }

func wrap(format string, args ...undefined) { fmtx.Printf(format, args...) }
func bodiless(format string, args ...any)

var early = fmtx.MustCompile()
var a, b = fmtx.Format
var self = self.In(fmtx.Locale{})

func f[T cyclic](e endless[int], l loop, h hidden, t T) {
	fmtx.Format()
	fmtx.Appendf(nil)
	fmtx.Format(1, 2)
	fmtx.Format(nothing, 1)
	fmtx.Format("{:d} {:d} {:d} {a}", nothing, h, t, fmtx.Named("a"))
	fmtx.Format("{:n} {}", e, l)
	fmtx.Format("{}", f[int]())
	fmtx.Format("{}" + 1, 1)
	fmtx.Format("{}", 1, []any{}...)
	fmtx.Dialect.Format()
	fmtx.Dialect("x").Format("{}", 1)
	(*fmtx.Template).Format()
	fmtx.Locale{}.Format(string())
	early.Format(1)
	self.Format(1)
	bodiless("{}")
	x, y := "{}"
	fmtx.Format(x, y)
	goto nowhere
}

func g() { fmtx.Format("{:d}", "found") }
`

const withCgo = `package p

// static int answer(void) { return 42; }
import "C"

import "github.com/fmtx/fmtx"

func f() {
	fmtx.Format("{:d} {:.1f}", C.answer(), C.double(1))
	fmtx.Format("{:s}", C.answer()) //fmtx:ignore arg-type is a test
	fmtx.Format("{:d}", "found")
}
`

func TestOddPackages(t *testing.T) {
	t.Parallel()
	tool := scratch.Build(t, "fmtxvet")
	for name, source := range map[string]string{"type errors": illTyped, "cgo": withCgo} {
		t.Run(name, func(t *testing.T) {
			dir := scratch.Module(t, map[string]string{"p.go": source})
			if name == "cgo" && strings.TrimSpace(scratch.Must(t, dir, "go", "env", "CGO_ENABLED")) != "1" {
				t.Skip("cgo is off")
			}
			out, _ := scratch.Run(t, dir, tool, ".")
			if strings.Contains(out, "panic") || strings.Count(out, "arg-type") != 1 || !strings.Contains(out, `"found" is a string`) {
				t.Errorf("want the one finding, got:\n%s", out)
			}
		})
	}
}

// No limit may end a check in silence, however many calls mention one field.
func TestManyCallsGiveManyFindings(t *testing.T) {
	t.Parallel()
	const calls = 1000
	for _, call := range []string{`fmtx.Printf(s.Prefix+"{}", 1)`, `fmtx.Fprintf(s.file, "{}%%", 1)`, `fmtx.MtFmt.Printf("{0:u8}", s.count)`} {
		var source strings.Builder
		source.WriteString("package p\nimport (\"os\"; \"github.com/fmtx/fmtx\")\ntype S struct { Prefix string; file *os.File; count int }\n")
		for i := range calls {
			fmt.Fprintf(&source, "func (s *S) F%d() { %s }\n", i, call)
		}
		if findings := analyze(t, map[string]string{"p.go": source.String()}); len(findings) != calls {
			t.Errorf("%d times %s gives %d findings", calls, call, len(findings))
		}
	}
}

// faultySizes panics when it is asked for the second time. The check of each call asks once.
type faultySizes struct {
	types.Sizes
	asked int
}

func (s *faultySizes) Sizeof(t types.Type) int64 {
	if s.asked++; s.asked == 2 {
		panic("out of order")
	}
	return s.Sizes.Sizeof(t)
}

func TestPanicInOneCallIsReportedAndKeepsTheRest(t *testing.T) {
	t.Parallel()
	const source = `package p
var sprintf func(string, ...any) string //fmtx:format printf
var _ = sprintf("%d", "first")
var _ = sprintf("%d", "second") //fmtx:ignore unchecked must not hide a fault
var _ = sprintf("%d", "third")
`
	pkgs, err := packages.Load(&packages.Config{Mode: packages.LoadAllSyntax, Dir: scratch.Module(t, map[string]string{"p.go": source})}, ".")
	if err != nil {
		t.Fatal(err)
	}
	pkgs[0].TypesSizes = &faultySizes{Sizes: pkgs[0].TypesSizes}
	graph, err := checker.Analyze([]*analysis.Analyzer{analyzer.Analyzer}, pkgs, nil)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, d := range graph.Roots[0].Diagnostics {
		got = append(got, fmt.Sprint(pkgs[0].Fset.Position(d.Pos).Line, " ", d.Category))
	}
	if want := []string{"3 arg-type", "4 unchecked", "5 arg-type"}; !slices.Equal(got, want) {
		t.Errorf("the findings are %q, want %q", got, want)
	}
	if failures := graph.Roots[0].Result.(*finding.Result).Failures; len(failures) != 1 || !strings.Contains(failures[0], "p.go:4:9 panicked: out of order") {
		t.Errorf("the failures are %q", failures)
	}
}
