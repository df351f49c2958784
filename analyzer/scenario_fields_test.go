package analyzer_test

import "strconv"

// fields draws calls whose format or dialect is in a field.
func (s *scenario) fields() string {
	kinds := []func(a, b formatUse) string{
		s.plainField, s.overriddenField, s.genericField, s.fieldBuiltElsewhere,
		s.rewrittenField, s.rewrittenField, s.decodedField, s.dialectField,
	}
	return kinds[s.IntN(len(kinds))](s.uses())
}

func (s *scenario) styleType() string { return s.declare("Style", "type $ struct{ #Format string }") }

// plainField runs one call with every format that the field holds.
func (s *scenario) plainField(a, _ formatUse) string {
	style := s.styleType()
	first := s.declare("Usual", "var $ = "+style+"{#Format: "+a.format+"}")
	caller := s.declareCaller("s "+style, a.print("s.#Format"), first)
	return caller + "(" + first + ")\n" + s.maybe(2, caller+"("+style+"{#Format: "+s.format(a.lang, a.typ)+"})\n")
}

// overriddenField has two calls with a default each, and an override for one of them.
func (s *scenario) overriddenField(a, b formatUse) string {
	style := s.styleType()
	withDefault := func(u formatUse) string {
		return s.declareCaller("s "+style, s.one(
			u.print("cmp.Or(s.#Format, "+u.format+")"),
			"format := s.#Format\nif format == \"\" {\nformat = "+u.format+"\n}\n"+u.print("format"),
		))
	}
	special := s.declare("Special", "var $ = "+style+"{#Format: "+s.format(b.lang, b.typ)+"}")
	callA, callB := withDefault(a), withDefault(b)
	return callA + "(" + style + "{})\n" + callB + "(" + style + "{})\n" + callB + "(" + special + ")\n"
}

// genericField gives each instance of a struct a format of its own.
func (s *scenario) genericField(a, b formatUse) string {
	constraint := s.one("any", a.typ+" | "+b.typ)
	text := "type $[T " + constraint + "] struct {\n#Format string\n#Value T\n}\n\nfunc (g $[T]) #Show() {\n" + a.callee + "(g.#Format, g.#Value)\n}"
	gauge := s.add("Gauge", text, s.place(text), true)
	show := func(typ string) string {
		instance := gauge + "[" + typ + "]{#Format: " + s.format(a.lang, typ) + ", #Value: " + valueOfType[typ] + "}"
		if s.IntN(2) == 0 {
			instance = s.declare("Instance", "var $ = "+instance)
		}
		return instance + ".#Show()\n"
	}
	return show(a.typ) + show(b.typ)
}

// fieldBuiltElsewhere has a struct for each of two calls, built wherever the draw puts it.
func (s *scenario) fieldBuiltElsewhere(a, b formatUse) string {
	style := s.styleType()
	own := s.declare("Own", "var $ = "+style+"{#Format: "+b.format+"}")
	theme := s.declare("Theme", "func $() "+style+" {\nreturn "+style+"{#Format: "+a.format+"}\n}")
	return b.print(own+".#Format") + s.declareCaller("s "+style, a.print("s.#Format"), own) + "(" + theme + "())\n"
}

// rewrittenField replaces a field's format, mostly without naming the field in an assignment.
func (s *scenario) rewrittenField(a, b formatUse) string {
	style := s.styleType()
	whole := style + "{#Format: " + a.format + "}"
	start, target, pointer := style+"{#Format: "+b.format+"}", "*s", "s"
	if s.IntN(2) == 0 {
		start = s.declare("Column", "type $ struct{ "+style+" }") + "{" + memberName(style) + ": " + start + "}"
		target = "s." + memberName(style)
		pointer = "&" + target
	}
	var write string
	switch s.IntN(6) {
	case 0:
		write = s.declare("Set", "func $[T any](p *T, v T) { *p = v }") + s.one("("+pointer+", "+whole+")", "(&s.#Format, "+a.format+")")
	case 1:
		write = s.declare("Reset", "func $(p *"+style+") {\n"+s.one("*p = "+whole, "p.#Format = "+a.format)+"\n}") + "(" + pointer + ")"
	case 2:
		write = "p := &s.#Format\n*p = " + a.format
	case 3: // the same struct under another name
		write = "(*" + s.declare("Twin", "type $ "+style) + ")(" + pointer + ").#Format = " + a.format
	case 4:
		write = target + " = " + whole
	default:
		write = "s.#Format = " + a.format
	}
	return "s := &" + start + "\n" + s.maybe(2, b.print("s.#Format")) + write + "\n" + a.print("s.#Format")
}

// decodedField has a decoder replace a field's format.
func (s *scenario) decodedField(a, b formatUse) string {
	settings := s.declare("Settings", "type $ struct{ Line string"+s.maybe(3, " `json:\"line\"`")+" }\n\nfunc (*$) #Validate() {}")
	start := settings + "{Line: " + b.format + "}"
	if s.IntN(3) == 0 {
		start = s.declare("Config", "type $ struct{ "+settings+" }") + "{" + memberName(settings) + ": " + start + "}"
	}
	data := strconv.Quote(`{"line":` + a.format + `}`)
	decode := s.one("_ = json.Unmarshal([]byte("+data+"), s)\n", "_ = json.NewDecoder(strings.NewReader("+data+")).Decode(s)\n")
	if params := s.one("", "(s any)", "(s interface{ #Validate() })", "[T any](s *T)"); params != "" {
		decode = s.declare("Load", "func $"+params+" {\n"+decode+"}") + "(s)\n"
	}
	return "s := &" + start + "\n" + s.maybe(2, b.print("s.Line")) + decode + a.print("s.Line")
}

// dialectField has a Tcl beside a zero Dialect, which is Brace.
func (s *scenario) dialectField(_, _ formatUse) string {
	output := s.declare("Output", "type $ struct{ #Dialect fmtx.Dialect }")
	script := s.declare("Script", "var $ = "+output+"{#Dialect: fmtx.Tcl}")
	holder := s.declare("Holder", "type $ struct{ #Out "+output+" }")
	return script + ".#Dialect.Printf" + s.arguments(tclLanguage) +
		s.one("var h "+holder, "h := new("+holder+")", "h := "+holder+"{}") + "\nh.#Out.#Dialect.Printf" + s.arguments(braceLanguage)
}
