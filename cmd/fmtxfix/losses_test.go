package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

// checkMarks checks that each line marked "// stays" or "// moves" did so.
func checkMarks(t *testing.T, dir string) {
	t.Helper()
	for name, source := range scratch.ReadTree(t, dir, "") {
		for line := range strings.Lines(source) {
			moved := strings.Contains(line, "fmtx.")
			if strings.Contains(line, "// stays") && moved || strings.Contains(line, "// moves") && !moved {
				t.Errorf("%s has %s", name, line)
			}
		}
	}
}

func TestGoVetKeepsItsFindings(t *testing.T) {
	t.Parallel()
	dir := scratch.Module(t, map[string]string{"p.go": `package p

import (
	"fmt"
	"net"
)

func f(host string, port int, hook func()) {
	net.Dial("tcp", fmt.Sprintf("%s:%d", host, port)) // stays
	address := fmt.Sprintf("%s:%s", host, // stays
		fmt.Sprintf("%d", port)) // moves
	net.Dial("tcp", address)
	_ = fmt.Sprintf("%s:%d", host, port) // moves
	fmt.Sprintf("%d", port) // stays
	_ = fmt.Sprintf("%v", hook) // stays
	_ = fmt.Sprintf("%#s", host) // stays
}
`})
	scratch.Must(t, dir, scratch.Build(t, "fmtxfix"), ".")
	checkMarks(t, dir)
	if out, _ := scratch.Run(t, dir, "go", "vet", "."); strings.Count(out, "does not work with IPv6") != 2 {
		t.Errorf("go vet gives:\n%s", out)
	}
}

func TestWrapperThatBuildsItsFormatStaysChecked(t *testing.T) {
	t.Parallel()
	dir := scratch.Module(t, map[string]string{"p.go": `package p

import "fmt"

func logf(id int, format string, args ...any) {
	fmt.Printf(fmt.Sprintf("[%d] %s", id, format), args...) // stays
}

func describe(name string, values ...any) string {
	return fmt.Sprintf("%s has %d", name, len(values)) // moves
}

func f() { logf(1, "%d", "one") }
`})
	scratch.Must(t, dir, scratch.Build(t, "fmtxfix"), ".")
	checkMarks(t, dir)
	if out, _ := scratch.Run(t, dir, scratch.Build(t, "fmtxvet"), "."); !strings.Contains(out, "arg-type") {
		t.Errorf("fmtxvet gives:\n%s", out)
	}
}

const sharedByBuilds = `package main

import "fmt"

type (
	color   int
	level   float64
	steady  int
	derived id
	record  struct {
		name string
		id   id
	}
	embedding struct{ *config }
)

const (
	first = limit + iota
	second
)

func same[T any](v T) T { return v }

func main() {
	inferred := current()
	r := record{name: "r"}
	e := embedding{&config{}}
	fmt.Printf(banner) // stays
	fmt.Printf("%v\n", r.id) // stays
	fmt.Printf("%v\n", r) // stays
	fmt.Printf("%v\n", *new(derived)) // stays
	fmt.Printf("%v\n", inferred) // stays
	fmt.Printf("%v\n", same(inferred)) // stays
	fmt.Printf("%v\n", e.size) // stays
	fmt.Printf("%v\n", second) // stays
	fmt.Printf("%d\n", color(1)) // stays
	fmt.Printf("%v\n", []color{1}) // stays
	fmt.Printf("%v\n", level(1e6)) // stays
	for _, v := range all {
		fmt.Printf("%v\n", v) // stays
	}
	fmt.Printf("%s\n", r.name) // moves
	fmt.Printf("%d\n", steady(1)) // moves
	fmt.Printf("%d %d\n", len(all), int(inferred)) // moves
	own()
}
`

func TestOtherBuildsPrintTheSame(t *testing.T) {
	t.Parallel()
	tool := scratch.Build(t, "fmtxfix")
	dir := scratch.Module(t, map[string]string{
		"main.go": sharedByBuilds,
		"plain.go": `//go:build !other

package main

import "fmt"

const banner, limit = "plain\n", 1

type id = int
type config struct{ size int }

var all = []int{1}

func current() int { return 1 }
func (level) String() string { return "level" }
func own() {
	fmt.Printf("%d\n", current()) // moves
}
`,
		"other.go": `//go:build other

package main

import "fmt"

const banner, limit = "{other} 100%%\n", 1e6

type id = float64
type config struct{ size float64 }

var all = []float64{1e6}

func current() float64 { return 1e6 }
func (color) String() string { return "red" }
func own() {
	fmt.Printf("%v\n", current()) // moves
}
`,
		"generate.go": "//go:build ignore\n\npackage main\n\nfunc (steady) String() string\n",
	})
	outputs := func() string {
		return scratch.Output(t, dir) + scratch.Must(t, dir, "go", "run", "-tags=other", ".")
	}
	want := outputs()
	scratch.Must(t, dir, tool, ".")
	scratch.Must(t, dir, "go", "fix", "-fixtool="+tool, "-tags=other", ".")
	checkMarks(t, dir)
	if got := outputs(); got != want {
		t.Errorf("the builds print:\n%s\nwant:\n%s", got, want)
	}
}

func TestGoFixReachesAnotherSystemAndEveryPackage(t *testing.T) {
	tool := scratch.Build(t, "fmtxfix")
	file := func(pkg, rest string) string { return "package " + pkg + "\n\nimport \"fmt\"\n" + rest + "\n" }
	dir := scratch.Module(t, map[string]string{
		"app/app.go":            file("app", `import "user/lib"`+"\n"+`var _ = fmt.Sprintf("%s", lib.Name) // moves`),
		"lib/lib.go":            file("lib", `var Name = fmt.Sprintf("%d", handle) // stays`),
		"lib/handle_linux.go":   "package lib\n\nvar handle int\n",
		"lib/handle_windows.go": "package lib\n\nvar handle uintptr\n",
		"lib/user_windows.go":   file("lib", `var _ = fmt.Sprintf("%d", handle) // moves`),
	})
	t.Setenv("GOOS", "windows")
	// The first run sees lib only as a dependency, which must not make the second skip it.
	scratch.Must(t, dir, "go", "fix", "-fixtool="+tool, "./app")
	scratch.Must(t, dir, "go", "fix", "-fixtool="+tool, "./...")
	checkMarks(t, dir)
}

func TestMovingAWrapper(t *testing.T) {
	t.Parallel()
	const wrapper = `package logs

import "fmt"

func Infof(format string, args ...any) { fmt.Printf("info: "+format+"\n", args...) }
`
	dir := scratch.Module(t, map[string]string{"logs/logs.go": wrapper, "main.go": `package main

import "user/logs"

func main() {
	logs.Infof("%s has %3d", "Ada", 7)
	logs.Infof("%q is 100%% %v", "it", true)
	logs.Infof("done")
}
`})
	want := scratch.Output(t, dir)
	moved := strings.NewReplacer(`"fmt"`, `"github.com/fmtx/fmtx"`, "fmt.", "fmtx.").Replace(wrapper)
	scratch.Write(t, dir, map[string]string{"logs/logs.go": moved})
	checker := scratch.Build(t, "fmtxvet")
	scratch.Must(t, dir, checker, "-fix", "./...")
	scratch.Must(t, dir, checker, "./...")
	if got := scratch.Output(t, dir); got != want {
		t.Errorf("the program prints:\n%s\nwant:\n%s\nin:\n%s", got, want, scratch.Read(t, filepath.Join(dir, "main.go")))
	}
}
