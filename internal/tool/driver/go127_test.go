//go:build go1.27

package driver_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

func TestGenericMethodsOfImportsKeepTheirTypesAndFacts(t *testing.T) {
	const app = `package app
import "user/mid"
func _() {
	mid.Logger.Log(1, "{:d}", "")
	mid.Box.Log(1, "{:d}", "")
	mid.Logger.Log(1, "{:d}", mid.Logger.Same(""))
	mid.Logger.Log(1, "{:d}", mid.Logger.Same(1))
}
`
	enterModule(t, map[string]string{
		"go.mod": "module user\n\ngo 1.27\n",
		"low/low.go": `package low
//fmtx:format
func log(format string, args ...any) {}
type Logger struct{}
func (Logger) Log[T any](key T, format string, args ...any) { log(format, args...) }
func (Logger) Same[T any](value T) T { return value }
type Box[E any] struct{}
func (*Box[E]) Log[T any](key T, format string, args ...any) { log(format, args...) }
`,
		"mid/mid.go": "package mid\nimport \"user/low\"\nvar Logger low.Logger\nvar Box low.Box[string]\n",
		"app/app.go": app,
	})
	want := runWith(t, sharedCache, "./app").report
	if strings.Count(want, ": arg-type: ") != 3 || strings.Count(want, "\n") != 2 {
		t.Fatalf("want three findings and nothing else, but the report is\n%s", want)
	}
	scratch.Write(t, ".", map[string]string{"app/note.go": "package app\n"})
	if got := runWith(t, sharedCache, "./app"); got.report != want || !slices.Equal(got.analyzed, []string{"user/app"}) {
		t.Errorf("with its imports in the cache, the run analyzed %v and reported\n%s", got.analyzed, got.report)
	}
}
