package group

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/packages"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

const unfollowed = "keep it in a variable, a field or a parameter of its own type"

// A transfer is a [flow.Transfer] with its file.
type transfer struct {
	flow.Transfer
	file *File
}

func (t transfer) pos() token.Pos { return t.At.Node().Pos() }

// followValues joins the nodes that a value passes between.
func (m *Module) followValues() {
	var boxed, asserted []transfer
	for _, file := range m.Files {
		index := flow.NewIndex(file.Info, []inspector.Cursor{file.At})
		transfers := index.Transfers(func(to types.Type) bool { return to != nil })
		for at := range file.At.Preorder((*ast.CallExpr)(nil)) {
			if call := at.Node().(*ast.CallExpr); file.Callee(call) == "copy" && len(call.Args) == 2 {
				transfers = append(transfers, flow.Transfer{At: at, From: file.Info.TypeOf(call.Args[1]), To: file.Info.TypeOf(call.Args[0])})
			}
		}
		for _, found := range transfers {
			t := transfer{found, file}
			switch {
			case t.IsAssertion && types.IsInterface(t.To):
				asserted = append(asserted, t)
			case t.IsAssertion:
				m.holdAll(t.To, false, t.pos(), "this function comes out of an interface value, where fmtxfix cannot follow it")
				continue
			case types.IsInterface(t.To):
				boxed = append(boxed, t)
				m.holdAll(t.From, types.NewMethodSet(t.To).Len() == 0, t.pos(), "this function goes into an interface value, where fmtxfix cannot follow it")
				// Reflection may set an interface through a pointer that it gets, as errors.As does.
				if pointer, ok := t.From.Underlying().(*types.Pointer); ok && types.IsInterface(pointer.Elem()) {
					asserted = append(asserted, transfer{flow.Transfer{At: t.At, From: t.To, To: pointer.Elem()}, file})
				}
			}
			m.match(t, t.From, t.To, 0)
		}
	}
	for _, t := range asserted {
		m.followAssertion(t, boxed)
	}
	m.followAssertionsOfOtherModules(boxed)
}

func (m *Module) holdAll(t types.Type, withDeclared bool, pos token.Pos, reason string) {
	eachSignature(t, withDeclared, func(sig *types.Signature) {
		if n := m.nodeOf(sig); n != nil {
			n.Hold(pos, reason, unfollowed)
		}
	})
}

// match joins the nodes at the same places in two types.
func (m *Module) match(t transfer, from, to types.Type, depth int) {
	const deepEnough = 32 // Only generic types can go on for ever.
	if from, to = types.Unalias(from), types.Unalias(to); from == to || depth > deepEnough {
		return
	}
	a, isNamed := from.(*types.Named)
	if b, ok := to.(*types.Named); ok && isNamed && a.Obj().Pos() == b.Obj().Pos() {
		for i := range min(a.TypeArgs().Len(), b.TypeArgs().Len()) {
			m.match(t, a.TypeArgs().At(i), b.TypeArgs().At(i), depth+1)
		}
		return
	}
	if iface, ok := to.Underlying().(*types.Interface); ok {
		for method := range iface.Methods() {
			if found := methodOf(from, method); found != nil {
				m.match(t, found.Type(), method.Type(), depth+1)
			}
		}
		return
	}
	if signatureOf(from) != nil && signatureOf(to) != nil {
		m.connect(t, from, to, depth == 0)
	}
	if sources, targets := partsOf(from), partsOf(to); len(sources) == len(targets) {
		for i := range sources {
			m.match(t, sources[i], targets[i], depth+1)
		}
	}
}

// methodOf goes by the name, since the variants of a package for its tests have types of their own.
func methodOf(t types.Type, like *types.Func) *types.Func {
	found, _, _ := types.LookupFieldOrMethod(t, true, like.Pkg(), like.Name())
	method, _ := found.(*types.Func)
	return method
}

