package rules

import (
	"fmt"
	"go/ast"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/rule"
)

// reportOutdated takes the place of all checks of calls into fmtx, whose findings
// could be false alarms. It reports once, at the first call that would be checked.
func reportOutdated(p *Pass) {
	// Some drivers drop what is said of a generated file, so those come last.
	var written, generated []inspector.Cursor
	for _, file := range p.sites.Files {
		if ast.IsGenerated(file.Node().(*ast.File)) {
			generated = append(generated, file)
		} else {
			written = append(written, file)
		}
	}
	for _, file := range append(written, generated...) {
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
