package driver

import (
	"go/types"
	"maps"
	"slices"
)

// mentionedPackages returns the paths of the other packages that the exported names of a package lead to directly.
// An importer needs the types of those, and of what they mention in turn, but not those of the other imports.
func mentionedPackages(pkg *types.Package) []string {
	m := mentions{own: pkg, paths: map[string]bool{}, seen: map[types.Type]bool{}}
	for _, name := range pkg.Scope().Names() {
		if obj := pkg.Scope().Lookup(name); obj.Exported() {
			m.addType(obj.Type())
		}
	}
	return slices.Sorted(maps.Keys(m.paths))
}

type mentions struct {
	own   *types.Package
	paths map[string]bool
	seen  map[types.Type]bool
}

// addPackage reports whether the object is the package's own.
func (m mentions) addPackage(obj types.Object) (isOwn bool) {
	if obj.Pkg() != nil && obj.Pkg() != m.own {
		m.paths[obj.Pkg().Path()] = true
	}
	return obj.Pkg() == m.own
}

func (m mentions) addMember(obj types.Object) {
	m.addPackage(obj)
	m.addType(obj.Type())
}

func (m mentions) addType(t types.Type) {
	if _, isBasic := t.(*types.Basic); isBasic || m.seen[t] {
		return
	}
	m.seen[t] = true
	if generic, ok := t.(interface{ TypeParams() *types.TypeParamList }); ok {
		for param := range generic.TypeParams().TypeParams() {
			m.addType(param.Constraint())
		}
	}
	if instance, ok := t.(interface{ TypeArgs() *types.TypeList }); ok {
		for arg := range instance.TypeArgs().Types() {
			m.addType(arg)
		}
	}
	switch t := t.(type) {
	case *types.Named:
		if t != t.Origin() {
			m.addType(t.Origin())
		} else if m.addPackage(t.Obj()) {
			m.addType(t.Underlying())
			for method := range t.Methods() {
				m.addType(method.Type())
			}
		}
	case *types.Alias:
		if m.addPackage(t.Obj()) {
			m.addType(t.Origin().Rhs())
		}
	case *types.Map:
		m.addType(t.Key())
		m.addType(t.Elem())
	case interface{ Elem() types.Type }:
		m.addType(t.Elem())
	case *types.Struct:
		for field := range t.Fields() {
			m.addMember(field)
		}
	case *types.Signature:
		for _, tuple := range []*types.Tuple{t.Params(), t.Results()} {
			for v := range tuple.Variables() {
				m.addType(v.Type())
			}
		}
	case *types.Interface:
		for method := range t.ExplicitMethods() {
			m.addMember(method)
		}
		for embedded := range t.EmbeddedTypes() {
			m.addType(embedded)
		}
	case *types.Union:
		for term := range t.Terms() {
			m.addType(term.Type())
		}
	}
}
