package driver

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/packages"

	"github.com/fmtx/fmtx/internal/tool/catalogfiles"
	"github.com/fmtx/fmtx/internal/tool/cli"
)

type hash = [sha256.Size]byte

func hashOf(write func(w io.Writer)) (sum hash) {
	h := sha256.New()
	write(h)
	h.Sum(sum[:0])
	return sum
}

// note adds some values to a hash, in a form that no other values have.
func note(w io.Writer, label string, values ...string) {
	line := binary.AppendUvarint([]byte(label+" "), uint64(len(values)))
	for _, value := range values { // The lengths keep the values apart, which quotes would do at several times the cost.
		line = append(binary.AppendUvarint(line, uint64(len(value))), value...)
	}
	_, _ = w.Write(line)
}

// noteFile adds a file by its content or, if that cannot change unnoticed, by its size and time.
func noteFile(w io.Writer, path string, byContent bool) {
	if byContent {
		content, err := os.ReadFile(path)
		_, _ = fmt.Fprintf(w, "file %q %d %t\n", path, len(content), err == nil)
		_, _ = w.Write(content)
	} else if info, err := os.Stat(path); err == nil {
		_, _ = fmt.Fprintf(w, "stat %q %d %d\n", path, info.Size(), info.ModTime().UnixNano())
	}
}

// findBaseKeys returns false if the build of the tool is not known, so that no result may be kept.
func (r *run) findBaseKeys() bool {
	build := r.Build
	if build == "" {
		build = cli.BuildID()
	}
	var base, named strings.Builder
	note(&base, "tool", build, runtime.Version(), r.Tags, r.flag("funcs"))
	for _, name := range environmentNames {
		note(&base, name, r.environment[name])
	}
	r.Analyzer.Flags.VisitAll(func(f *flag.Flag) { note(&named, f.Name, f.Value.String()) })
	r.baseKey, r.namedKey = base.String(), named.String()
	return build != ""
}

// BuildOf returns a value for [Options.Build] from the source of a package of the running program, and of all that
// it imports. A test is linked anew after each edit, so its executable would never find a result in the cache.
func BuildOf(path string) string {
	r := &run{Options: new(Options)}
	pkgs, err := packages.Load(r.config(packages.NeedName|packages.NeedFiles|packages.NeedImports|packages.NeedDeps|packages.NeedModule), path)
	if err != nil || len(pkgs) != 1 || len(pkgs[0].GoFiles) == 0 {
		return ""
	}
	return fmt.Sprintf("%x", hashOf(func(w io.Writer) {
		for pkg := range packages.Postorder(pkgs) {
			switch module := pkg.Module; {
			case module == nil: // The Go version stands for the standard library.
			case module.Version != "" && module.Replace == nil && module.Dir != "":
				note(w, pkg.ID, module.Version)
			default:
				for _, file := range pkg.GoFiles {
					noteFile(w, file, true)
				}
			}
		}
	}))
}

// inputs are the hashes of all that the result of a unit depends on.
type inputs struct {
	resolving hash // of its types and facts
	reporting hash // of its findings, besides the above
	embedded  hash // which importers may read as catalogues
}

func (in inputs) key(isNamed bool) hash {
	if !isNamed {
		return in.resolving
	}
	return sha256.Sum256(slices.Concat(in.resolving[:], in.reporting[:]))
}

func (r *run) inputsOf(u *unit, read sources) (in inputs) {
	if r.store == nil {
		return in
	}
	byContent := !r.isImmutable(u)
	if len(u.EmbedFiles) > 0 {
		in.embedded = hashOf(func(w io.Writer) {
			for _, file := range u.EmbedFiles {
				noteFile(w, file, byContent)
			}
		})
	}
	in.resolving = hashOf(func(w io.Writer) {
		note(w, "package", r.baseKey, u.ID, u.PkgPath, u.Name, u.Dir, r.goVersionOf(u), string(in.embedded[:]))
		if m := u.Module; m != nil {
			note(w, "module", m.Path, m.Version, m.GoVersion, m.Dir)
		}
		for _, file := range slices.Concat(u.GoFiles, u.OtherFiles) {
			if content, ok := read[file]; ok {
				note(w, "source", file, strconv.Itoa(len(content)))
				_, _ = w.Write(content)
			} else {
				noteFile(w, cmp.Or(r.overlay[file], file), byContent && filepath.Ext(file) != ".syso")
			}
		}
		note(w, "left out", u.IgnoredFiles...)
		for _, imported := range u.imports {
			note(w, "import", imported.ID, string(imported.entry.Types[:]), string(imported.reach[:]))
		}
	})
	if u.isNamed {
		in.reporting = hashOf(func(w io.Writer) {
			note(w, "flags", r.namedKey)
			for _, file := range catalogfiles.Match(r.flag("catalogs"), u.Dir) {
				noteFile(w, file, true)
			}
		})
	}
	return in
}

func (u *unit) reachWith(in inputs) hash {
	return hashOf(func(w io.Writer) {
		note(w, u.ID, string(u.entry.Facts[:]), string(in.embedded[:]))
		for _, imported := range u.imports {
			_, _ = w.Write(imported.reach[:])
		}
	})
}
