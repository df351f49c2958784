package describe

import (
	"encoding/gob"
	"regexp"
)

// A SpecPattern matches whole specs, and shows as it was written.
type SpecPattern struct {
	whole   *regexp.Regexp
	written string
}

// A type in a fact holds its pattern in an interface.
func init() { gob.Register(SpecPattern{}) }

// CompileSpecs compiles the pattern of a //fmtx:spec.
func CompileSpecs(pattern string) (SpecPattern, error) {
	// Alone first, so that a pattern such as a)(b cannot close the group.
	re, err := regexp.Compile(pattern)
	if err == nil {
		re, err = regexp.Compile("^(?:" + pattern + ")$")
	}
	return SpecPattern{re, pattern}, err
}

// MatchString reports whether the pattern takes a spec.
func (p SpecPattern) MatchString(spec string) bool { return p.whole.MatchString(spec) }

func (p SpecPattern) String() string { return p.written }

// GobEncode implements [gob.GobEncoder].
func (p SpecPattern) GobEncode() ([]byte, error) { return []byte(p.written), nil }

// GobDecode implements [gob.GobDecoder].
func (p *SpecPattern) GobDecode(written []byte) (err error) {
	*p, err = CompileSpecs(string(written))
	return err
}
