package cli

import (
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"
)

// GoFlags are the entries of GOFLAGS, each as it is written there.
type GoFlags []string

// SplitGoFlags splits at white space, but not inside an entry that is in quotes.
func SplitGoFlags(goFlags string) GoFlags {
	return regexp.MustCompile(`'[^']*'|"[^"]*"|\S+`).FindAllString(goFlags, -1)
}

// Value returns that of a flag, or "".
func (f GoFlags) Value(name string) (value string) {
	for _, entry := range f {
		if given, ok := strings.CutPrefix(strings.TrimLeft(strings.Trim(entry, `'"`), "-"), name+"="); ok {
			value = given
		}
	}
	return value
}

// MoveModfile turns -modfile into a flag of the build. Package packages also runs the go command outside the module, where that would refuse it.
func (f GoFlags) MoveModfile(config *packages.Config) {
	path := f.Value("modfile")
	if path == "" {
		return
	}
	if config.Env == nil {
		config.Env = os.Environ()
	}
	others := slices.DeleteFunc(slices.Clone(f), func(entry string) bool { return GoFlags{entry}.Value("modfile") != "" })
	// The space keeps the variable from being empty, which would bring back what go env -w has set.
	config.Env = append(config.Env, "GOFLAGS= "+strings.Join(others, " "))
	config.BuildFlags = append(config.BuildFlags, "-modfile="+path)
}

// GoEnv returns a setting of the go command. Whatever needs that command next reports a failure of it.
func GoEnv(name string) string {
	out, _ := exec.Command("go", "env", name).Output()
	return strings.TrimSpace(string(out))
}
