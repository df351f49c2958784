package analyzer_test

import (
	"slices"
	"strconv"
	"strings"
)

// A formatLanguage is a way to print, with the fields that scenarios write for it.
type formatLanguage struct {
	printf, sprintf string
	text            string              // a field that takes a string
	fitting         map[string][]string // by the type of the value
	malformed       string
	foreign         string // another language's field
}

var (
	braceLanguage = &formatLanguage{
		printf: "fmtx.Printf", sprintf: "fmtx.Format", text: "{}", malformed: "{", foreign: "%v",
		fitting: map[string][]string{
			// An alignment without a width draws a warning, though the call is right.
			"int":     {"{:d}", "{:x}", "{:3d}", "{:<d}", "{}"},
			"string":  {"{:s}", "{:.2s}", "{:<s}", "{}"},
			"float64": {"{:.2f}", "{:e}", "{}"},
		},
	}
	tclLanguage = &formatLanguage{
		printf: "fmtx.Tcl.Printf", sprintf: "fmtx.Tcl.Format", text: "%s", malformed: "%y", foreign: "{}",
		fitting: map[string][]string{"int": {"%d", "%i", "%lu"}, "string": {"%s", "%.2s"}, "float64": {"%.2f", "%g"}},
	}
	printfLanguage = &formatLanguage{
		printf: "fmt.Printf", sprintf: "fmt.Sprintf", text: "%s", malformed: "%y", foreign: "{}",
		fitting: map[string][]string{"int": {"%d", "%3d", "%v"}, "string": {"%s", "%.2s", "%v"}, "float64": {"%.2f", "%v"}},
	}
)

// Each value starts with 7, by which a printout shows that it has arrived.
var valueOfType = map[string]string{"int": "7", "string": `"7th"`, "float64": "7.5"}

// language draws a language other than those given.
func (s *scenario) language(except ...*formatLanguage) *formatLanguage {
	choices := []*formatLanguage{braceLanguage, braceLanguage, braceLanguage, braceLanguage, tclLanguage, printfLanguage, printfLanguage}
	choices = slices.DeleteFunc(choices, func(l *formatLanguage) bool { return slices.Contains(except, l) })
	return choices[s.IntN(len(choices))]
}

// valueType draws a type other than those given.
func (s *scenario) valueType(except ...string) string {
	return s.one(slices.DeleteFunc([]string{"int", "string", "float64"}, func(typ string) bool { return slices.Contains(except, typ) })...)
}

func formatLiteral(field string) string { return strconv.Quote("n=" + field + "\n") }

// format draws a literal for a value of the given type. In a sloppy scenario it
// may be wrong, though only running it tells.
func (s *scenario) format(lang *formatLanguage, typ string) string {
	field := s.one(lang.fitting[typ]...)
	if s.sloppy && s.IntN(3) > 0 {
		other := s.one(lang.fitting[s.valueType(typ)]...)
		field = s.one(other, other, other, field+" "+field, lang.malformed, lang.foreign)
	}
	return formatLiteral(field)
}

// A formatUse is a value, a function to print it with, and the format meant for the two.
type formatUse struct {
	lang                *formatLanguage
	typ, callee, format string
}

// print returns the statement that prints the value with a format from elsewhere.
func (u formatUse) print(format string) string {
	return u.callee + "(" + format + ", " + valueOfType[u.typ] + ")\n"
}

// uses draws two uses whose formats seldom fit each other, so that an analyzer
// that mixes them up gives a false alarm.
func (s *scenario) uses() (a, b formatUse) {
	a.lang, a.typ = s.language(), s.valueType()
	b.lang, b.typ = a.lang, s.valueType(a.typ)
	if s.IntN(5) == 0 {
		b.lang = s.language(a.lang)
	}
	a.callee, a.format = s.callee(a.lang), s.format(a.lang, a.typ)
	b.callee, b.format = s.callee(b.lang), s.format(b.lang, b.typ)
	return a, b
}

// arguments draws the end of a call: the leading arguments, a format and a value.
func (s *scenario) arguments(lang *formatLanguage, leading ...string) string {
	typ := s.valueType()
	return "(" + strings.Join(append(leading, s.format(lang, typ), valueOfType[typ]), ", ") + ")\n"
}
