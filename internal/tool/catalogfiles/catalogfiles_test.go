package catalogfiles

import (
	"path/filepath"
	"slices"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

func TestAPatternStartsAtTheRootOfTheModule(t *testing.T) {
	top := t.TempDir()
	scratch.Write(t, top, map[string]string{"po/de.po": "", "[app]/go.mod": "", "[app]/po/fr.po": "", "[app]/cmd/here/sv.po": ""})
	pkg := filepath.Join(top, "[app]/cmd")
	t.Chdir(pkg)
	for pattern, want := range map[string]string{
		"po/*.po": "[app]/po/fr.po", "../po/*.po": "po/de.po", "./cmd/../../po/de.po": "po/de.po",
		filepath.Join(top, "po/*.po"): "po/de.po", "here/*.po": "[app]/cmd/here/sv.po",
	} {
		if got := Match(pattern, pkg); !slices.Equal(got, []string{filepath.Join(top, want)}) {
			t.Errorf("%s matches %q, want %s", pattern, got, want)
		}
	}
}