// connect joins two nodes, or holds back the one whose partner is of another module.
func (m *Module) connect(t transfer, from, to types.Type, isWholeValue bool) {
	source, target := m.nodeOf(from), m.nodeOf(to)
	if source != nil && target != nil {
		source.join(target)
		return
	}
	switch text := t.file.sourceOf(t.At.Node()); {
	case source != nil:
		remedy := `hand over a type of its own, whose methods call these with "%s" and the result of fmt.Sprintf`
		if isWholeValue {
			remedy = "hand over this instead: " + bridge(t.file, text, signatureOf(from), true, source.onlyWraps())
		}
		// A literal that only passes its format on can be the bridge itself.
		if source.literal != nil && len(source.Forwards) == 1 && source.Forwards[0].Kind == ToMember {
			f := source.Forwards[0]
			remedy = fmt.Sprintf("in line %d, write %s", m.Fset.Position(f.At.Node().Pos()).Line, f.BridgeOf(&source.Group, f.At, f.Format.ParentEdgeIndex()))
		}
		reason := fmt.Sprintf("%s is handed to %s, which writes printf's verbs", text, listOf(signatureOf(to)).Pkg().Path())
		source.HoldBy(Obstacle{Pos: t.pos(), Reason: reason, Remedy: remedy, IsBridge: true})
	case target != nil:
		remedy := "put it inside a type of this module, whose methods pass their format and arguments on to it"
		if isWholeValue {
			remedy = "write this instead: " + bridge(t.file, text, signatureOf(from), false, false)
		}
		target.Hold(t.pos(), fmt.Sprintf("%s formats in %s, which reads printf's verbs", text, listOf(signatureOf(from)).Pkg().Path()), remedy)
	}
}

// hasMethodsOf reports whether a value of some type may pass an assertion to an interface.
func hasMethodsOf(t, iface types.Type) bool {
	return !slices.ContainsFunc(slices.Collect(iface.Underlying().(*types.Interface).Methods()), func(method *types.Func) bool {
		found := methodOf(t, method)
		return found == nil || found.Signature().Params().Len() != method.Signature().Params().Len()
	})
}

// gainsFormats reports whether an assertion gives access to a method that may format.
func gainsFormats(t flow.Transfer) bool {
	iface, ok := t.To.Underlying().(*types.Interface)
	return ok && slices.ContainsFunc(slices.Collect(iface.Methods()), func(method *types.Func) (gains bool) {
		eachSignature(method.Type(), true, func(*types.Signature) { gains = methodOf(t.From, method) == nil })
		return gains
	})
}

// followAssertion joins an interface to each type that is in some interface value, and to each of another module, if they have its methods.
func (m *Module) followAssertion(assertion transfer, boxed []transfer) {
	if !gainsFormats(assertion.Transfer) {
		return
	}
	for _, t := range boxed {
		if hasMethodsOf(t.From, assertion.To) {
			m.match(t, t.From, assertion.To, 1)
		}
	}
	for pkg := range packages.Postorder(m.roots) {
		for _, name := range pkg.Types.Scope().Names() {
			declared, ok := pkg.Types.Scope().Lookup(name).(*types.TypeName)
			if ok && !m.Owns(declared) && !types.IsInterface(declared.Type()) && hasMethodsOf(declared.Type(), assertion.To) && hasMethodsOf(declared.Type(), assertion.From) {
				for method := range assertion.To.Underlying().(*types.Interface).Methods() {
					if n := m.nodeOf(method.Type()); n != nil {
						n.Hold(assertion.pos(), fmt.Sprintf("a %s.%s would pass this assertion too", pkg.Name, name), "give the interface an unexported method")
					}
				}
				return
			}
		}
	}
}

// followAssertionsOfOtherModules holds back the methods that another module may find in an interface value that it is given.
func (m *Module) followAssertionsOfOtherModules(boxed []transfer) {
	leaves := map[string]bool{} // the interfaces of the module whose values may leave it
	mayLeave := func(t transfer) bool {
		named, ok := types.Unalias(t.To).(*types.Named)
		return !ok || !m.Owns(named.Obj()) || leaves[t.To.String()]
	}
	for isGrowing := true; isGrowing; {
		isGrowing = false
		for _, t := range boxed {
			if types.IsInterface(t.From) && mayLeave(t) && !leaves[t.From.String()] {
				leaves[t.From.String()], isGrowing = true, true
			}
		}
	}
	for pkg := range packages.Postorder(m.roots) {
		if m.isOwn[pkg.PkgPath] || pkg.TypesInfo == nil {
			continue
		}
		index := flow.NewIndex(pkg.TypesInfo, slices.Collect(inspector.New(pkg.Syntax).Root().Children()))
		for _, assertion := range index.Transfers(func(to types.Type) bool { return to != nil && types.IsInterface(to) }) {
			if !assertion.IsAssertion || !gainsFormats(assertion) {
				continue
			}
			for _, t := range boxed {
				if mayLeave(t) && hasMethodsOf(t.From, assertion.To) && hasMethodsOf(t.From, assertion.From) {
					m.match(t, t.From, assertion.To, 1)
				}
			}
		}
	}
}
