package resolve

import (
	"cmp"
	"fmt"
	"go/types"
	"slices"
	"strconv"
)

// An implementationsFact lists the types, of a package and of all that it
// imports, that have a method with a format and a list of arguments. Each package
// passes it on, because some drivers give only the facts of direct imports.
type implementationsFact struct{ Types []implementation }

// AFact implements [analysis.Fact].
func (*implementationsFact) AFact() {}

func (f *implementationsFact) String() string {
	return fmt.Sprint(len(f.Types), " types that may format")
}

// An implementation is a type that may be behind an interface.
type implementation struct {
	Name    string
	Methods []string // all of them, as methodKey gives them, sorted
	Loggers []loggingMethod
}

// A loggingMethod takes a string and then a list of arguments.
type loggingMethod struct {
	Key     string
	Wrapper *wrapperFact // nil if it is no wrapper

	own *types.Func // set instead, for a type of this package
}

// methodKey leaves out the types of the parameters, which a generic type does not fix.
func methodKey(fn *types.Func) string {
	return fn.Id() + "/" + strconv.Itoa(fn.Signature().Params().Len()) + "/" + strconv.Itoa(fn.Signature().Results().Len())
}

func takesFormatAndArgs(t types.Type) bool {
	_, ok := declaredFact(t, 0)
	return ok
}

// implementations returns the types that this package knows of.
func (r *Resolver) implementations() []implementation {
	if r.implementers != nil {
		return r.implementers
	}
	all := []implementation{}
	for _, imported := range r.pass.Pkg.Imports() {
		var fact implementationsFact
		if r.pass.ImportPackageFact(imported, &fact) {
			all = append(all, fact.Types...)
		}
	}
	for _, name := range r.pass.Pkg.Scope().Names() {
		if declared, ok := r.pass.Pkg.Scope().Lookup(name).(*types.TypeName); ok && !declared.IsAlias() && mayLog(declared.Type()) {
			if own := describeImplementation(declared); len(own.Loggers) > 0 {
				all = append(all, own)
			}
		}
	}
	slices.SortFunc(all, func(a, b implementation) int { return cmp.Compare(a.Name, b.Name) })
	r.implementers = slices.CompactFunc(all, func(a, b implementation) bool { return a.Name == b.Name })
	return r.implementers
}

// mayLog spares most types the making of a method set.
func mayLog(t types.Type) bool {
	named, ok := t.(*types.Named)
	if !ok {
		return false
	}
	for method := range named.Methods() {
		if takesFormatAndArgs(method.Type()) {
			return true
		}
	}
	s, _ := named.Underlying().(*types.Struct)
	return s != nil && slices.ContainsFunc(slices.Collect(s.Fields()), (*types.Var).Embedded)
}

func describeImplementation(declared *types.TypeName) implementation {
	result := implementation{Name: declared.Pkg().Path() + "." + declared.Name()}
	for selection := range types.NewMethodSet(types.NewPointer(declared.Type())).Methods() {
		fn := selection.Obj().(*types.Func)
		result.Methods = append(result.Methods, methodKey(fn))
		// A method of an embedded interface only hands on to some other implementation.
		if takesFormatAndArgs(fn.Type()) && !isAbstract(fn) {
			result.Loggers = append(result.Loggers, loggingMethod{Key: methodKey(fn), own: fn})
		}
	}
	slices.Sort(result.Methods)
	return result
}

func isAbstract(fn *types.Func) bool {
	return fn.Signature().Recv() != nil && types.IsInterface(fn.Signature().Recv().Type())
}

func (r *Resolver) wrapperOf(method loggingMethod) *wrapperFact {
	if method.own == nil {
		return method.Wrapper
	}
	callee, formats := r.calleeNamed(method.own, r.root, "")
	if !formats || callee.DialectAt != absent || callee.TemplateAt != absent {
		return nil
	}
	return &callee.wrapperFact
}

// An interfaceMethod is a method together with the interface that it is called on.
type interfaceMethod struct {
	iface  *types.Interface
	method *types.Func
}

// implemented returns how an interface method formats, if every known implementation does so alike.
func (r *Resolver) implemented(called interfaceMethod) (merged *wrapperFact) {
	if verdict, ok := r.interfaces[called]; ok {
		return verdict
	}
	key, undecidedAtFirst := methodKey(called.method), r.wrappers.undecided
	for _, candidate := range r.implementations() {
		i := slices.IndexFunc(candidate.Loggers, func(m loggingMethod) bool { return m.Key == key })
		if i < 0 || !candidate.implements(called.iface) {
			continue
		}
		undecided := r.wrappers.undecided
		f := r.wrapperOf(candidate.Loggers[i])
		switch {
		case f == nil && r.wrappers.undecided > undecided: // It hands on to the same interface.
		case f == nil || merged != nil && !merged.absorb(*f):
			r.interfaces[called] = nil
			return nil
		case merged == nil:
			merged = new(*f)
		}
	}
	if r.wrappers.undecided == undecidedAtFirst {
		r.interfaces[called] = merged
	}
	return merged
}

func (t implementation) implements(iface *types.Interface) bool {
	for method := range iface.Methods() {
		if _, has := slices.BinarySearch(t.Methods, methodKey(method)); !has {
			return false
		}
	}
	return true
}

func (r *Resolver) exportImplementations() {
	all := slices.Clone(r.implementations())
	for i := range all {
		all[i].Loggers = slices.Clone(all[i].Loggers)
		for j, method := range all[i].Loggers {
			all[i].Loggers[j] = loggingMethod{Key: method.Key, Wrapper: r.wrapperOf(method)}
		}
	}
	if len(all) > 0 {
		r.pass.ExportPackageFact(&implementationsFact{all})
	}
}
