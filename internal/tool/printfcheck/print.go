package printfcheck

import (
	"reflect"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/printf"
)

// Print returns the findings on a call like one of fmt.Print. The text is its first argument, if that is a constant string.
func Print(text string, call formatcore.Call, options Options) []formatcore.Finding {
	c := checker{Call: call, Options: options, format: text}
	if d, ok := strayVerb(text, options.LikeVet); ok && (options.LikeVet || len(call.Args) > 1 || call.Open) {
		c.findings = append(c.findings, Unread(text, d, call)...)
	}
	for i, arg := range call.Args {
		t, w := c.typeOf(i), walk{Options: options, verb: 'v'}
		last, _ := arg.Constant.(string)
		switch {
		case t == nil:
		case t.Kind == reflect.Func && t.Name == "":
			c.add("surprising", 0, 0, i, "shows the address of a function ("+c.is(i)+"); call it")
		case w.reentered(arg, true) != "":
			c.add("recursion", 0, 0, i, recursion(w.reentered(arg, true)))
		case options.EndsLine && i == len(call.Args)-1 && !call.Open && strings.HasSuffix(last, "\n") && !isEmptyLine(last):
			c.add("surprising", 0, 0, i, "ends the line itself, so the newline at the end of its last argument gives an empty line")
		}
	}
	return c.findings
}

// isEmptyLine reports whether a text has only newlines. Whoever writes Println("\n") means the empty line.
func isEmptyLine(text string) bool { return strings.Trim(text, "\r\n") == "" }

// Unread returns the finding on a verb in a text that is printed as it is.
func Unread(text string, d printf.Directive, call formatcore.Call) []formatcore.Finding {
	c := checker{Call: call, format: text}
	c.add("foreign-syntax", d.Start, d.End, -1, "text has "+excerpt.OneLine(excerpt.Clip(text[d.Start:d.End]))+
		", which is a printf verb, but it is no format and is printed as it is")
	return c.findings
}

// StrayVerb returns the first verb in a text that is no format, unless its percent signs look like prose or like another notation.
func StrayVerb(text string) (printf.Directive, bool) { return strayVerb(text, false) }

func strayVerb(text string, likeVet bool) (printf.Directive, bool) {
	var verbs []printf.Directive
	isOtherNotation := false
	for at := strings.IndexByte(text, '%'); at >= 0 && at < len(text); at++ {
		if text[at] != '%' {
			continue
		}
		d, _ := printf.Scan(text, at, 0)
		isEscape := d.End-d.Start > 2 && isHex(text[at+1]) && isHex(text[at+2])   // as in a URL
		isEscape = isEscape && (likeVet || text[at+1] != '0' || text[at+2] > '9') // %02d is none.
		startsWord := d.End < len(text) && isLetter(text[d.End]) && d.Verb != 'd' && !d.Precision.Given
		switch {
		case d.Verb == '%' && !likeVet:
			at++
		case d.Verb == 0 && d.End-d.Start == 2 && isLetter(text[at+1]):
			isOtherNotation = true // as in the date pattern %Y-%m-%d
		case d.Verb == 0 || d.Verb == '%' || d.Has(' ') || isEscape:
		case likeVet && d.Verb != 'w' && d.Verb != 'O', !likeVet && !startsWord:
			verbs = append(verbs, d)
		}
	}
	if len(verbs) == 0 || isOtherNotation && !likeVet {
		return printf.Directive{}, false
	}
	return verbs[0], true
}

func isHex(b byte) bool { return slices.Contains([]byte("0123456789abcdefABCDEF"), b) }

func isLetter(b byte) bool { return 'a' <= b|0x20 && b|0x20 <= 'z' }
