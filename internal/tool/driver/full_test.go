//go:build linux || darwin

package driver_test

import (
	"strconv"
	"syscall"
	"testing"
)

func init() {
	// The limit starts with the analysis, so that it does not bind the go command.
	roles["limited"] = func(argument, _ string) {
		size, _ := strconv.ParseUint(argument, 10, 64)
		if err := syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: size, Max: size}); err != nil {
			panic(err)
		}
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
