package cli

import (
	"fmt"
	goversion "go/version"
	"runtime"
	"strings"
)

// CheckGoVersion returns an error if the go command is of a later release than this program, whose type checker
// cannot read the standard library of that release. If the version of the go command is empty, it asks for it.
func CheckGoVersion(ofGo string) error {
	if ofGo == "" {
		ofGo = GoEnv("GOVERSION")
	}
	release := func(version string) string {
		version, _, _ = strings.Cut(strings.TrimSpace(version), " ")
		return goversion.Lang(version)
	}
	if own := release(runtime.Version()); own != "" && goversion.Compare(release(ofGo), own) > 0 {
		return fmt.Errorf("this tool was built by %s and cannot read the code of %s; rebuild it with that version", runtime.Version(), strings.TrimSpace(ofGo))
	}
	return nil
}
