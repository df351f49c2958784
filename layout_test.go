package fmtx_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/base"
	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

// layers lists directories from the top down. The longest one that a package lies in gives its layer, and "" is package fmtx.
var layers = [][]string{
	{"/cmd", "/fmtxtest", "/tools", "/docs", "/integration", "/internal/tool/driver", "/internal/testutil"},
	{"/analyzer"},
	{"/internal/tool"},
	{"/catalog", "/locale", ""},
	{"/formatcore"},
	{"/internal"},
}

func layerOf(path string) (layer int) {
	longest := -1
	for i, dirs := range layers {
		for _, dir := range dirs {
			if strings.HasPrefix(path+"/", base.LibraryPath+dir+"/") && len(dir) > longest {
				layer, longest = i, len(dir)
			}
		}
	}
	return layer
}

func TestImportsPointOneWay(t *testing.T) {
	for line := range strings.Lines(scratch.Must(t, ".", "go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "./...")) {
		paths := strings.Fields(line)
		for _, imported := range paths[1:] {
			if strings.HasPrefix(imported, base.LibraryPath) && layerOf(imported) < layerOf(paths[0]) {
				t.Errorf("%s imports %s, which lies above it", paths[0], imported)
			}
		}
	}
}

func TestLibraryNeedsOnlyWhatMeasuresText(t *testing.T) {
	allowed := []string{base.LibraryPath, "github.com/clipperhouse/displaywidth", "github.com/clipperhouse/uax29/v2"}
	for module := range strings.FieldsSeq(scratch.Must(t, ".", "go", "list", "-deps", "-f", "{{with .Module}}{{.Path}}{{end}}", ".")) {
		if !slices.Contains(allowed, module) {
			t.Errorf("package fmtx depends on %s", module)
		}
	}
}
