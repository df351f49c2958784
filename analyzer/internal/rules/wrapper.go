package rules

import (
	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/resolve"
	"github.com/fmtx/fmtx/formatcore"
)

const wrapperName = "wrapper"

var wrapper = Rule{
	Rule: formatcore.Rule{
		Name: wrapperName, Severity: Warning,
		Description: "A wrapper forwards its arguments as one slice, without ..., or a //fmtx: directive is malformed.",
		Example: `func logf(format string, args ...any) { fmtx.Printfln(format, args) }     // wrong
func warnf(format string, args ...any) { fmtx.Printfln(format, args...) } // right`,
	},
	checkSite: checkMissingDots,
}

// checkMissingDots offers no fix, because the slice may be meant as a list.
func checkMissingDots(p *Pass, s *resolve.Site) {
	if s.PassesOwnSlice {
		name := describe.Source(p.Fset, s.Listed[0])
		p.report(s.Call.Pos(), newDiagnostic(s.Call, s.Listed[0], wrapperName, "gets "+name+" as one argument; forward them with "+name+"..."))
	}
}
