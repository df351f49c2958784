package site

import (
	"fmt"
	"go/constant"
	"go/types"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/base"
)

// A newerLanguage marks each package that depends on a formatcore whose
// language version is above the analyzer's. Each passes it on, because some
// drivers give a package only the facts of its direct imports.
type newerLanguage struct{ Version int64 }

// AFact implements [analysis.Fact].
func (*newerLanguage) AFact() {}

func (f *newerLanguage) String() string { return fmt.Sprint("language version ", f.Version) }

// readVersion returns the language version of the program's fmtx if that is above the analyzer's, and otherwise 0.
func readVersion(pass *analysis.Pass) (newer int64) {
	if own, ok := pass.Pkg.Scope().Lookup("LanguageVersion").(*types.Const); ok && pass.Pkg.Path() == base.LibraryPath+"/formatcore" {
		if version, _ := constant.Int64Val(constant.ToInt(own.Val())); version > formatcore.LanguageVersion {
			newer = version
		}
	}
	for _, imported := range pass.Pkg.Imports() {
		var fact newerLanguage
		if pass.ImportPackageFact(imported, &fact) {
			newer = fact.Version
		}
	}
	if newer != 0 {
		pass.ExportPackageFact(&newerLanguage{newer})
	}
	return newer
}
