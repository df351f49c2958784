package driver_test

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

// A state says which edits are in force. Each of them can be made and undone by itself.
type state map[string]bool

// pick returns one of two texts, and makes the edit known.
func (s state) pick(edit, without, with string) string {
	isMade := s[edit]
	if s[edit] = isMade; isMade {
		return with
	}
	return without
}

// A project gives the files and the arguments of a state. An empty file stands for none.
type project func(s state) (files map[string]string, args []string)

// bare imports nothing from outside its module, so that a run without the cache costs little.
func bare(s state) (map[string]string, []string) {
	const importBase = "\nimport \"user/base\"\n"
	return map[string]string{
			"go.mod":       "module user\n\ngo " + s.pick("go line", "1.26.0", "1.21") + "\n",
			"base/base.go": "package base\n//fmtx:format\nfunc Log(format string, args ...any) {}\nfunc Plain(format string, args ...any) {}\nfunc Other(format string, args ...any) {}\n",
			"far/far.go": "package far" + importBase + "type T struct{}\n" +
				"func (T) Log(format string, args ...any) { base." + s.pick("method two imports away", "Log", "Plain") + "(format, args...) }\n",
			"far/wrap.go":  "package far" + importBase + "func Log(format string, args ...any) { base." + s.pick("wrapper two imports away", "Log", "Plain") + "(format, args...) }\n",
			"far/types.go": "package far\ntype ID " + s.pick("type two imports away", "string", "int") + "\n",
			"near/near.go": "package near\nimport \"user/far\"\nvar Logger far.T\nvar ID far.ID\nfunc Far(format string, args ...any) { far.Log(format, args...) }\n",
			"near/wrap.go": "package near" + importBase + "func Log(format string, args ...any) { base." + s.pick("wrapper", "Log", "Plain") + "(format, args...) }\n" +
				"func _() { base.Log(\"{:d}\", \"in near\") }\n",
			"near/constant.go": "package near\nconst Format = \"" + s.pick("constant", "{:d}", "{:s}") + "\"\n",
			"near/variable.go": "package near\nfunc Text() string { return \"" + s.pick("returned format", "{:d}", "{:s}") + "\" }\n",
			"app/app.go": `package app
import ("user/base"; "user/near")
func _() {
	near.Log("{:d}", "wrapper")
	near.Far("{:d}", "far wrapper")
	near.Logger.Log("{:d}", "far method")
	base.Log("{:d}", near.ID)
	base.Log(near.Format, "constant")
	base.Log(near.Text(), "returned")
	base.Other("{:d}", "declared by a flag")
	base.Log("{}", 1, "unused")
	for range 3 {}
}
func _(formats chan string) { base.Log(<-formats, 1) }
`,
			"app/same.go":     "package app" + importBase + "func _() { base.Log(\"" + s.pick("same size and time", "{:s}", "{:d}") + "\", \"\") }\n",
			"app/added.go":    s.pick("file", "", "package app"+importBase+"func _() { base.Log(\"{\") }\n"),
			"app/tagged.go":   "//go:build extra\n\npackage app" + importBase + "func _() { base.Log(\"{\") }\n",
			"app/app_test.go": "package app" + importBase + "func _() { base.Log(\"{\") }\n",
		}, []string{
			"-tags=" + s.pick("-tags", "", "extra"),
			"-funcs=user/base.Other" + s.pick("-funcs", "", "=tcl"),
			"-disable=" + s.pick("-disable", "narrowing", "unused-arg"),
			"-unchecked=" + s.pick("-unchecked", "false", "true"),
			"-test=" + s.pick("-test", "false", "true"),
			"./app", s.pick("named or imported", "./base", "./near"),
		}
}

func catalogue(message, translation string) string {
	return fmt.Sprintf("msgid \"\"\nmsgstr \"Language: de\\n\"\n\nmsgid %q\nmsgstr %q\n", message, translation)
}

const (
	importCatalog = "\nimport \"github.com/fmtx/fmtx/catalog\"\n"
	loadCatalog   = "import \"embed\"\n//go:embed *.po\nvar files embed.FS\nvar Messages = catalog.MustLoad(files, \"*.po\", \"en\")\n"
)

