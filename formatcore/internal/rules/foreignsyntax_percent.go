package rules

import (
	"slices"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// DoubledPercent is printf's escape for a percent sign, and the Field of the finding on it.
const DoubledPercent = "%%"

// findDoubledPercent reports the first %% of a brace format, if every percent sign
// in its text is doubled and ends a percentage. Any other suggests that the
// output is in a language of its own, such as printf, SQL, R or PostScript.
func findDoubledPercent(c *checker) []Finding {
	traits, source := c.Dialect.Traits(), c.Format.Source
	if traits.Percent || !strings.Contains(source, DoubledPercent) || c.Format.FirstFault() != nil {
		return nil
	}
	first, fieldEnd, fields := -1, -1, c.Format.Fields
	for at := 0; at < len(source); at++ {
		switch {
		case len(fields) > 0 && at == fields[0].Start:
			at, fieldEnd, fields = fields[0].End-1, fields[0].End, fields[1:]
		case source[at] != '%':
		case !endsPercentage(source[:at], source[at:], fieldEnd):
			return nil
		default:
			if first < 0 {
				first = at
			}
			at++
		}
	}
	if first < 0 || startsPattern(source[:first]) || slices.ContainsFunc(c.Args, holdsPercent) {
		return nil
	}
	message := "format has %%, which is printf's way to write a percent sign, but " + traits.Name + " prints both; write a single %"
	report := fault.Report{Rule: foreignSyntax, Start: first, End: first + len(DoubledPercent), Field: DoubledPercent, Message: message}
	return []Finding{{Report: report, Arg: NoArg}}
}

// endsPercentage reports whether rest starts with a %% that follows a field or a number, and ends
// a word. The field that is last in before ends at fieldEnd, which is -1 if there is none.
func endsPercentage(before, rest string, fieldEnd int) bool {
	after, isDoubled := strings.CutPrefix(rest, DoubledPercent)
	amount, isSpaced := strings.CutSuffix(before, " ")
	if !isDoubled || len(amount) != fieldEnd && !endsInNumber(amount) {
		return false
	}
	switch next := strings.TrimLeft(after, ".,:;!?)]|"); {
	case next == "" || next[0] < ' ' || strings.HasPrefix(next, "</"):
		return true
	case next[0] == ' ':
		// With a space on each side it may be an operator, as in R and in batch files.
		return !isSpaced || next != after
	}
	return false
}

// endsInNumber reports whether text ends in digits that are no part of a name.
func endsInNumber(text string) bool {
	front := strings.TrimRight(text, "0123456789")
	return front != text && (front == "" || !syntax.IsLetter(front[len(front)-1]) && front[len(front)-1] != '_')
}

// startsPattern reports whether text opens something in which %% has a meaning: a pattern
// of SQL, an expansion of the shell, or a call like one of printf in code that is generated.
func startsPattern(text string) bool {
	text = strings.ToLower(text)
	return slices.ContainsFunc([]string{"like '", "${{", "printf", `f("`}, func(opening string) bool { return strings.Contains(text, opening) })
}

// holdsPercent reports whether an argument is a constant that may bring a verb into the output.
func holdsPercent(arg Arg) bool {
	return arg.Value.IsValid() && arg.Value.Type.Class == value.String && strings.Contains(arg.Value.String(), "%")
}
