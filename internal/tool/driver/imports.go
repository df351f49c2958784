package driver

import (
	"bytes"
	"cmp"
	"errors"
	"go/types"
	"io"
	"reflect"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/gcexportdata"
	"golang.org/x/tools/go/types/objectpath"
)

// typesOf decodes the types of a unit, after those of all that they mention. So each type exists once, and all importers share it.
func (r *run) typesOf(u *unit) (*types.Package, error) {
	u.decodeTypes.Do(func() {
		data := r.blobOf(u, &u.output.types, u.entry.Types)
		switch {
		case u.PkgPath == "unsafe":
			u.decodedTypes = types.Unsafe
		case data == nil:
			u.typesErr = errors.New(cmp.Or(u.entry.Failure, errNoFiles.Error()))
		default:
			mentioned, exportData, _ := bytes.Cut(data, []byte("\n"))
			u.needs = r.neededFor(u, strings.Fields(string(mentioned)))
			if !r.decode(u, exportData) {
				u.needs = u.closure() // The data has named a further package, whose types must not exist twice.
				r.decode(u, exportData)
			}
		}
	})
	return u.decodedTypes, u.typesErr
}

// neededFor returns the units with some sorted paths among those that a unit leads to, and all that their types need.
func (r *run) neededFor(u *unit, paths []string) (needs []*unit) {
	for _, other := range u.closure() {
		if _, isMentioned := slices.BinarySearch(paths, other.PkgPath); isMentioned {
			_, _ = r.typesOf(other) // Whoever imports it reports the error.
			needs = append(append(needs, other), other.needs...)
		}
	}
	slices.SortFunc(needs, func(a, b *unit) int { return a.index - b.index })
	return slices.Compact(needs)
}

// decode sets the types of a unit, and reports whether the units that it needs were enough for that.
func (r *run) decode(u *unit, exportData []byte) (isEnough bool) {
	others := make(map[string]*types.Package, len(u.needs)+1)
	for _, other := range u.needs {
		if pkg, err := r.typesOf(other); err == nil {
			others[other.PkgPath] = pkg
		}
	}
	known := len(others)
	// With a limit, the reader allocates its copy at once.
	data := io.LimitReader(bytes.NewReader(exportData), int64(len(exportData)))
	if u.decodedTypes, u.typesErr = gcexportdata.Read(data, r.fset, others, u.PkgPath); u.typesErr == nil {
		listImports(u, others)
	}
	return len(others) <= known+1 // Reading adds the unit itself, and any package that it lacks.
}

// factsOf decodes the facts of a unit, and finds their objects.
func (r *run) factsOf(u *unit) (map[factKey]analysis.Fact, error) {
	u.decodeFacts.Do(func() {
		pkg, err := r.typesOf(u)
		if err != nil || u.entry.Facts == (hash{}) {
			return
		}
		var facts []fact
		facts, u.factsErr = r.facts.decode(r.blobOf(u, &u.output.facts, u.entry.Facts))
		u.decodedFacts = make(map[factKey]analysis.Fact, len(facts))
		for _, f := range facts {
			key := factKey{t: reflect.TypeOf(f.value)}
			if f.Path != "" {
				// Export data leaves out what no exported name leads to.
				if key.obj, err = objectpath.Object(pkg, f.Path); err != nil {
					continue
				}
			}
			u.decodedFacts[key] = f.value
		}
	})
	return u.decodedFacts, u.factsErr
}

// blobOf hands over a part of the output of a unit that is done, and works it out again if the cache has lost it.
func (r *run) blobOf(u *unit, part *[]byte, sum hash) []byte {
	if *part == nil && sum != (hash{}) {
		if *part = r.store.blob(sum); *part == nil {
			sources := r.readSources(u)
			_, u.output = r.analyze(u, sources, false)
			if hashOfBlob(*part) != sum || r.inputsOf(u, sources) != u.inputs || !r.isUnedited(u) {
				r.isOutdated.Store(true)
			}
			r.store.putBlob(u.output.types)
			r.store.putBlob(u.output.facts)
		}
	}
	blob := *part
	*part = nil
	return blob
}

// closure returns all that a unit leads to. Among those, a path names only one variant of a package.
func (u *unit) closure() []*unit {
	u.findClosure.Do(func() {
		isListed := make([]bool, u.index) // A unit comes after all that it leads to.
		list := func(others ...*unit) {
			for _, other := range others {
				if !isListed[other.index] {
					isListed[other.index] = true
					u.foundClosure = append(u.foundClosure, other)
				}
			}
		}
		for _, imported := range u.imports {
			list(imported.closure()...)
			list(imported)
		}
	})
	return u.foundClosure
}

// listImports adds the mentioned imports of a unit to those of its types. Export data lacks the package from whose type another is defined.
func listImports(u *unit, decoded map[string]*types.Package) {
	imports := u.decodedTypes.Imports()
	for _, imported := range u.imports {
		if pkg := decoded[imported.PkgPath]; pkg != nil && !slices.Contains(imports, pkg) {
			imports = append(imports, pkg)
		}
	}
	u.decodedTypes.SetImports(imports)
}
