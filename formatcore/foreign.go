package formatcore

import (
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/printf"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// checkForeignSyntax looks, in a call with an argument to spare, for a field
// of another family of languages, and reports whether there is one.
func (c *checker) checkForeignSyntax() bool {
	var finding Finding
	var found bool
	if c.dialect.valid() && languages[c.dialect].percent {
		finding, found = braceField(c.source, c.dialect.String())
	} else {
		finding, found = c.printfVerb()
	}
	if found {
		c.findings = append(c.findings, finding)
	}
	return found
}

// CheckPrintf returns the warning, if any, about a format of package fmt that
// has a brace field, in a call that has an argument to spare for it.
func CheckPrintf(format string, args int) []Finding {
	if !strings.Contains(format, "}") {
		return nil
	}
	if _, used := printf.ScanAll(format); used < args {
		if finding, ok := braceField(format, "package fmt"); ok {
			return []Finding{finding}
		}
	}
	return nil
}

func foreignSyntax(format string, start, end int, whose, reader string) Finding {
	field := excerpt.Clip(format[start:end])
	return Finding{Arg: -1, Error: Error{
		Rule: lang.ForeignSyntax, Start: start, End: end, Field: field,
		Message: "format has " + oneLine(field) + ", which is " + whose + " and plain text to " + reader + ", and an argument is left over",
	}}
}

// braceField finds a field of Brace. Braces that it could not parse, like
// those of JSON, and those around a word, like those of a URL pattern, are text.
func braceField(format, reader string) (Finding, bool) {
	if asBrace := Parse(Brace, format); asBrace.Err() == nil {
		for _, field := range asBrace.fields {
			if field.Arg.Name == "" && !strings.HasSuffix(format[:field.Start], "interface") && !strings.HasSuffix(format[:field.Start], "struct") {
				return foreignSyntax(format, field.Start, field.End, "a brace field", reader), true
			}
		}
	}
	return Finding{}, false
}

// printfVerb finds a directive of printf in the literal text.
func (c *checker) printfVerb() (Finding, bool) {
	for _, d := range c.strayDirectives(true) {
		if d.Verb != '%' {
			return foreignSyntax(c.source, d.Start, d.End, "a printf verb", c.dialect.String()), true
		}
	}
	return Finding{}, false
}

// looksMeant tells a directive from the "% o" of "5% off", the "%s" of LIKE
// '%son%' and the "%2f" of an escaped URL.
func looksMeant(format string, d printf.Directive) bool {
	s := lang.Scanner{Text: format, Pos: d.End}
	followedByWord := lang.IsLetter(s.Peek(0))
	switch {
	case d.Verb == 0 || d.Verb == '%':
		return d.Verb == '%'
	case lang.In(' ', d.Flags):
		return !followedByWord && (d.Start == 0 || !lang.IsDigit(format[d.Start-1]) && format[d.Start-1] != '}')
	case followedByWord: // a unit, as in %dms and %.1fs
		return d.Verb == 'd' && !strings.HasSuffix(format[:d.Start], "'") || d.Precision.Given
	}
	return true
}

// strayDirectives returns the directives outside well-formed fields, or only
// those that look meant. It numbers their arguments as if each field took one in turn too.
func (c *checker) strayDirectives(onlyMeant bool) (directives []printf.Directive) {
	at, next := 0, 0
	scanTo := func(end int) {
		for at < end {
			i := strings.IndexByte(c.source[at:end], '%')
			if i < 0 {
				return
			}
			d, due := printf.Scan(c.source[:end], at+i, next)
			if at += i + 1; !onlyMeant || looksMeant(c.source, d) {
				directives, at, next = append(directives, d), d.End, due
			}
		}
	}
	for _, field := range c.fields {
		if field.Spec != nil {
			scanTo(field.Start)
			at, next = field.End, next+1+len(field.Nested)
		}
	}
	scanTo(len(c.source))
	return directives
}
