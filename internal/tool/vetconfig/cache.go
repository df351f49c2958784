package vetconfig

import (
	"go/parser"
	"go/token"
	goversion "go/version"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// DefendCache returns the arguments to run with in place of args, and whether that run is to report.
//
// Go 1.26 caches the run that yields a dependency's facts under the same key
// as the run that yields its findings, so the silence of the first would be
// replayed for the second. A package of the main module is therefore always
// analyzed in full. Later versions of the go command need no such help.
func DefendCache(args []string, goVersion string) (_ []string, wantsFindings bool, _ error) {
	if !IsNamedIn(args) {
		return args, true, nil
	}
	flags := args[:len(args)-1]
	// A dependency must not be edited. Its run leaves no archive of fixes in
	// the cache, so go vet does not take that run for a real one.
	if isSet(flags, "fix") && !isSet(flags, "diff") {
		return args, true, nil
	}
	unit, err := Read(args)
	if err != nil {
		return nil, false, err
	}
	release, _, _ := strings.Cut(goVersion, " ")
	if !unit.VetxOnly || !unit.IsInMainModule() || goversion.Compare(release, "go1.27") >= 0 || lacksItsTests(unit) {
		return args, !unit.VetxOnly, nil
	}
	full, err := unit.askForFindings()
	return append(slices.Clone(flags), full), true, err
}

// isSet reports whether the arguments turn a boolean flag on.
func isSet(args []string, flag string) (on bool) {
	for _, arg := range args {
		name, value, hasValue := strings.Cut(arg, "=")
		if name == "-"+flag || name == "--"+flag {
			given, _ := strconv.ParseBool(value)
			on = given || !hasValue
		}
	}
	return on
}

// lacksItsTests reports whether the package has test files that the unit leaves
// out. When such a package is named, go vet analyzes it with them, under
// another key, so analyzing this unit too would only repeat the findings.
func lacksItsTests(u Unit) bool {
	entries, err := os.ReadDir(u.Dir)
	if err != nil || len(u.GoFiles) == 0 {
		return false
	}
	return slices.ContainsFunc(entries, func(entry os.DirEntry) bool {
		name := entry.Name()
		path := filepath.Join(u.Dir, name)
		return strings.HasSuffix(name, "_test.go") && name[0] != '_' && name[0] != '.' &&
			!slices.Contains(u.GoFiles, path) && !slices.Contains(u.IgnoredFiles, path) &&
			packageName(path) == packageName(u.GoFiles[0])
	})
}

// packageName returns the name in a file's package clause, or "" if it cannot be read.
func packageName(path string) string {
	file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.PackageClauseOnly)
	if err != nil {
		return ""
	}
	return file.Name.Name
}
