package resolve

import (
	"fmt"
	"go/constant"
	"go/types"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/importpath"
)

// A newerLanguage marks each package that depends on a formatcore whose
// language version is above the analyzer's. Each passes it on, because some
// drivers give a package only the facts of its direct imports.
type newerLanguage struct{ Version int64 }

// AFact implements [analysis.Fact].
func (*newerLanguage) AFact() {}

func (f *newerLanguage) String() string { return fmt.Sprint("language version ", f.Version) }

func (r *Resolver) readVersion() {
	if own, ok := r.pass.Pkg.Scope().Lookup("LanguageVersion").(*types.Const); ok && r.pass.Pkg.Path() == importpath.Library+"/formatcore" {
		if version, _ := constant.Int64Val(constant.ToInt(own.Val())); version > formatcore.LanguageVersion {
			r.newer.Version = version
		}
	}
	for _, imported := range r.pass.Pkg.Imports() {
		var fact newerLanguage
		if r.pass.ImportPackageFact(imported, &fact) {
			r.newer = fact
		}
	}
	if r.newer.Version != 0 {
		r.pass.ExportPackageFact(&newerLanguage{r.newer.Version})
	}
}

// NewerVersion returns the language version of the program's fmtx if that is
// above the analyzer's, and otherwise 0.
func (r *Resolver) NewerVersion() int64 { return r.newer.Version }
