package rules

import (
	"fmt"
	"go/ast"
	"slices"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// reportOutdated takes the place of all checks of calls into fmtx, whose findings
// could be false alarms. It reports once, at the first call that would be checked.
func reportOutdated(p *Pass) {
	// Some drivers drop what is said of a generated file, so those come last.
	isGenerated := func(file inspector.Cursor) bool { return ast.IsGenerated(file.Node().(*ast.File)) }
	for _, file := range append(slices.DeleteFunc(slices.Clone(p.sites.Files), isGenerated), p.sites.Files...) {
		for at := range file.Preorder((*ast.CallExpr)(nil)) {
			if s, ok := p.sites.Site(at); ok && s.Properties().OfLibrary {
				p.report(s.Call.Pos(), newDiagnostic(s.Call, s.Call.Fun, rule.Version, fmt.Sprintf(
					"is not checked, nor is any other call into fmtx in this package: the program's fmtx has language version %d, "+
						"and this analyzer only %d; rebuild it from the program's fmtx",
					p.sites.NewerVersion, formatcore.LanguageVersion)))
				return
			}
		}
	}
}
