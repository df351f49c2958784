package foreign

import (
	"iter"
	"regexp"
	"strconv"
	"strings"
)

var (
	cVerbs      = verbTable{"diouxXb": Integer, "cC": Char, "aAeEfFgG": Float, "sS": String, "p": Pointer, "n": Other}
	pythonVerbs = verbTable{"sra": Any, "diueEfFgG": Number, "oxX": Integer, "c": Char}
	tclVerbs    = verbTable{"s": Any, "diuoxXb": Integer, "c": Char, "eEfgG": Number}

	// The groups are the position, the width, the precision, the size, the letter and the size of a macro such as <PRIu64>.
	cDirective = regexp.MustCompile(`(?s)%([1-9]\d{0,5}\$)?[-+ #0'I]*(\*(?:[1-9]\d{0,5}\$)?|\d*)(\.(?:\*(?:[1-9]\d{0,5}\$)?|\d*))?` +
		`(hh?|ll?|[Lqjzt]|<PRI)?(.?)(?:(\w+)>)?`)
	// The groups are the name, the width, the precision and the letter.
	pythonDirective = regexp.MustCompile(`(?s)%(\((?:[^()]|\([^()]*\))*\))?[-+ #0]*(\*|\d*)(\.(?:\*|\d*))?[hlL]?(.?)`)
)

// directives yields the offset and the groups of each match, except for %%.
func directives(pattern *regexp.Regexp, source string) iter.Seq2[int, []string] {
	return func(yield func(int, []string) bool) {
		for at := 0; ; {
			i := strings.IndexByte(source[at:], '%')
			if i < 0 {
				return
			}
			at += i
			if strings.HasPrefix(source[at:], "%%") {
				at += len("%%")
				continue
			}
			groups := pattern.FindStringSubmatch(source[at:])
			if !yield(at, groups) {
				return
			}
			at += len(groups[0])
		}
	}
}

// C reads a format of printf, with the extensions of POSIX, glibc and gettext.
func C(source string) Format {
	var format Format
	var next int
	var isNumbered bool
	take := func(position string) int {
		if n, err := strconv.Atoi(strings.Trim(position, ".*$")); err == nil {
			isNumbered = true
			return n - 1
		}
		next++
		return next - 1
	}
	for at, groups := range directives(cDirective, source) {
		whole, position, width, precision, size, letter, macro := groups[0], groups[1], groups[2], groups[3], groups[4], groups[5], groups[6]
		if size == "<PRI" {
			size += macro
		} else if macro != "" {
			whole = strings.TrimSuffix(whole, macro+">")
		}
		if letter == "m" || letter == "%" {
			continue
		}
		f := cVerbs.field(at, at+len(whole), letter, precision != "")
		if f.Accepts == 0 {
			return format.failed("%s is not a directive of C; write %%%% for a percent sign", whole)
		}
		f.Size = passedSize(size, letter)
		var sizes []Field
		for _, count := range []string{width, precision} {
			if strings.Contains(count, "*") {
				sizes = append(sizes, f.size(take(count)))
			}
		}
		f.Index = take(position)
		if isNumbered && next > 0 {
			return format.failed("%s mixes numbered and unnumbered arguments", whole)
		}
		format.Fields = append(append(format.Fields, f), sizes...)
	}
	return format
}

// passedSize gives one spelling to the length modifiers for which a call passes the same type.
func passedSize(size, letter string) string {
	switch {
	case letter == "C" || letter == "S":
		return "l"
	case size == "h" || size == "hh" || size == "l" && strings.ContainsAny(letter, "aAeEfFgG"):
		return ""
	case size == "q" || size == "L":
		return "ll"
	}
	return size
}

// PythonPercent reads a format of Python's % operator.
func PythonPercent(source string) Format {
	var format Format
	var next int
	var isNamed bool
	for at, groups := range directives(pythonDirective, source) {
		whole, name, width, precision, letter := groups[0], groups[1], groups[2], groups[3], groups[4]
		f := pythonVerbs.field(at, at+len(whole), letter, precision != "")
		if f.Accepts == 0 {
			return format.failed("%s is not a directive of Python; write %%%% for a percent sign", whole)
		}
		var sizes []Field
		for range strings.Count(width+precision, "*") {
			sizes = append(sizes, f.size(next))
			next++
		}
		if name == "" {
			f.Index = next
			next++
		} else {
			f.Name, isNamed = name[1:len(name)-1], true
		}
		if isNamed && next > 0 {
			return format.failed("%s mixes named and unnamed arguments", whole)
		}
		format.Fields = append(append(format.Fields, f), sizes...)
	}
	return format
}

// TclField adds what its conversion asks of an argument to a field that the core has parsed.
func TclField(f Field, source string) Field {
	if f.Nested {
		return f.size(f.Index)
	}
	verb := tclVerbs.field(f.Start, f.End, source[len(source)-1:], strings.Contains(source, "."))
	f.Accepts, f.Rounds = verb.Accepts, verb.Rounds
	return f
}
