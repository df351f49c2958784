package main

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

// The bodies of drawn wrappers. NEXT is the function that one hands its format to.
var (
	drawnEnds = []string{
		`fmt.Printf(format, args...)`,
		`fmt.Printf("{%%} "+format+"\n", args...)`,
		`fmt.Fprintf(os.Stdout, route+format+route+"\n", args...)`,
		`fmt.Println(fmt.Sprintf("%03d|"+format+"|%s", append(append([]any{7}, args...), time.Second)...))`,
		`out.Printf("at "+route+format, args...)`,
		`_ = out.Output(2, fmt.Sprintf(format, args...))`,
		`if len(args) > 0 { format = fmt.Sprintf(format, args...) }; fmt.Println(format)`,
		`if len(args) == 0 { fmt.Println(format); return }; out.Printf(format, args...)`,
		`text := format; if len(args) != 0 { text = fmt.Sprintf(format, args...) }; fmt.Println(text)`,
		`if !strings.HasSuffix(format, "\n") { format += "\n" }; fmt.Printf(format, args...)`,
		`err := fmt.Errorf(route+format+": %w", append(args, io.EOF)...); fmt.Println(err, errors.Is(err, io.EOF))`,
		`dependency.Debugf(route+format, args...)`,
		`dependency.Infof(next()+format+" %d", append(args, 1)...)`,
		`dependency.Infof("{}"+format, args...)`,
		`dependency.Infof(fmt.Sprintf("%s %s", next(), format), args...)`,
		`out.Printf(fmt.Sprintf("{%d} %s %s", 7, format, route), args...)`,
		`off.Printf(format, args...)`,
		`fmt.Printf(format+next()+"\n", args...)`,
		`for range 2 { whole := route + format; fmt.Printf(whole+"\n", args...) }`,
	}
	drawnSteps = []string{
		`NEXT(format, args...)`,
		`NEXT("step: "+format, args...)`,
		`NEXT(route+format, args...)`,
		`NEXT("{%x} "+format, append([]any{"hex"}, args...)...)`,
		`format = route + format; NEXT(format, args...)`,
		`format = "%q " + format; args = append([]any{route}, args...); NEXT(format, args...)`,
		`format = fmt.Sprintf("[%x] %v\n", route, format); NEXT(format, args...)`,
		`whole := format + route; NEXT(whole, args...)`,
	}
	// Each of these declares NAME as a way to reach TARGET.
	drawnWays = []string{
		`var NAME = TARGET`,
		`var NAME printer = TARGET`,
		`var NAME = struct{ f func(string, ...any) }{TARGET}.f`,
		`var NAME = map[int][]printer{0: {TARGET}}[0][0]`,
		`var NAME = func(f func(string, ...any)) func(string, ...any) { return f }(TARGET)`,
		`type NAMEImpl struct{}; func (NAMEImpl) logf(format string, args ...any) { TARGET(format, args...) }
		 type NAMEQuiet struct{}; func (NAMEQuiet) logf(string, ...any) {}
		 var NAME = []interface{ logf(string, ...any) }{NAMEImpl{}, NAMEQuiet{}}[0].logf`,
	}
	drawnCalls = []string{
		`"plain"`, `"{braces}"`, `"100%%"`, `"line\n"`, `"%d of %s\n", 1, "{}"`, `"%-4d|%q|%v", 5, "q", 1.5`, `"%x %d", "ab", time.Second`,
		`"%[2]s %[1]d", 1, "b"`, `"%v", noisy{}`, `CONST, 3`, `CONST + "%s", 3, io.EOF`, "`raw {%d}`, 2",
	}
)

const drawnPrelude = `package main

import (
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"strings"
	"time"

	"example.com/dependency"
)

var _ = []any{errors.Is, io.EOF, strings.Cut, time.Second, dependency.Infof != nil}

var (
	route = os.Getenv("UNSET") + "/users/{id} "
	out   = log.New(os.Stdout, "", 0)
	off = log.New(io.Discard, "", 0)
	count int
)

func next() string { count++; return fmt.Sprint(count) }

// A noisy shows whether it has been formatted.
type noisy struct{}

func (noisy) String() string { fmt.Println("formatted"); return fmt.Sprint(count) }
`

