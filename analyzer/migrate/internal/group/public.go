package group

import (
	"go/token"
	"go/types"
	"slices"
	"strings"
)

// IfUnimported is the remedy for all that other modules may use.
const IfUnimported = "if no other module imports this one, pass -unimported"

// IsPublic reports whether other modules can name an object of a package's scope.
func (m *Module) IsPublic(obj types.Object) bool {
	return obj.Exported() && obj.Parent() == obj.Pkg().Scope() && obj.Pkg().Name() != "main" && !m.isInTest(obj.Pos()) &&
		!slices.Contains(strings.Split(obj.Pkg().Path(), "/"), "internal")
}

func (m *Module) isInTest(pos token.Pos) bool {
	return strings.HasSuffix(m.Fset.PositionFor(pos, false).Filename, "_test.go")
}

// markPublic holds back each node that the public API leads to, even if an internal package declares it.
func (m *Module) markPublic() {
	seen := map[types.Type]bool{}
	var walk func(t types.Type, via types.Object)
	visit := func(obj types.Object) {
		if obj.Exported() && m.Owns(obj) && !m.isInTest(obj.Pos()) {
			walk(obj.Type(), obj)
		}
	}
	walk = func(t types.Type, via types.Object) {
		if t = types.Unalias(t); seen[t] {
			return
		}
		seen[t] = true
		if n := m.nodeOf(t); n != nil {
			n.Hold(via.Pos(), "other modules can use "+via.Name(), IfUnimported)
		}
		if named, ok := t.(*types.Named); ok {
			for arg := range named.TypeArgs().Types() {
				walk(arg, via)
			}
			if !m.Owns(named.Obj()) {
				return
			}
			for method := range named.Origin().Methods() {
				visit(method)
			}
			for param := range named.Origin().TypeParams().TypeParams() {
				walk(param, via)
			}
			t = named.Origin()
		}
		switch t := t.Underlying().(type) {
		case *types.Struct:
			for field := range t.Fields() {
				if visit(field); field.Embedded() {
					walk(field.Type(), field)
				}
			}
		case *types.Interface:
			for method := range t.Methods() {
				visit(method)
			}
		default:
			for _, part := range partsOf(t) {
				walk(part, via)
			}
		}
	}
	for _, pkg := range m.roots {
		for _, name := range pkg.Types.Scope().Names() {
			if obj := pkg.Types.Scope().Lookup(name); m.IsPublic(obj) {
				visit(obj)
			}
		}
	}
}
