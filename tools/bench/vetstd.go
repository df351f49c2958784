package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

func reportVetStd() error {
	times, err := timeVet(1, stdRun{"fmtxvet"}, stdRun{"printfvet"})
	if err != nil {
		return err
	}
	row("CPU time of `go vet -vettool` on `std`, against the printf pass alone",
		"{:.2f}× ({:.0f} s, {:.0f} s)", times[0]/times[1], times[0], times[1])
	return nil
}

// A stdRun vets the standard library with a tool that go vet has no results of.
type stdRun struct{ tool string }

func (r stdRun) measure(dir string) (time.Duration, error) {
	path := filepath.Join(dir, r.tool)
	program, err := os.ReadFile(path)
	if err != nil {
		return 0, err
	}
	// go vet knows a tool by the hash of its file.
	if err := os.WriteFile(path, fmt.Append(program, time.Now().UnixNano()), 0o755); err != nil {
		return 0, err
	}
	cmd := exec.Command("go", "vet", "-vettool="+path, "std")
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "GOGC=100")
	// The tests of package fmt have mistakes on purpose, so go vet may fail with findings.
	if out, err := cmd.CombinedOutput(); cmd.ProcessState == nil || strings.Contains(string(out), "panic:") {
		return 0, fmt.Errorf("go vet: %w\n%.1000s", err, out)
	}
	return cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime(), nil
}
