package driver_test

import (
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"sync"
	"testing"
)

// roleVariable makes the test program a child that prints the report of one run.
const roleVariable = "DRIVER_TEST_ROLE"

// roles say what a child does as the analysis of each package starts. The argument follows the role after a colon.
var roles = map[string]func(argument, path string){
	"plain": func(_, _ string) {},
	"killed": func(victim, path string) {
		if self, err := os.FindProcess(os.Getpid()); err == nil && path == victim {
			_ = self.Kill()
			select {}
		}
	},
}

func runAsChild(role string) {
	name, argument, _ := strings.Cut(role, ":")
	out, err := run(func(path string) { roles[name](argument, path) }, os.Args[1:]...)
	if err != nil {
		panic(err)
	}
	fmt.Print(out.report)
}

func runChild(t *testing.T, role, cache string, args []string) (report string, err error) {
	program, err := os.Executable()
	if err != nil {
		return "", err
	}
	child := exec.CommandContext(t.Context(), program, args...)
	child.Env = append(child.Environ(), roleVariable+"="+role, "FMTXVET_CACHE="+cache)
	child.Stderr = os.Stderr
	out, err := child.Output()
	return string(out), err
}

func TestRunsAtOnce(t *testing.T) {
	args, want := enterBare(t)
	for round := range 3 {
		cache := t.TempDir()
		var reports [3]string
		var errs [len(reports)]error
		var children sync.WaitGroup
		for i := range reports {
			children.Go(func() { reports[i], errs[i] = runChild(t, "plain", cache, args) })
		}
		children.Wait()
		for i, report := range reports {
			must(t, errs[i])
			expectReport(t, "in round "+strconv.Itoa(round), report, want)
		}
		// Another process, which met the types of facts in its own order, can use all that they stored.
		if got := runWith(t, cache, args...); got.report != want || len(got.analyzed) > 0 {
			t.Errorf("a later run analyzed %v, and reported\n%s", got.analyzed, got.report)
		}
	}
}

func TestAKilledRun(t *testing.T) {
	args, want := enterBare(t)
	for _, victim := range []string{"user/far", "user/near", "user/app"} {
		cache := t.TempDir()
		if _, err := runChild(t, "killed:"+victim, cache, args); err == nil || len(filesIn(t, cache)) == 0 {
			t.Fatalf("the run was not killed midway at %s: %v", victim, err)
		}
		expectRecovery(t, cache, want, args)
	}
}
