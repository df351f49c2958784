package analyzer_test

import (
	"fmt"
	"strings"
)

// A storedCallee is an implementation of an interface, or a function value.
type storedCallee struct {
	expr string
	lang *formatLanguage // nil if it prints nothing
}

// A calleeSet is the values that a scenario stores in one kind of place.
type calleeSet struct {
	typ       string
	selector  string            // what comes between a value and the arguments
	languages []*formatLanguage // those in which the calls are written
	values    []storedCallee
	inSight   []string // what every call must be able to see
}

// drawCallees draws values in one language or two, and at times a silent one.
func (s *scenario) drawCallees(speaking func(*formatLanguage) string, silent func() string) calleeSet {
	set := calleeSet{languages: []*formatLanguage{s.language()}}
	switch s.IntN(12) {
	case 0: // nothing formats, so no format is wrong
		set.values = []storedCallee{{expr: silent()}}
		return set
	case 1, 2, 3:
		set.languages = append(set.languages, s.language(set.languages[0]))
	}
	for _, lang := range set.languages {
		for range 1 + s.IntN(3)/2 {
			set.values = append(set.values, storedCallee{speaking(lang), lang})
		}
	}
	if s.IntN(3) == 0 {
		set.values = append(set.values, storedCallee{expr: silent()})
	}
	s.Shuffle(len(set.values), func(i, j int) { set.values[i], set.values[j] = set.values[j], set.values[i] })
	return set
}

// functionValues draws calls of function values.
func (s *scenario) functionValues() string {
	typ := "func(string, ...any)"
	speaking := func(lang *formatLanguage) string {
		if s.IntN(4) == 0 {
			return "func" + wrapperParams + s.wrapperBody(lang)
		}
		return s.wrapper(lang)
	}
	silent := func() string { return s.declare("Discard", "func $(string, ...any) {}") }
	if s.IntN(5) == 0 { // the type of the library's own functions
		typ += " (int, error)"
		speaking = func(lang *formatLanguage) string { return lang.printf }
		silent = func() string { return "func(string, ...any) (int, error) { return 0, nil }" }
	}
	set := s.drawCallees(speaking, silent)
	set.typ = typ
	if s.IntN(4) == 0 {
		set.typ = s.declare("Func", "type $ "+typ)
	}
	return s.storeAndCall(set)
}

// storeAndCall draws a place for the values, and a call through it in each
// language. Each call is run with all the values but those of another language.
func (s *scenario) storeAndCall(set calleeSet) string {
	var run strings.Builder
	// statement runs a caller with the value at index i.
	calls := func(params, callee string, statement func(caller string, i int) string) {
		for _, lang := range set.languages {
			caller := s.declareCaller(params, callee+set.selector+s.arguments(lang), set.inSight...)
			for i, value := range set.values {
				if value.lang == nil || value.lang == lang {
					run.WriteString(statement(caller, i) + "\n")
				}
			}
		}
	}
	byIndex := func(caller string, i int) string { return fmt.Sprintf("%s(%d)", caller, i) }
	exprs := make([]string, len(set.values))
	for i, value := range set.values {
		exprs[i] = value.expr
	}
	oneLanguage := len(set.languages) == 1

	switch s.IntN(8) {
	case 0, 1: // a parameter
		calls("log "+set.typ, "log", func(caller string, i int) string { return caller + "(" + exprs[i] + ")" })
	case 2: // a variable
		variable := s.declare("Log", "var $ "+set.typ)
		if set.typ == "func(string, ...any)" {
			s.declareDouble("func $() {\n" + variable + " = func" + wrapperParams + s.doubleBody() + "\n}")
		}
		calls("", variable, func(caller string, i int) string { return variable + " = " + exprs[i] + "\n" + caller + "()" })
	case 3, 4: // a field
		holder := s.declare("Server", "type $ struct{ #Log "+set.typ+" }")
		calls("s "+holder, "s.#Log", func(caller string, i int) string { return caller + "(" + holder + "{#Log: " + exprs[i] + "})" })
	case 5: // a result
		var body strings.Builder
		for i, expr := range exprs[1:] {
			fmt.Fprintf(&body, "if k == %d {\nreturn %s\n}\n", i+1, expr)
		}
		pick := s.declare("Pick", "func $(k int) "+set.typ+" {\n"+body.String()+"return "+exprs[0]+"\n}")
		calls("k int", pick+"(k)", byIndex)
	case 6: // a table
		table := s.declare("Logs", "var $ = []"+set.typ+"{\n"+strings.Join(exprs, ",\n")+",\n}")
		if oneLanguage && s.IntN(2) == 0 {
			return "for _, log := range " + table + " {\nlog" + set.selector + s.arguments(set.languages[0]) + "}\n"
		}
		calls("k int", table+"[k]", byIndex)
	default: // a variable with a default, which is in use until it is replaced
		if !oneLanguage { // the default would be wrong for one of the calls
			return s.storeAndCall(set)
		}
		variable := s.declare("Log", "var $ "+set.typ+" = "+exprs[0])
		calls("", variable, func(caller string, i int) string {
			if i == 0 {
				return caller + "()"
			}
			return variable + " = " + exprs[i] + "\n" + caller + "()"
		})
	}
	return run.String()
}
