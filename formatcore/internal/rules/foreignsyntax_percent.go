package rules

import (
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
)

// DoubledPercent is printf's escape for a percent sign, and the Field of the finding on it.
const DoubledPercent = "%%"

// findDoubledPercent reports the first %% of a brace format, if every percent sign
// in its text is doubled and ends a percentage. Any other suggests that the
// output is in a language of its own, such as printf, SQL or PostScript.
func findDoubledPercent(c *checker) []Finding {
	traits, source := c.Dialect.Traits(), c.Format.Source
	if traits.Percent || !strings.Contains(source, DoubledPercent) || c.Format.FirstFault() != nil {
		return nil
	}
	first, fields := -1, c.Format.Fields
	for at := 0; at < len(source); at++ {
		switch {
		case len(fields) > 0 && at == fields[0].Start:
			at, fields = fields[0].End-1, fields[1:]
		case source[at] != '%':
		case !endsPercentage(source[:at], source[at:]):
			return nil
		default:
			if first < 0 {
				first = at
			}
			at++
		}
	}
	if first < 0 {
		return nil
	}
	message := "format has %%, which is printf's way to write a percent sign, but " + traits.Name + " prints both; write a single %"
	report := fault.Report{Rule: foreignSyntax, Start: first, End: first + len(DoubledPercent), Field: DoubledPercent, Message: message}
	return []Finding{{Report: report, Arg: NoArg}}
}

// endsPercentage reports whether rest starts with a %% that follows a number or a field, and starts no word.
func endsPercentage(before, rest string) bool {
	after, isDoubled := strings.CutPrefix(rest, DoubledPercent)
	if before = strings.TrimSuffix(before, " "); !isDoubled || before == "" {
		return false
	}
	last := before[len(before)-1]
	startsWord := after != "" && (syntax.IsLetter(after[0]) || syntax.IsDigit(after[0]) || after[0] == '{')
	return (syntax.IsDigit(last) || last == '}') && !startsWord
}
