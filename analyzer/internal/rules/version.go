package rules

import (
	"fmt"
	"go/ast"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/formatcore"
)

const versionName = "version"

var version = Rule{Rule: formatcore.Rule{
	Name: versionName, Severity: Note,
	Description: "The program's fmtx has a newer grammar than this analyzer, so nothing is checked.",
	Example: `go get github.com/fmtx/fmtx@latest
fmtxvet ./... # an older build: run go tool fmtxvet ./... instead`,
}}

// reportOutdated takes the place of all other rules, whose findings could be
// false alarms. It reports once, at the first call that would be checked.
func reportOutdated(p *Pass) {
	// Some drivers drop what is said of a generated file, so those come last.
	var written, generated []inspector.Cursor
	for file := range p.root.Children() {
		if ast.IsGenerated(file.Node().(*ast.File)) {
			generated = append(generated, file)
		} else {
			written = append(written, file)
		}
	}
	for _, file := range append(written, generated...) {
		for at := range file.Preorder((*ast.CallExpr)(nil)) {
			if s, ok := p.resolver.Site(at); ok {
				p.report(s.Call.Pos(), newDiagnostic(s.Call, s.Call.Fun, versionName, fmt.Sprintf(
					"is not checked, nor is the rest of this package: the program's fmtx has language version %d, "+
						"and this analyzer only %d; rebuild it from the program's fmtx",
					p.resolver.NewerVersion(), formatcore.LanguageVersion)))
				return
			}
		}
	}
}
