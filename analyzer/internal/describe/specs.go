package describe

import "regexp"

// A SpecPattern matches whole specs, and shows as it was written.
type SpecPattern struct {
	*regexp.Regexp
	written string
}

func (p SpecPattern) String() string { return p.written }

// CompileSpecs compiles the pattern of a //fmtx:spec.
func CompileSpecs(pattern string) (SpecPattern, error) {
	// Alone first, so that a pattern such as a)(b cannot close the group.
	re, err := regexp.Compile(pattern)
	if err == nil {
		re, err = regexp.Compile("^(?:" + pattern + ")$")
	}
	return SpecPattern{re, pattern}, err
}
