package fromprintf

import (
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/internal/printf"
)

// Strays returns the directives that lie outside the well-formed fields of a
// format. It numbers their arguments as if each field took its own in turn too.
func Strays(f *syntax.Format) []printf.Directive {
	return strays(f, func(string, printf.Directive) bool { return true })
}

// LikelyStrays is like [Strays], but passes over the percent signs that look like prose.
func LikelyStrays(f *syntax.Format) []printf.Directive { return strays(f, looksMeant) }

func strays(f *syntax.Format, accept func(format string, d printf.Directive) bool) []printf.Directive {
	var directives []printf.Directive
	at, nextArg := 0, 0
	scanTo := func(end int) {
		for at < end {
			i := strings.IndexByte(f.Source[at:end], '%')
			if i < 0 {
				return
			}
			d, argAfter := printf.Scan(f.Source[:end], at+i, nextArg)
			if !accept(f.Source, d) {
				at += i + 1
				continue
			}
			directives = append(directives, d)
			at = d.End
			nextArg = argAfter
		}
	}
	for _, field := range f.Fields {
		if field.Spec != nil {
			scanTo(field.Start)
			at = field.End
			nextArg += 1 + len(field.Nested)
		}
	}
	scanTo(len(f.Source))
	return directives
}

// looksMeant tells a directive from the "% o" of "5% off", the "%s" of LIKE
// '%son%' and the "%2f" of an escaped URL.
func looksMeant(format string, d printf.Directive) bool {
	followedByWord := d.End < len(format) && syntax.IsLetter(format[d.End])
	switch {
	case d.Verb == 0 || d.Verb == '%':
		return d.Verb == '%'
	case d.Has(' '):
		followsNumber := d.Start > 0 && (syntax.IsDigit(format[d.Start-1]) || format[d.Start-1] == '}')
		return !followedByWord && !followsNumber
	case followedByWord: // The word may be a unit, as in %dms and %.1fs.
		return d.Verb == 'd' && !strings.HasSuffix(format[:d.Start], "'") || d.Precision.Given
	}
	return true
}
