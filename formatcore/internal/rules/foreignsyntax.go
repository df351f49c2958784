package rules

import (
	"slices"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/dialect"
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/printf"
	"github.com/fmtx/fmtx/internal/excerpt"
)

const foreignSyntax = "foreign-syntax"

// ForeignSyntax reports the first field of another family of languages.
var ForeignSyntax = Rule{
	Name: foreignSyntax, Severity: Warning,
	Description: "A brace format has a printf verb, or a percent format has a brace field, and an argument is left over.",
	checkCall:   checkForeignSyntax,
}

func checkForeignSyntax(c *checker) []Finding {
	if !slices.Contains(c.usedArgs(), false) {
		return nil
	}
	traits := c.Dialect.Traits()
	if traits.Percent {
		return findBraceField(c.Format.Source, traits.Name)
	}
	for _, d := range printf.LikelyStrays(c.Format) {
		if d.Verb != '%' {
			return foreignField(c.Format.Source, d.Start, d.End, "a printf verb", traits.Name)
		}
	}
	return nil
}

// CheckPrintf applies [ForeignSyntax] to a format of package fmt in a call with
// the given number of arguments.
func CheckPrintf(format string, args int) []Finding {
	if !strings.Contains(format, "}") {
		return nil
	}
	if _, used := printf.ScanAll(format); used >= args {
		return nil
	}
	return findBraceField(format, "package fmt")
}

// findBraceField looks for a field of Brace. Braces that it could not parse,
// like those of JSON, are text. So are those around a word, like those of a
// URL pattern, and those of a Go type.
func findBraceField(format, reader string) []Finding {
	asBrace := dialect.Brace.Parse(format)
	if asBrace.FirstFault() != nil {
		return nil
	}
	for _, field := range asBrace.Fields {
		before := format[:field.Start]
		if field.Arg.Name == "" && !strings.HasSuffix(before, "interface") && !strings.HasSuffix(before, "struct") {
			return foreignField(format, field.Start, field.End, "a brace field", reader)
		}
	}
	return nil
}

func foreignField(format string, start, end int, what, reader string) []Finding {
	field := excerpt.Clip(format[start:end])
	message := "format has " + fault.OneLine(field) + ", which is " + what +
		" and plain text to " + reader + ", and an argument is left over"
	report := fault.Report{Rule: foreignSyntax, Start: start, End: end, Field: field, Message: message}
	return []Finding{{Report: report, Arg: NoArg}}
}
