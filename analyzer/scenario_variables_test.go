package analyzer_test

// variables draws calls whose format is in a variable or is the result of a function.
func (s *scenario) variables() string {
	a, b := s.uses()
	another := s.format(a.lang, a.typ)
	choice := func(first, second string) string {
		return s.declare("Choose", "func $(first bool) string {\nif first {\nreturn "+first+"\n}\nreturn "+second+"\n}")
	}
	bothWays := func(caller string) string { return caller + "(true)\n" + caller + "(false)\n" }

	switch s.IntN(7) {
	case 0: // one format, handed on
		format := s.declare("Layout", s.one("const", "var")+" $ = "+a.format)
		if s.IntN(2) == 0 {
			format = s.declare("Get", "func $() string { return "+format+" }") + "()"
		}
		return a.print(format)
	case 1: // a default that is in use until it is replaced, perhaps by an importer
		format := s.declare("Layout", "var $ = "+a.format)
		s.declareDouble("func $(format string) { " + format + " = format }")
		caller := s.declareCaller("", a.print(format))
		return caller + "()\n" + format + " = " + another + "\n" + caller + "()\n"
	case 2: // a replacement that the call can see
		format := s.declare("Layout", "var $ = "+b.format)
		set := s.declare("Set", "func $() { "+format+" = "+a.format+" }")
		return b.print(format) + set + "()\n" + a.print(format)
	case 3: // results that all arrive
		return bothWays(s.declareCaller("first bool", a.print(choice(a.format, another)+"(first)")))
	case 4: // a result for each call
		choose := choice(a.format, b.format)
		return a.print(choose+"(true)") + b.print(choose+"(false)")
	case 5: // a piece of a format
		letter := choice(`"d"`, `"s"`)
		a.callee, a.typ = s.callee(braceLanguage), s.valueType()
		return a.print(`"n={:"+` + letter + "(" + s.one("true", "false") + `)+"}\n"`)
	}
	return bothWays(s.declareCaller("first bool", "format := "+a.format+"\nif !first {\nformat = "+another+"\n}\n"+a.print("format")))
}
