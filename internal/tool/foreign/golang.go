package foreign

import "github.com/fmtx/fmtx/internal/printf"

// goVerbs takes %q to be for text, although it also quotes a rune, because
// translators rightly write %s between their own quotation marks.
var goVerbs = verbTable{
	"vT": Any, "sq": String | Error, "w": Error, "t": Bool, "p": Pointer, "cU": Char,
	"doO": Integer, "b": Number, "xX": Number | String | Error, "eEfFgG": Float,
}

// Go reads a format of package fmt.
func Go(source string) Format {
	var format Format
	directives, _ := printf.ScanAll(source)
	for _, d := range directives {
		switch {
		case d.Letter == '%':
			continue
		case d.Verb == 0:
			return format.failed("%s is not a verb of Go; write %%%% for a percent sign", source[d.Start:d.End])
		}
		f := goVerbs.field(d.Start, d.End, string(d.Letter), d.Precision.Given)
		f.Index, f.Wraps = d.Arg, d.Verb == 'w'
		format.Fields = append(format.Fields, f)
		for _, star := range []int{d.Width.Star, d.Precision.Star} {
			if star > 0 {
				format.Fields = append(format.Fields, f.size(star-1))
			}
		}
	}
	return format
}
