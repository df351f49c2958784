package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"github.com/fmtx/fmtx/internal/base"
)

// A vetRun is a vet tool, and the calls that it is to check.
type vetRun struct {
	tool, imports string
	calls         []string // each has a %d, to make every format different
	count         int
}

var (
	ourCalls = []string{
		`fmtx.Format("%d: user {} took {:.2f} ms for request {}", s, x, n)`,
		`fmtx.Format("%d: {:08d} {:>7} {:x}", n, n, n)`,
		`fmtx.Errorf("%d: open {:q}: {:w}", s, err)`,
	}
	theirCalls = []string{
		`fmt.Sprintf("%d: user %%s took %%.2f ms for request %%d", s, x, n)`,
		`fmt.Sprintf("%d: %%08d %%7d %%x", n, n, n)`,
		`fmt.Errorf("%d: open %%q: %%w", s, err)`,
	}
)

func reportVet() error {
	times, err := timeVet(min(rounds, 9),
		vetRun{"fmtxvet", base.LibraryPath, ourCalls, 10_000},
		vetRun{"printfvet", "fmt", theirCalls, 10_000},
		vetRun{"fmtxvet", base.LibraryPath, ourCalls, 100_000},
	)
	if err != nil {
		return err
	}
	ours, theirs := times[0], times[1]
	row("CPU time of `go vet -vettool` on 10,000 calls, against the printf pass alone",
		"{:.2f}× ({:.2f} s, {:.2f} s)", ours/theirs, ours, theirs)
	row("the same on 100,000 calls, against 10,000", "{:.1f}×", times[2]/ours)
	return nil
}

// A vetWorkload writes code into the module in dir, and returns the CPU time of vetting it.
type vetWorkload interface {
	measure(dir string) (time.Duration, error)
}

// timeVet lets the workloads take turns in a new module, and returns the median seconds of each.
func timeVet(turns int, runs ...vetWorkload) (medians []float64, err error) {
	dir, err := os.MkdirTemp("", "fmtx-bench")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	if err := prepareVet(dir); err != nil {
		return nil, err
	}
	times := make([][]float64, len(runs))
	for round := range 1 + turns {
		for i, run := range runs {
			cpu, err := run.measure(dir)
			if err != nil {
				return nil, err
			}
			if round > 0 { // the first fills the cache with the dependencies
				times[i] = append(times[i], cpu.Seconds())
			}
		}
	}
	for _, seconds := range times {
		medians = append(medians, median(seconds))
	}
	return medians, nil
}

// prepareVet makes dir a module that depends on the checkout, and builds the tools there.
func prepareVet(dir string) error {
	root, err := os.Getwd()
	if err != nil {
		return err
	}
	goMod := fmt.Sprintf("module calls\n\ngo 1.26.0\n\nrequire %s v0.0.0\n\nreplace %[1]s => %q\n", base.LibraryPath, root)
	if err := os.WriteFile(filepath.Join(dir, "go.mod"), []byte(goMod), 0o644); err != nil {
		return err
	}
	_, err = runGo(root, "build", "-o", dir, "./cmd/fmtxvet", "./tools/bench/printfvet")
	return err
}

// measure writes a package that go vet has not seen, and returns the CPU time
// of vetting it, with all child processes.
func (r vetRun) measure(dir string) (time.Duration, error) {
	const perFunction = 100
	var source strings.Builder
	fmt.Fprintf(&source, "package calls\n\nimport %q\n\nconst _ = %d\n", r.imports, time.Now().UnixNano())
	for f := range r.count / perFunction {
		fmt.Fprintf(&source, "\nfunc F%d(s string, x float64, n int, err error) {\n", f)
		for i := f * perFunction; i < (f+1)*perFunction; i++ {
			fmt.Fprintf(&source, "\t_ = "+r.calls[i%len(r.calls)]+"\n", i)
		}
		source.WriteString("}\n")
	}
	if err := os.WriteFile(filepath.Join(dir, "calls.go"), []byte(source.String()), 0o644); err != nil {
		return 0, err
	}
	return runGo(dir, "vet", "-mod=mod", "-vettool="+filepath.Join(dir, r.tool), ".")
}

func runGo(dir string, args ...string) (cpu time.Duration, _ error) {
	cmd := exec.Command("go", args...)
	cmd.Dir = dir
	if out, err := cmd.CombinedOutput(); err != nil {
		return 0, fmt.Errorf("go %s: %w\n%.1000s", args[0], err, out)
	}
	return cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime(), nil
}