const loggingDependency = `package dependency

import "fmt"

var Verbose bool

func Infof(format string, args ...any) { fmt.Printf(format+"\n", args...) }

func Debugf(format string, args ...any) {
	if Verbose {
		Infof(format, args...)
	}
}

func Run(logf func(level int, format string, args ...any)) { logf(1, "running %d%%", 100) }

func Visit(v any) {
	if logger, ok := v.(interface{ Tracef(string, ...any) }); ok {
		logger.Tracef("visit %d", 1)
	}
}
`

// moduleWithDependency has example.com/dependency in a directory outside it.
func moduleWithDependency(t *testing.T, files map[string]string) string {
	dir, dependency := scratch.Module(t, files), t.TempDir()
	scratch.Write(t, dependency, map[string]string{"go.mod": "module example.com/dependency\n\ngo 1.26.0\n", "log.go": loggingDependency})
	scratch.Must(t, dir, "go", "mod", "edit", "-require=example.com/dependency@v0.0.0", "-replace=example.com/dependency="+dependency)
	return dir
}

func drawGroup(r *rand.Rand, name string) string {
	pick := func(from []string) string { return from[r.IntN(len(from))] }
	source := fmt.Sprintf("type printer%s func(string, ...any)\nconst %[1]sFormat = \"{c} %%d\"\n", name)
	callee := name + "End"
	source += fmt.Sprintf("func %s(format string, args ...any) { %s }\n", callee, pick(drawnEnds))
	for i := range r.IntN(3) {
		way, step := fmt.Sprint(name, "Way", i), fmt.Sprint(name, "Step", i)
		source += strings.NewReplacer("NAME", way, "TARGET", callee, "printer", "printer"+name).Replace(pick(drawnWays)) + "\n"
		source += fmt.Sprintf("func %s(format string, args ...any) { %s }\n", step, strings.ReplaceAll(pick(drawnSteps), "NEXT", way))
		callee = step
	}
	source += "func init() {\n"
	for range 1 + r.IntN(3) {
		source += fmt.Sprintf("%s(%s)\n", callee, strings.ReplaceAll(pick(drawnCalls), "CONST", name+"Format"))
	}
	return source + fmt.Sprintf("fmt.Println(%q)\n}\n", name)
}

func TestDrawnWrappersPrintTheSame(t *testing.T) {
	t.Parallel()
	groups := scratch.Size(80, 300)
	r := rand.New(rand.NewPCG(22, 1))
	source := drawnPrelude + "func main() {}\n"
	for i := range groups {
		source += drawGroup(r, fmt.Sprint("g", i))
	}
	tool, linter, dir := scratch.Build(t, "fmtxfix"), scratch.Build(t, "fmtxvet"), moduleWithDependency(t, map[string]string{"main.go": source})
	before := scratch.Output(t, dir)
	findingsBefore, _ := scratch.Run(t, dir, linter, ".")

	summary := scratch.Must(t, dir, tool, "-wrappers", "./...")
	moved, _ := strconv.Atoi(regexp.MustCompile(`\d+`).FindString(summary))
	if moved < groups/2 || moved >= groups {
		t.Errorf("most groups should move, and some stay: %s", summary)
	}
	after := strings.Split(scratch.Output(t, dir), "\n")
	for i, line := range strings.Split(before, "\n") {
		if i >= len(after) || after[i] != line {
			t.Fatalf("line %d was %q, and is now among %q", i, line, after[min(i, len(after)):min(i+4, len(after))])
		}
	}
	findings, _ := scratch.Run(t, dir, linter, ".")
	for line := range strings.Lines(findings) {
		if _, message, _ := strings.Cut(line, ": "); !strings.Contains(findingsBefore, message) {
			t.Errorf("a new finding: %s", line)
		}
	}
	once := scratch.ReadTree(t, dir, "")
	scratch.Must(t, dir, tool, "-wrappers", "./...")
	if !maps.Equal(once, scratch.ReadTree(t, dir, "")) {
		t.Error("a second run changes more")
	}
}
