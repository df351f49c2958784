// Package driver loads packages, runs the analyzer on them and caches the results, for fmtxvet,
// fmtxpo extract and fmtxtest. It compiles nothing, apart from running cgo.
//
// The go command lists the packages. Each is then a unit of work that starts once its imports are
// done, and as many run at a time as there are processors. A unit parses and type-checks its own files,
// analyzes them, and lets their syntax go. All that it leaves behind are its types as export data, its
// facts, and, if it was named, its findings. Importers share one copy of those, which is always decoded
// from the encoded form, so a result is the same whether the imports came from the cache or not. The types of an
// indirect import are decoded only if an exported name leads to them.
//
// Before it does any work, a unit looks for its result in the cache. The key is a hash of
//
//   - the build of the tool, the Go version, the environment of the build, the tags and the flag -funcs;
//   - the package's name, its module, and the names and contents of its source files and embedded files;
//   - for each import, the hash of its types, and a hash of the facts and the embedded files of all that it leads to;
//   - for a named package, also the other flags, and the catalogues that the flag -catalogs names.
//
// So an edit that changes neither the types nor the facts of a package, which have the lines of their declarations, leaves its importers alone.
// The files of the standard library and of the module cache are known by their size and time, since nothing edits them.
//
// An entry has only the hashes of the types and the facts, which are stored by themselves and read when an importer
// needs them. Whatever is missing, damaged or cannot be stored is just worked out again. A result is not stored
// if cgo failed, or if a file that it rests on was edited during the run.
package driver

import (
	"flag"
	"fmt"
	"go/token"
	"io"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/internal/tool/cli"
)

// Options are those of one run.
type Options struct {
	// Analyzer has the flags that the run heeds.
	Analyzer *analysis.Analyzer
	// Dir is where the patterns start. If it is empty, the working directory is.
	Dir   string
	Tags  string
	Tests bool
	// Build identifies the code of the analyzer. If it is empty, the running executable does.
	Build string

	// Progress, if not nil, is called from any goroutine as packages are done.
	Progress func(done, total int)
	// FactLog, if not nil, gets a line for each fact. Nothing is then taken from the cache.
	FactLog    io.Writer
	Sequential bool

	// system, if it is not empty, takes the place of GOOS.
	system string
}

// NewOptions returns options with an analyzer of their own, and adds their flags to a set.
func NewOptions(flags *flag.FlagSet) *Options {
	o := &Options{Analyzer: analyzer.New()}
	o.Analyzer.Flags.VisitAll(func(f *flag.Flag) { flags.Var(f.Value, f.Name, f.Usage) })
	flags.StringVar(&o.Tags, "tags", "", "comma-separated build `tags` to consider satisfied")
	flags.BoolVar(&o.Tests, "test", true, "check test files too")
	return o
}

func (o *Options) flag(name string) string { return o.Analyzer.Flags.Lookup(name).Value.String() }

// A run is the state of one call of [Run].
type run struct {
	*Options
	environment environment
	goFlags     cli.GoFlags
	// overlay maps the files that GOFLAGS replaces to what replaces them.
	overlay map[string]string
	// fset has the positions of all decoded types, and the files of the units that are at work.
	fset  *token.FileSet
	store *store
	units []*unit // each after its imports
	// slots has an item for each unit that is at work.
	slots chan struct{}
	// hugeLock is held by the one huge unit that is at work.
	hugeLock sync.Mutex
	// baseKey is the part of the key that all units share, and namedKey what the named ones share besides.
	baseKey, namedKey string
	facts             factCodec
	// isOutdated means that lost output was rebuilt from edited files, so that the keys of its importers no longer fit.
	isOutdated atomic.Bool

	logLock sync.Mutex
}

// Run analyzes the packages that some patterns name.
func Run(o *Options, patterns ...string) (*Result, error) {
	r := &run{Options: o, fset: token.NewFileSet(), slots: make(chan struct{}, runtime.GOMAXPROCS(0)), facts: newFactCodec(o.Analyzer)}
	if o.Sequential {
		r.slots = make(chan struct{}, 1)
	}
	if err := r.load(patterns); err != nil {
		return nil, err
	}
	var workers sync.WaitGroup
	var progress struct {
		sync.Mutex
		done int
	}
	for _, u := range r.units {
		workers.Go(func() {
			defer close(u.done)
			r.process(u)
			progress.Lock()
			defer progress.Unlock()
			if progress.done++; o.Progress != nil {
				o.Progress(progress.done, len(r.units))
			}
		})
	}
	workers.Wait()
	r.store.trim()
	return r.result(), nil
}

// process finds the result of a unit, in the cache if it is there.
func (r *run) process(u *unit) {
	for _, imported := range u.imports {
		<-imported.done
	}
	r.slots <- struct{}{}
	defer func() { <-r.slots }()

	r.watchEmbedded(u)
	u.ownStamp = r.stampOwn(u)
	sources := r.readSources(u)
	u.inputs = r.inputsOf(u, sources)
	var isCached bool
	if u.entry, isCached = r.store.entry(u.inputs.key(u.isNamed)); !isCached {
		if isHuge(u) {
			<-r.slots // Others may work while it waits.
			r.hugeLock.Lock()
			defer r.hugeLock.Unlock()
			r.slots <- struct{}{}
		}
		var out output
		u.entry, out = r.analyze(u, sources, u.isNamed)
		if u.isImported {
			u.output = out
		}
		if r.store != nil && u.entry.Failure == "" && !u.entry.hasCgoFailed && r.isUnedited(u) {
			r.store.put(u.inputs, u.entry, out, u.isNamed)
		}
	}
	u.reach = u.reachWith(u.inputs)
}

func (r *run) result() *Result {
	result := &Result{overlay: r.overlay, UnmatchedFuncs: r.Analyzer.Flags.Lookup("funcs").Value.(flag.Getter).Get().([]string)}
	isListed := map[string]bool{}
	for _, u := range r.units {
		r.addErrors(result, u, isListed)
		if u.entry.Failure != "" {
			result.Failures = append(result.Failures, fmt.Errorf("could not analyze %s: %s", u.ID, u.entry.Failure))
		}
		result.UnmatchedFuncs = slices.DeleteFunc(result.UnmatchedFuncs, func(name string) bool { return slices.Contains(u.entry.MatchedFuncs, name) })
		if !r.isImmutable(u) {
			result.addSources(u)
		}
		if u.isNamed {
			for _, explanation := range u.entry.Explanations {
				if !slices.Contains(result.Explanations, explanation) {
					result.Explanations = append(result.Explanations, explanation)
				}
			}
			for i, f := range u.entry.Findings {
				if f.Fix != nil && (!r.isEditable(u) || r.overlay[f.Fix.Edits[0].File] != "") {
					u.entry.Findings[i].Fix = nil
				}
			}
			result.Packages = append(result.Packages, Package{ID: u.ID, Findings: r.withPlaces(u.entry.Findings), Messages: u.entry.Messages, files: u.GoFiles})
		}
	}
	result.withdrawDisputed()
	return result
}
