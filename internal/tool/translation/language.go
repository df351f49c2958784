package translation

import (
	"regexp"
	"strings"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/tool/foreign"
)

// A Language is a grammar of formats.
type Language int

// The languages in which an entry can be read.
const (
	Brace Language = iota
	PythonBrace
	Tcl
	Go
	C
	PythonPercent
)

var foreignParsers = map[Language]func(string) foreign.Format{
	PythonBrace: foreign.PythonBrace, Go: foreign.Go, C: foreign.C, PythonPercent: foreign.PythonPercent,
}

func (l Language) isPrintf() bool { return l != Brace && l != PythonBrace }

// IsValid reports whether a text is well formed in the language.
func (l Language) IsValid(source string) bool {
	parsed, _ := l.parse(source)
	return parsed.Fault == ""
}

// bracePrecision matches a field whose spec has a precision before any directive of a date.
var bracePrecision = regexp.MustCompile(`^\{\w*:[^%]*\.[\d{]`)

// parse also returns the core's format, in the languages that the core has.
func (l Language) parse(source string) (foreign.Format, *formatcore.Format) {
	if parse, ok := foreignParsers[l]; ok {
		return parse(source), nil
	}
	dialect := formatcore.Brace
	if l == Tcl {
		dialect = formatcore.Tcl
	}
	core := formatcore.Parse(dialect, source)
	var parsed foreign.Format
	if err := core.Err(); err != nil {
		parsed.Fault = err.Error()
	}
	for _, coreField := range core.Fields() {
		f, written := foreign.Field{Field: coreField}, source[coreField.Start:coreField.End]
		if l == Tcl {
			f = foreign.TclField(f, written)
		} else {
			f.Rounds = bracePrecision.MatchString(written) && !strings.HasSuffix(written, "s}")
		}
		parsed.Fields = append(parsed.Fields, f)
	}
	return parsed, core
}
