package driver

import (
	"bytes"
	"cmp"
	"encoding/gob"
	"fmt"
	"go/types"
	"io"
	"reflect"
	"slices"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/types/objectpath"
)

// A fact is about the object with a path in some package, or about that package if the path is empty.
type fact struct {
	factHeader
	value analysis.Fact
}

type factHeader struct {
	Path objectpath.Path
	Type int // the index among the types of the codec
}

// A factCodec encodes the facts of an analyzer and of those that it requires.
type factCodec struct{ types []reflect.Type }

func newFactCodec(a *analysis.Analyzer) (c factCodec) {
	c.add(a)
	// Package gob numbers types as it first meets them. A fixed order gives equal facts equal hashes in every run.
	encoder := gob.NewEncoder(io.Discard)
	_ = encoder.Encode([]factHeader{})
	for _, t := range c.types {
		_ = encoder.Encode(reflect.New(t.Elem()).Interface())
	}
	return c
}

func (c *factCodec) add(a *analysis.Analyzer) {
	for _, f := range a.FactTypes {
		if !slices.Contains(c.types, reflect.TypeOf(f)) {
			c.types = append(c.types, reflect.TypeOf(f))
		}
	}
	for _, required := range a.Requires {
		c.add(required)
	}
}

func (c factCodec) encode(facts []fact) ([]byte, error) {
	if len(facts) == 0 {
		return nil, nil
	}
	slices.SortFunc(facts, func(a, b fact) int { return cmp.Or(cmp.Compare(a.Path, b.Path), a.Type-b.Type) })
	headers := make([]factHeader, len(facts))
	for i, f := range facts {
		headers[i] = f.factHeader
	}
	var data bytes.Buffer
	encoder := gob.NewEncoder(&data)
	err := encoder.Encode(headers)
	for i := 0; err == nil && i < len(facts); i++ {
		err = encoder.Encode(facts[i].value)
	}
	return data.Bytes(), err
}

func (c factCodec) decode(data []byte) ([]fact, error) {
	var headers []factHeader
	decoder := gob.NewDecoder(bytes.NewReader(data))
	err := decoder.Decode(&headers)
	facts := make([]fact, len(headers))
	for i := 0; err == nil && i < len(facts); i++ {
		facts[i] = fact{headers[i], reflect.New(c.types[headers[i].Type].Elem()).Interface().(analysis.Fact)}
		err = decoder.Decode(facts[i].value)
	}
	if err != nil {
		return nil, fmt.Errorf("decoding facts: %w", err)
	}
	return facts, nil
}

// A factSet has the facts that the analysis of one package can see.
type factSet struct {
	*checked
	known map[factKey]analysis.Fact // its own
	own   []factKey
	units map[string]*unit // all that the package leads to, by their paths
	err   error
}

type factKey struct {
	obj types.Object // nil for the package itself
	t   reflect.Type
}

func newFactSet(c *checked) *factSet {
	units := make(map[string]*unit, len(c.closure()))
	for _, u := range c.closure() {
		units[u.PkgPath] = u
	}
	return &factSet{checked: c, known: map[factKey]analysis.Fact{}, units: units}
}

func (s *factSet) get(pkg *types.Package, obj types.Object, into analysis.Fact) bool {
	facts := s.known
	if pkg != s.pkg {
		if pkg == nil || s.units[pkg.Path()] == nil {
			return false
		}
		var err error
		facts, err = s.run.factsOf(s.units[pkg.Path()])
		s.err = cmp.Or(s.err, err)
	}
	found, ok := facts[factKey{obj, reflect.TypeOf(into)}]
	if ok {
		reflect.ValueOf(into).Elem().Set(reflect.ValueOf(found).Elem())
	}
	return ok
}

func (s *factSet) importObjectFact(obj types.Object, into analysis.Fact) bool {
	return s.get(obj.Pkg(), obj, into)
}

func (s *factSet) importPackageFact(pkg *types.Package, into analysis.Fact) bool {
	return s.get(pkg, nil, into)
}

func (s *factSet) exportPackageFact(f analysis.Fact) { s.exportObjectFact(nil, f) }

func (s *factSet) exportObjectFact(obj types.Object, f analysis.Fact) {
	key := factKey{obj, reflect.TypeOf(f)}
	if s.known[key] == nil {
		s.own = append(s.own, key)
	}
	s.known[key] = f
	if s.run.FactLog != nil {
		s.run.logLock.Lock()
		defer s.run.logLock.Unlock()
		about := fmt.Sprint("package ", s.pkg.Path())
		if obj != nil {
			about = fmt.Sprint(s.fset.Position(obj.Pos()), ": object ", types.ObjectString(obj, (*types.Package).Name))
		}
		_, _ = fmt.Fprintln(s.run.FactLog, about, "has fact", f)
	}
}

// encode returns the package's own facts, apart from those about objects that no other package can reach.
func (s *factSet) encode() []byte {
	var paths objectpath.Encoder
	var facts []fact
	for _, key := range s.own {
		f := fact{factHeader{Type: slices.Index(s.run.facts.types, key.t)}, s.known[key]}
		if key.obj != nil {
			var err error
			if f.Path, err = paths.For(key.obj); err != nil {
				continue
			}
		}
		facts = append(facts, f)
	}
	data, err := s.run.facts.encode(facts)
	s.err = cmp.Or(s.err, err)
	return data
}
