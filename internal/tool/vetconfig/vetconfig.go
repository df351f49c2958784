// Package vetconfig reads the file in which go vet and go fix describe a package to their tool.
package vetconfig

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"

	"github.com/fmtx/fmtx/internal/tool/cli"
)

// A Unit is the part of that file which tells what package to analyze, and why.
type Unit struct {
	Dir                       string
	GoFiles, IgnoredFiles     []string
	ModulePath, ModuleVersion string
	// VetxOnly means that only the facts are asked for, because the package is a dependency.
	VetxOnly bool
	// FixArchive is the file that is to get the fixed sources, if fixes are to be made.
	FixArchive string

	path   string
	fields map[string]json.RawMessage // all of them, also those that Unit does not know
}

// IsNamedIn reports whether the arguments of a tool end in such a file.
func IsNamedIn(args []string) bool {
	return len(args) > 0 && strings.HasSuffix(args[len(args)-1], ".cfg")
}

// Read reads the file that the last of a tool's arguments names.
func Read(args []string) (Unit, error) {
	u := Unit{path: args[len(args)-1]}
	data, err := os.ReadFile(u.path)
	if err != nil {
		return u, err
	}
	for _, target := range []any{&u, &u.fields} {
		if err := json.Unmarshal(data, target); err != nil {
			return u, fmt.Errorf("reading %s: %w", u.path, err)
		}
	}
	return u, nil
}

// IsInMainModule reports whether the package belongs to a module that the user works on.
func (u Unit) IsInMainModule() bool { return u.ModulePath != "" && u.ModuleVersion == "" }

// askForFindings writes a copy of the file that asks for more than facts, and
// returns its path. The go command removes the copy with the directory of the original.
func (u Unit) askForFindings() (string, error) {
	u.fields["VetxOnly"] = json.RawMessage("false")
	data, err := json.Marshal(u.fields)
	if err != nil {
		return "", err
	}
	path := strings.TrimSuffix(u.path, ".cfg") + ".full.cfg"
	return path, os.WriteFile(path, data, 0o600)
}

// ExitIfOutdated ends a tool that the go command has called on a package, if the tool is too old for that command. It is silent
// for a dependency, so that only the packages that were named say so.
func ExitIfOutdated(tool string, args []string) {
	if !IsNamedIn(args) || os.Getenv("GOVERSION") == "" {
		return
	}
	outdated := cli.CheckGoVersion(os.Getenv("GOVERSION"))
	if outdated == nil {
		return
	}
	if unit, err := Read(args); err == nil && unit.VetxOnly {
		os.Exit(0)
	}
	fmt.Fprintf(os.Stderr, "%s: %v\n", tool, outdated)
	os.Exit(1)
}
