package main

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"strings"
)

// heedTags makes the flag -tags work. The stock driver accepts and ignores it,
// but the go command that it runs reads GOFLAGS.
func heedTags(args []string) error {
	flag.CommandLine.Usage = func() {
		flag.Lookup("tags").Usage = "comma-separated build `tags` to consider satisfied"
		flag.Usage()
	}
	tags := ""
	for i, arg := range args {
		name, value, hasValue := strings.Cut(arg, "=")
		switch {
		case name != "-tags" && name != "--tags":
		case hasValue:
			tags = value
		case i+1 < len(args):
			tags = args[i+1]
		}
	}
	if tags == "" {
		return nil
	}
	// The variable hides what go env -w has saved, so that must be carried over.
	saved, err := exec.Command("go", "env", "GOFLAGS").Output()
	if err != nil {
		return fmt.Errorf("go env GOFLAGS: %w", err)
	}
	return os.Setenv("GOFLAGS", strings.TrimSpace(string(saved))+" -tags="+strings.Join(strings.Fields(tags), ","))
}