// translated uses package fmt and catalogues.
func translated(s state) (map[string]string, []string) {
	return map[string]string{
		"own/own.go":   "package own" + importCatalog + loadCatalog + "func _(p *catalog.Printer) string { return p.Format(\"Own {}\", \"\") }\n",
		"own/de.po":    catalogue("Own {}", s.pick("own catalogue", "Eigen {:s}", "Eigen {:d}")),
		"i18n/i18n.go": "package i18n" + importCatalog + loadCatalog,
		"i18n/de.po":   catalogue("Far {}", s.pick("catalogue of an import", "Fern {:s}", "Fern {:d}")),
		"mid/mid.go":   "package mid\nimport _ \"user/i18n\"\n",
		"po/de.po":     catalogue("Named {}", s.pick("catalogue of -catalogs", "Benannt {:s}", "Benannt {:d}")),
		"po/added.po":  s.pick("new catalogue of -catalogs", "", catalogue("Named {}", "Neu {:d}")),
		"app/app.go": "package app" + importCatalog + `import ("fmt"; _ "user/mid")
func _(p *catalog.Printer) []string { return []string{p.Format("Far {}", ""), p.Format("Named {}", ""), fmt.Sprintf("%d", "")} }
`,
	}, []string{"-catalogs=po/*.po", "-fmt=" + s.pick("-fmt", "off", "all"), "./app", "./own"}
}

// write brings the working directory to a state, and returns its arguments. A file that keeps its size keeps its time too.
func (p project) write(t *testing.T, s state) []string {
	t.Helper()
	files, args := p(s)
	for name, content := range files {
		if content == "" {
			must(t, os.RemoveAll(name))
			continue
		}
		old, err := os.Stat(name)
		scratch.Write(t, ".", map[string]string{name: content})
		if err == nil && old.Size() == int64(len(content)) {
			must(t, os.Chtimes(name, old.ModTime(), old.ModTime()))
		}
	}
	return args
}

// drawEdits makes or undoes each edit once in each round, in a drawn order and up to a number, and compares each run with one that has no cache.
func (p project) drawEdits(t *testing.T, seed uint64, rounds, most int) {
	random, s := rand.New(rand.NewPCG(seed, 0)), state{}
	last := runWith(t, sharedCache, p.write(t, s)...).report
	edits := slices.Sorted(maps.Keys(s))
	var history []string
	for range rounds {
		random.Shuffle(len(edits), func(i, j int) { edits[i], edits[j] = edits[j], edits[i] })
		for _, edit := range edits[:min(most, len(edits))] {
			s[edit], history = !s[edit], append(history, edit)
			args := p.write(t, s)
			want := runWith(t, "off", args...).report
			expectReport(t, fmt.Sprintf("after the edits %q", history), runWith(t, sharedCache, args...).report, want)
			if want == last || strings.Contains(want, "failure: ") {
				t.Errorf("the edit %q tests nothing, since the report is\n%s", edit, want)
			}
			last = want
		}
		warm := runWith(t, sharedCache, p.write(t, s)...)
		expectReport(t, "with nothing changed", warm.report, last)
		if len(warm.analyzed) > 0 {
			t.Errorf("with nothing changed, %v were analyzed again", warm.analyzed)
		}
	}
}

func TestDrawnEditsOfCodeAndFlags(t *testing.T) {
	enterModule(t, nil)
	project(bare).drawEdits(t, 1, scratch.Size(1, 2), math.MaxInt)
}

func TestDrawnEditsOfCatalogues(t *testing.T) {
	t.Chdir(scratch.Module(t, nil))
	project(translated).drawEdits(t, 1, 1, scratch.Size(1, math.MaxInt))
}

func TestAnEditOfABodyLeavesImportersAlone(t *testing.T) {
	enterModule(t, nil)
	args := project(bare).write(t, state{})
	runWith(t, sharedCache, args...)
	scratch.Write(t, ".", map[string]string{"far/types.go": scratch.Read(t, "far/types.go") + "func _() { println() }\n"})
	if got := runWith(t, sharedCache, args...).analyzed; !slices.Equal(got, []string{"user/far"}) {
		t.Errorf("%v were analyzed, want only user/far", got)
	}
}
