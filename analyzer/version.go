package analyzer

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/types"

	"golang.org/x/tools/go/ast/inspector"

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

func (c *checker) readVersion() {
	if own, ok := c.Pkg.Scope().Lookup("LanguageVersion").(*types.Const); ok && c.Pkg.Path() == importpath.Library+"/formatcore" {
		if version, _ := constant.Int64Val(constant.ToInt(own.Val())); version > formatcore.LanguageVersion {
			c.newer.Version = version
		}
	}
	for _, imported := range c.Pkg.Imports() {
		var fact newerLanguage
		if c.ImportPackageFact(imported, &fact) {
			c.newer = fact
		}
	}
	if c.isOutdated() {
		c.ExportPackageFact(&newerLanguage{c.newer.Version})
	}
}

// isOutdated reports whether the program may use what this analyzer does not
// know, so that any finding could be a false alarm.
func (c *checker) isOutdated() bool { return c.newer.Version != 0 }

// reportOutdated says so once, at the first call that would be checked.
func (c *checker) reportOutdated() {
	// Some drivers drop what is said of a generated file, so those come last.
	var written, generated []inspector.Cursor
	for file := range c.root.Children() {
		if ast.IsGenerated(file.Node().(*ast.File)) {
			generated = append(generated, file)
		} else {
			written = append(written, file)
		}
	}
	for _, file := range append(written, generated...) {
		for at := range file.Preorder((*ast.CallExpr)(nil)) {
			if s, ok := c.site(at); ok {
				c.report(s.call, newDiagnostic(s.call, s.call.Fun, versionRule, fmt.Sprintf(
					"is not checked, nor is the rest of this package: the program's fmtx has language version %d, "+
						"and this analyzer only %d; rebuild it from the program's fmtx",
					c.newer.Version, formatcore.LanguageVersion)))
				return
			}
		}
	}
}
