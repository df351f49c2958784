package analyzer_test

const wrapperParams = "(format string, args ...any)"

// callee draws a function that prints in the language: its own, or a wrapper.
func (s *scenario) callee(lang *formatLanguage) string {
	if s.IntN(4) > 0 {
		return lang.printf
	}
	return s.wrapper(lang)
}

// wrapper declares a wrapper, and returns an expression of type func(string, ...any).
func (s *scenario) wrapper(lang *formatLanguage) string {
	function := wrapperParams + s.wrapperBody(lang)
	switch s.IntN(6) {
	case 0:
		return "new(" + s.declare("Printer", "type $ struct{}\n\nfunc (*$) #Say"+function) + ").#Say"
	case 1:
		return s.declare("Print", "var $ = func"+function)
	}
	return s.declare("Print", "func $"+function)
}

// wrapperBody draws a block that prints format and args in the language.
func (s *scenario) wrapperBody(lang *formatLanguage) string {
	if s.IntN(6) == 0 {
		return " {\nfmt.Print(" + lang.sprintf + "(format, args...))\n}"
	}
	return " {\n" + s.maybe(6, "if len(args) == 0 {\nfmt.Print(format)\nreturn\n}\n") + s.callee(lang) + s.one(
		`(format, args...)`,
		`(format, args...)`,
		`("> "+format, args...)`,
		`("[`+lang.text+`] "+format, append([]any{"tag"}, args...)...)`,
		`(format+"[`+lang.text+`]\n", append(args, "tag")...)`,
	) + "\n}"
}

// wrappers draws calls of wrappers of several shapes.
func (s *scenario) wrappers() string {
	a, b := s.uses()
	switch s.IntN(6) {
	case 0: // a fixed list of arguments
		show := s.declare("Show", "func $(format string, v "+a.typ+") {\n"+a.callee+"(format, v)\n}")
		return show + "(" + a.format + ", " + valueOfType[a.typ] + ")\n"
	case 1: // generic, with an instance for each type
		a.callee = s.declare("Show", "func $[T any](format string, v T) {\n"+a.callee+"(format, v)\n}")
		return a.print(a.format) + a.callee + s.arguments(a.lang)
	case 2: // recursive
		repeat := s.declare("Repeat", "func $(n int, format string, args ...any) {\nif n > 0 {\n$(n-1, format, args...)\n}\n"+a.callee+"(format, args...)\n}")
		return repeat + s.arguments(a.lang, "1")
	case 3: // the dialect as a parameter
		in := s.declare("In", "func $(d fmtx.Dialect, format string, args ...any) {\nd.Printf(format, args...)\n}")
		return in + s.arguments(braceLanguage, "fmtx.Brace") + in + s.arguments(tclLanguage, "fmtx.Tcl")
	}
	return s.wrapper(a.lang) + s.arguments(a.lang) + b.print(b.format)
}
