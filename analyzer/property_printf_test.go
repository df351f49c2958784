package analyzer_test

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

const callsPrelude = `package main

import (
	"errors"
	"fmt"
	"os"
	"time"
)

type logger interface {
	Infof(format string, args ...any)
	Info(args ...any)
}

type tagged struct{ tag string }

func (t tagged) Infof(format string, args ...any) { fmt.Printf(t.tag+format+"\n", args...) }
func (t tagged) Info(args ...any)                 { fmt.Println(append([]any{t.tag}, args...)...) }

type job struct{ id int }

func (job) Name() string { return "sweep" }

var (
	l           logger = tagged{"> "}
	n, b, x, ok        = 7, byte(65), 2.5, true
	s, d, j            = "text", time.Second, job{1}
	err                = errors.New("lost")
	_                  = os.Stdout
)

func show(e error) { fmt.Println(e) }

func main() {
`

func drawPrintfCall(r *rand.Rand) string {
	one := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	var format, args string
	for range 1 + r.IntN(2) {
		format += one("at ", "of ", "") + one("%d", "%s", "%v", "%v", "%-6s", "%5d", "%f", "%.1f", "%e", "%w", "%x", "%t", "{}", "why:", "why: ") + one("", "", " ")
		args += ", " + one("n", "n", "s", "s", "b", "x", "ok", "d", "j", "err", "err", "j.Name", "[]int{1}", "&n")
	}
	format += one("", "", "", "", "", "", " 100%", " 100%%")
	written := one(`"`+format+`"`, "`"+format+"`", `"\x41 `+format+`"`) + args
	if r.IntN(20) == 0 {
		written = one("err.Error()", `"lost: " + err.Error()`, `fmt.Sprintf("%d%%%%", n)`, `s + "%%"`)
	}
	return fmt.Sprintf(one("fmt.Printf(%s)", "l.Infof(%s)", "l.Infof(%s)", "show(fmt.Errorf(%s))", "l.Info(%s)", "fmt.Println(%s)", "fmt.Fprint(os.Stdout, %s)"), written)
}

func TestPrintfFixesKeepWhatIsRightAndMendTheRest(t *testing.T) {
	t.Parallel()
	const separator = "\n--\n"
	r, source := rand.New(rand.NewPCG(1, 2)), callsPrelude
	var calls []string
	for range scratch.Size(600, 6000) {
		calls = append(calls, drawPrintfCall(r))
		source += fmt.Sprintf("\t%s\n\tfmt.Print(%q)\n", calls[len(calls)-1], separator)
	}
	dir := scratch.Module(t, map[string]string{"main.go": source + "}\n"})
	// An address may differ from one build to the next.
	address := regexp.MustCompile(`0x[0-9a-f]{5,}|[0-9a-f]{6,}`)
	run := func() []string {
		return strings.Split(address.ReplaceAllString(scratch.Output(t, dir), "ADDRESS"), separator)
	}
	before := run()
	scratch.Must(t, dir, scratch.Build(t, "fmtxvet"), "-fix", ".")
	after := run()
	_, body, _ := strings.Cut(scratch.Read(t, filepath.Join(dir, "main.go")), "func main() {\n")
	lines, fixed, right := strings.Split(body, "\n"), 0, 0
	fault := regexp.MustCompile(`%!|%[-.0-9]*[a-z]|ADDRESS`)
	for i, call := range calls {
		now := strings.TrimSpace(lines[2*i])
		isRight, isFixed := !fault.MatchString(before[i]), strings.ReplaceAll(now, " ", "") != strings.ReplaceAll(call, " ", "")
		if isRight && before[i] != after[i] || isFixed && strings.Contains(after[i], "%!") {
			t.Errorf("%s prints %q, but %s prints %q", call, before[i], now, after[i])
		}
		if isRight {
			right++
		}
		if isFixed {
			fixed++
		}
	}
	if t.Logf("of %d calls, %d are right and %d are fixed", len(calls), right, fixed); 10*min(right, fixed) < len(calls) {
		t.Error("too few calls are right or are fixed for the test to show much")
	}
}
