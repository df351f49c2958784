package analyzer_test

// interfaces draws calls of an interface method.
func (s *scenario) interfaces() string {
	const method = "#Logf" + wrapperParams
	implement := func(stem, body string) string {
		pointer := s.maybe(3, "*")
		typ := s.declare(stem, "type $ struct{}\n\nfunc ("+pointer+"$) "+method+body+"\n\nfunc ($) #Flush() {}")
		if s.IntN(6) == 0 {
			typ = s.declare("Outer", "type $ struct{ "+typ+" }")
		}
		if pointer != "" {
			return "new(" + typ + ")"
		}
		return typ + "{}"
	}
	logger := s.declare("Logger", "type $ interface{ "+method+" }")
	set := s.drawCallees(
		func(lang *formatLanguage) string { return implement("Console", s.wrapperBody(lang)) },
		func() string { return implement("Silent", " {}") },
	)
	set.typ, set.selector = logger, ".#Logf"
	s.declareDouble("type $ struct{}\n\nfunc ($) " + method + s.doubleBody() + "\n\nvar _ " + logger + " = ${}")

	constructors := s.IntN(3) > 0
	for i, value := range set.values {
		expr := s.leadTo(logger, value.expr)
		if constructors {
			expr = s.declare("New", "func $() "+logger+" {\nreturn "+expr+"\n}") + "()"
			// A call that saw the conversions of one language only could
			// rightly assume that there is no other.
			if len(set.languages) > 1 || s.IntN(3) > 0 {
				set.inSight = append(set.inSight, expr)
			}
		}
		set.values[i].expr = expr
	}

	var unrelated string
	if s.IntN(2) == 0 { // a type that has the method, but is never converted
		lang := s.language(set.languages[0])
		typ := s.declare("Unrelated", "type $ struct{}\n\nfunc ($) "+method+s.wrapperBody(lang))
		unrelated = typ + "{}.#Logf" + s.arguments(lang)
		set.inSight = append(set.inSight, typ)
	}
	return s.storeAndCall(set) + unrelated
}

// library draws an interface that only importers implement. All that its call
// can see is a type with a method of the same name, in another language.
func (s *scenario) library() string {
	lang := s.language()
	other := s.language(lang)

	s.onePkg = "base"
	params, leading := wrapperParams, []string(nil)
	if s.IntN(4) == 0 { // not even an implementation
		params, leading = "(code int, format string, args ...any)", []string{"0"}
	}
	unrelated := s.declare("Unrelated", "type $ struct{}\n\nfunc ($) #Logf"+params+s.wrapperBody(other))

	s.onePkg = s.one("base", "lib")
	logger := s.declare("Logger", "type $ interface{ #Logf"+wrapperParams+" }")
	work := s.declareCaller("log "+logger, "log.#Logf"+s.arguments(lang)+unrelated+"{}.#Logf"+s.arguments(other, leading...))

	s.onePkg = s.one("side", "app")
	console := s.declare("Console", "type $ struct{}\n\nfunc ($) #Logf"+wrapperParams+s.wrapperBody(lang)+"\n\nfunc ($) #Flush() {}")

	s.onePkg = "app"
	return work + "(" + s.leadTo(logger, console+"{}") + ")\n"
}

// leadTo draws a way by which an implementation comes to the interface logger.
func (s *scenario) leadTo(logger, value string) string {
	switch s.IntN(10) {
	case 0:
		return s.declare("Wide", "type $ interface {\n"+logger+"\n#Flush()\n}") + "(" + value + ")"
	case 1:
		return s.declare("Wide", "type $ interface {\n#Logf"+wrapperParams+"\n#Flush()\n}") + "(" + value + ")"
	case 2:
		body := "d.#Next.#Logf(" + s.maybe(2, `"> "+`) + "format, args...)"
		decorator := s.declare("Decorator", "type $ struct{ #Next "+logger+" }\n\nfunc (d $) #Logf"+wrapperParams+" {\n"+body+"\n}")
		return decorator + "{#Next: " + s.leadTo(logger, value) + "}"
	case 3:
		return s.declare("Embedder", "type $ struct{ "+logger+" }") + "{" + memberName(logger) + ": " + value + "}"
	case 4:
		return "any(" + value + ").(" + logger + ")"
	}
	return value
}
