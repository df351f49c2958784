package cli

import (
	"runtime"
	"strings"
	"testing"
)

func TestOnlyALaterReleaseAsksForARebuild(t *testing.T) {
	if err := CheckGoVersion("go1.99.1"); err == nil || !strings.Contains(err.Error(), "go1.99.1") || !strings.Contains(err.Error(), runtime.Version()) {
		t.Errorf("a later release gives %v", err)
	}
	for _, version := range []string{"", "go1.26.99", "go1.25.0", runtime.Version()} {
		if err := CheckGoVersion(version); err != nil {
			t.Errorf("%q gives %v", version, err)
		}
	}
}
