//go:build linux || darwin

package driver_test

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"syscall"
	"testing"
)

func init() {
	// Permissions do not bind root.
	roles["unprivileged"] = func(_, _ string) {
		const nobody = 65534
		if os.Geteuid() != 0 {
			return
		}
		if err := syscall.Setuid(nobody); err != nil {
			panic(err)
		}
	}
	// The limit starts with the analysis, so that it does not bind the go command.
	roles["limited"] = func(argument, _ string) {
		size, _ := strconv.ParseUint(argument, 10, 64)
		if err := syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: size, Max: size}); err != nil {
			panic(err)
		}
	}
}

func TestAReadOnlyCache(t *testing.T) {
	args, _ := enterBare(t)
	cache := t.TempDir()
	runWith(t, cache, args...)
	before := filesIn(t, cache)
	dirs, err := filepath.Glob(filepath.Join(cache, "??"))
	must(t, err)
	must(t, os.Chmod(filepath.Dir(cache), 0o755)) // It has the module too, which the child must read.
	for _, path := range slices.Concat(before, dirs, []string{cache}) {
		must(t, os.Chmod(path, 0o555))
		t.Cleanup(func() { must(t, os.Chmod(path, 0o755)) })
	}
	project(bare).write(t, state{"wrapper two imports away": true})
	report, err := runChild(t, "unprivileged", cache, args)
	must(t, err)
	expectReport(t, "with a read-only cache", report, runWith(t, "off", args...).report)
	if !slices.Equal(filesIn(t, cache), before) {
		t.Error("the run could write to the cache, so the test shows nothing")
	}
}

func TestAFullDisk(t *testing.T) {
	args, want := enterBare(t)
	// These leave room for nothing, for a part of an index, and for small entries but not for findings.
	for _, size := range []string{"0", "100", "300"} {
		cache := t.TempDir()
		for range 2 {
			report, err := runChild(t, "limited:"+size, cache, args)
			must(t, err)
			expectReport(t, "with files of at most "+size+" bytes", report, want)
		}
		if len(runWith(t, cache, args...).analyzed) == 0 {
			t.Errorf("everything fitted in files of %s bytes", size)
		}
		expectRecovery(t, cache, want, args)
	}
}
