package driver

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"go/types"
	goversion "go/version"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"golang.org/x/mod/modfile"

	"github.com/fmtx/fmtx/internal/tool/catalogfiles"
	"github.com/fmtx/fmtx/internal/tool/cli"
	"github.com/fmtx/fmtx/internal/tool/rewrite"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/packages"
)

// A unit is a package, or its variant for some tests.
type unit struct {
	*packages.Package
	index               int     // among the units of the run
	imports             []*unit // in the order of their paths
	byPath              map[string]*unit
	isNamed, isImported bool

	findClosure  sync.Once
	foundClosure []*unit

	// These are set before done is closed.
	inputs inputs
	// embedders are the units with embedded files that can be edited, among this one and all that it leads to.
	embedders []*unit
	stamp     hash // of the sizes and times that its embedded files had before they were read
	ownStamp  hash // the same for its sources, and for the catalogues that the flag -catalogs names
	entry     entry
	reach     hash // of the facts and the embedded files of the unit and of all that it imports
	done      chan struct{}

	// output is dropped once it is decoded. The facts are decoded only after the types, so the two never touch it at once.
	output output

	// These are what importers see. Each is decoded when the first asks for it, and never changes then.
	decodeTypes, decodeFacts sync.Once
	decodedTypes             *types.Package
	needs                    []*unit // those whose types its own may refer to
	decodedFacts             map[factKey]analysis.Fact
	typesErr, factsErr       error
}

// An environment has the settings of the go command on which a result may depend.
type environment map[string]string

var environmentNames = []string{
	"GOVERSION", "GOROOT", "GOMODCACHE", "GOOS", "GOARCH", "GOFLAGS", "GOEXPERIMENT",
	"CGO_ENABLED", "CC", "CGO_CFLAGS", "CGO_CPPFLAGS",
}

// settings returns the environment of the go command.
func (o *Options) settings() []string {
	if o.system == "" {
		return os.Environ()
	}
	return append(os.Environ(), "GOOS="+o.system)
}

func (o *Options) readEnvironment() (env environment, err error) {
	var complaint bytes.Buffer
	command := exec.Command("go", append([]string{"env", "-json"}, environmentNames...)...)
	command.Dir, command.Env, command.Stderr = o.Dir, o.settings(), &complaint
	out, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("go env: %w: %s", err, bytes.TrimSpace(complaint.Bytes()))
	}
	return env, json.Unmarshal(out, &env)
}

func (r *run) config(mode packages.LoadMode) *packages.Config {
	config := &packages.Config{Mode: mode, Dir: r.Dir, Env: r.settings()}
	r.goFlags.MoveModfile(config)
	if r.Tags != "" {
		config.BuildFlags = append(config.BuildFlags, "-tags="+r.Tags)
	}
	return config
}

var errNoPackages = errors.New("matched no packages")

// load lists the units, and meanwhile finds what their keys share.
func (r *run) load(patterns []string) error {
	var err error
	if r.environment, err = r.readEnvironment(); err != nil {
		return err
	}
	r.goFlags = cli.SplitGoFlags(r.environment["GOFLAGS"])
	if err := cmp.Or(cli.CheckGoVersion(r.environment["GOVERSION"]), r.readOverlay()); err != nil {
		return err
	}
	var prepared sync.WaitGroup
	if r.FactLog == nil {
		prepared.Go(r.openStore)
	}
	config := r.config(packages.NeedName | packages.NeedFiles | packages.NeedEmbedFiles | packages.NeedImports | packages.NeedDeps | packages.NeedModule)
	config.Tests = r.Tests
	named, err := packages.Load(config, patterns...)
	prepared.Wait()
	switch {
	case err != nil:
		return err
	case len(named) == 0:
		return fmt.Errorf("%s %w", strings.Join(patterns, " "), errNoPackages)
	}
	named = slices.DeleteFunc(named, IsTestMain) // It imports much that nothing else needs.

	units := map[*packages.Package]*unit{}
	for pkg := range packages.Postorder(named) {
		u := &unit{Package: pkg, index: len(r.units), byPath: map[string]*unit{}, done: make(chan struct{})}
		for _, path := range slices.Sorted(maps.Keys(pkg.Imports)) {
			// An import that closes a cycle has no unit yet, and the go command has reported it.
			if imported := units[pkg.Imports[path]]; imported != nil {
				u.imports, u.byPath[path] = append(u.imports, imported), imported
				imported.isImported = true
			}
		}
		units[pkg] = u
		r.units = append(r.units, u)
	}
	for _, pkg := range named {
		units[pkg].isNamed = true
	}
	return nil
}

func (r *run) isStandard(u *unit) bool { return isBelow(u.Dir, r.environment["GOROOT"]) }

// isImmutable reports whether a package lies where nothing is edited.
func (r *run) isImmutable(u *unit) bool {
	return r.isStandard(u) || isBelow(u.Dir, r.environment["GOMODCACHE"])
}

// isEditable reports whether a fix may change a package. As for go fix, that is so only in a main module, or outside any module.
func (r *run) isEditable(u *unit) bool { return !r.isImmutable(u) && rewrite.MayEdit(u.Package) }

// goVersionOf returns that of a package's module. For files that are named one by one, the go command gives no module.
func (r *run) goVersionOf(u *unit) string {
	if u.Module != nil && u.Module.GoVersion != "" {
		return "go" + u.Module.GoVersion
	}
	if u.Module != nil || !strings.HasPrefix(u.PkgPath, "command-line-arguments") || len(u.GoFiles) == 0 {
		return ""
	}
	path := filepath.Join(catalogfiles.ModuleRoot(filepath.Dir(u.GoFiles[0])), "go.mod")
	if other := r.goFlags.Value("modfile"); other != "" {
		path = r.absolute(other)
	}
	content, _ := r.readFile(path)
	if module, err := modfile.ParseLax(path, content, nil); err == nil && module.Go != nil {
		return "go" + module.Go.Version
	}
	return goversion.Lang(r.environment["GOVERSION"])
}

func isBelow(path, dir string) bool {
	return dir != "" && strings.HasPrefix(path, filepath.Clean(dir)+string(filepath.Separator))
}

// cgoFiles runs cgo on a package, and returns the files to read in place of its own.
func (r *run) cgoFiles(u *unit) ([]string, error) {
	patterns := []string{u.PkgPath}
	if u.PkgPath == "command-line-arguments" {
		patterns = slices.DeleteFunc(slices.Clone(u.GoFiles), func(file string) bool { return strings.HasSuffix(file, "_test.go") })
	}
	pkgs, err := packages.Load(r.config(packages.NeedFiles|packages.NeedCompiledGoFiles), patterns...)
	switch {
	case err != nil:
		return nil, err
	case len(pkgs) != 1:
		return nil, fmt.Errorf("cgo gives no files for %s", u.PkgPath)
	case len(pkgs[0].Errors) > 0:
		return nil, pkgs[0].Errors[0]
	}
	tests := slices.DeleteFunc(slices.Clone(u.GoFiles), func(file string) bool { return slices.Contains(pkgs[0].GoFiles, file) })
	return append(pkgs[0].CompiledGoFiles, tests...), nil
}

// IsTestMain reports whether a package is the main package that the go command generates for a test.
func IsTestMain(pkg *packages.Package) bool {
	return pkg.Name == "main" && strings.HasSuffix(pkg.ID, ".test") && len(pkg.Errors) == 0 &&
		!slices.ContainsFunc(pkg.GoFiles, func(file string) bool { return filepath.Ext(file) == ".go" })
}
