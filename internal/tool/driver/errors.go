package driver

import (
	"errors"
	"regexp"
	"slices"
	"strings"
)

var errNoFiles = errors.New("it has no files")

var errorPlace = regexp.MustCompile(`^(.*?\.go)(:\d+:\d+): `)

// addErrors adds what keeps a unit from compiling. It lists one error for each place, although the go command, the
// parser and the type checker may each have one there, and a file is read again with the tests of its package.
func (r *run) addErrors(result *Result, u *unit, isListed map[string]bool) {
	var all []string
	for _, err := range u.Errors {
		// With several systems, a package that is named may be for another of them.
		if r.system == "" || !u.isNamed || !strings.Contains(err.Msg, "build constraints exclude") {
			all = append(all, err.Error())
		}
	}
	all = append(all, u.entry.Errors...)
	if u.Module != nil && u.Module.Error != nil {
		all = append(all, u.Module.Error.Err)
	}
	if path := strings.TrimSuffix(u.PkgPath, "_test"); len(all) > 0 && (u.isNamed || len(u.GoFiles) > 0) && !slices.Contains(result.Broken, path) {
		result.Broken = append(result.Broken, path)
	}
	for _, message := range all {
		key := message
		if m := errorPlace.FindStringSubmatch(message); m != nil {
			key = r.absolute(m[1]) + m[2]
		}
		// The go command says why an import is missing.
		if !isListed[key] && !strings.HasSuffix(message, "("+errNoFiles.Error()+")") {
			isListed[key] = true
			result.Errors = append(result.Errors, message)
		}
	}
}
