package rules

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/known"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/importpath"
)

// checkBracesInStandardCall looks for a brace field in a format of the standard library, or in
// the first string that it prints without a format.
func checkBracesInStandardCall(p *Pass, s *site.Site) {
	if !s.IsSpelledOut || len(s.Formats) != 1 || !known.IsStandardPrinter(typeutil.Callee(p.TypesInfo, s.Call)) {
		return
	}
	var findings []formatcore.Finding
	switch text := s.Formats[0].Text.String(); {
	case s.OnlyLanguage() == language.Printf && p.isConstant(s):
		findings = formatcore.CheckPrintf(text, len(s.Operands))
	case s.OnlyLanguage() == language.Print && len(s.Operands) > 1 && importsLibrary(p.Pkg): // Elsewhere, nobody has a reason to write a field.
		findings = formatcore.CheckPrint(text, len(s.Operands)-1)
	}
	for _, finding := range findings {
		p.reportOn(s, p.diagnostic(s.Call, verdict{finding, s.Formats[0]}))
	}
}

func importsLibrary(pkg *types.Package) bool {
	return slices.ContainsFunc(pkg.Imports(), func(imported *types.Package) bool { return imported.Path() == importpath.Library })
}
