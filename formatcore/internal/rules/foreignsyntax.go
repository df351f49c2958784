package rules

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fmtx/fmtx/formatcore/internal/dialect"
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/fromprintf"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/printf"
)

const foreignSyntax = "foreign-syntax"

// ForeignSyntax reports the first field of another family of languages.
var ForeignSyntax = Rule{
	Name: foreignSyntax, Severity: Warning,
	Description: "A string has syntax that its function prints as plain text, such as %d or %% in a brace format, {} for package fmt, or a verb for Println or log/slog.",
	Example: `fmtx.Printfln("%d files", 3)   // wrong
fmtx.Printfln("{:d} files", 3) // right`,
	checkCall: checkForeignSyntax,
}

func checkForeignSyntax(c *checker) []Finding {
	if !slices.Contains(c.usedArgs(), false) {
		return findDoubledPercent(c)
	}
	traits := c.Dialect.Traits()
	if traits.Percent {
		return findBraceField(c.Format.Source, traits.Name)
	}
	for _, d := range fromprintf.LikelyStrays(c.Format) {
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

// CheckPrint applies [ForeignSyntax] to the first string of a function that
// takes no format, and has the given number of arguments after it. Such a call
// always has arguments to spare, so the braces must look more like a field than
// [CheckPrintf] asks.
func CheckPrint(text string, args int) []Finding {
	// A text that ends in ":", "=" or "got" introduces the next argument, so its braces
	// are not meant for that argument.
	if !strings.Contains(text, "}") || endsInAny(strings.TrimRight(text, " "), ":", "=", " got") {
		return nil
	}
	asBrace := dialect.Brace.Parse(text)
	if asBrace.FirstFault() != nil {
		return nil
	}
	fields := slices.DeleteFunc(slices.Clone(asBrace.Fields), func(field syntax.Field) bool {
		return field.Arg.Name != "" || looksLikeCode(text[:field.Start], text[field.Start:field.End])
	})
	if len(fields) == 0 || fields[0].Arg.Index >= args {
		return nil
	}
	return foreignField(text, fields[0].Start, fields[0].End, "a brace field", "a function that takes no format")
}

// looksLikeCode reports whether braces without a spec may be those of a Go type,
// literal or body, a JSON value, a shell variable or a regular expression.
func looksLikeCode(before, braces string) bool {
	if strings.Contains(braces, ":") {
		return false
	}
	last, _ := utf8.DecodeLastRuneInString(before)
	if unicode.IsLetter(last) || unicode.IsDigit(last) || last == ']' || last == ')' || last == '$' {
		return true
	}
	return endsInAny(strings.TrimRight(before, " "), "interface", "struct", "()", `":`)
}

func endsInAny(s string, suffixes ...string) bool {
	return slices.ContainsFunc(suffixes, func(suffix string) bool { return strings.HasSuffix(s, suffix) })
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
		if field.Arg.Name == "" && !endsInAny(strings.TrimSuffix(format[:field.Start], " "), "interface", "struct") {
			return foreignField(format, field.Start, field.End, "a brace field", reader)
		}
	}
	return nil
}

func foreignField(format string, start, end int, what, reader string) []Finding {
	field := excerpt.Clip(format[start:end])
	message := "format has " + excerpt.OneLine(field) + ", which is " + what +
		", but " + reader + " prints it as plain text, so an argument is left over"
	report := fault.Report{Rule: foreignSyntax, Start: start, End: end, Field: field, Message: message}
	return []Finding{{Report: report, Arg: NoArg}}
}
