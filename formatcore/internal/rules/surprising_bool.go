package rules

import (
	"github.com/fmtx/fmtx/formatcore/internal/dialect"
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// isBoolInDisguise reports whether a bool is under the letter for a string, or for a number other than
// b, where it is more likely the wrong argument than a choice. Only Brace has a better way to write each.
func isBoolInDisguise(d dialect.Dialect, p *plan.Plan, t *value.Type) bool {
	if d != dialect.Brace && d != dialect.BraceV5 || t.Class != value.Bool || p.ByDefault {
		return false
	}
	return p.Form == plan.Bool || p.Form == plan.Integer && p.Int.Base != 2
}

func surpriseOfBool(p *plan.Plan, advice string) *fault.Fault {
	if p.Form == plan.Bool {
		return surprise("has the letter for a string, but shows true or false", advice)
	}
	return surprise("has the letter for a number, but shows a bool as 1 or 0", advice)
}
