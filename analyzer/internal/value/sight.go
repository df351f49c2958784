package value

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/internal/base"
)

// sight says which code besides this package's own statements may set its fields,
// or implement its interfaces. Each part is found when it is first needed.
type sight struct {
	open      *reach // from the package's exported names
	reflected *reach // from what is put into an interface
	copied    map[*types.Var]bool
	owners    map[*types.Var]*types.TypeName // of fields
	abstract  map[string]bool                // the methods of the interfaces that values are converted to
}

// A reach is the exported fields, the interface methods and the named types that some types lead to.
type reach struct {
	pkg          *types.Package
	isEvidence   func(token.Pos) bool
	throughCalls bool // it includes the parameters and results of functions and methods
	objects      map[types.Object]bool
	seen         map[types.Type]bool
}

func (e *Evaluator) newReach(throughCalls bool) *reach {
	return &reach{e.Pass.Pkg, e.isEvidence, throughCalls, map[types.Object]bool{}, map[types.Type]bool{}}
}

func (r *reach) add(t types.Type) {
	if _, isBasic := t.(*types.Basic); isBasic || r.seen[t] {
		return
	}
	r.seen[t] = true
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		for arg := range t.TypeArgs().Types() {
			r.add(arg)
		}
		if t.Obj().Pkg() == r.pkg {
			r.objects[t.Obj()] = true
			r.add(t.Origin().Underlying())
			r.addMembers(slices.DeleteFunc(slices.Collect(t.Origin().Methods()), func(m *types.Func) bool { return !r.isEvidence(m.Pos()) }))
		}
	case *types.TypeParam:
		r.add(t.Constraint())
	case *types.Interface:
		r.addMembers(slices.Collect(t.Methods()))
	case *types.Struct:
		for field := range t.Fields() {
			if field.Exported() || field.Embedded() {
				r.objects[field.Origin()] = field.Exported()
				r.add(field.Type())
			}
		}
	case *types.Signature:
		for _, v := range slices.AppendSeq(slices.Collect(t.Params().Variables()), t.Results().Variables()) {
			if r.throughCalls {
				r.add(v.Type())
			}
		}
	case *types.Map:
		r.add(t.Key())
		r.add(t.Elem())
	case interface{ Elem() types.Type }:
		r.add(t.Elem())
	}
}

func (r *reach) addMembers(methods []*types.Func) {
	for _, method := range methods {
		if method.Exported() && r.throughCalls {
			r.objects[method.Origin()] = true
			r.add(method.Type())
		}
	}
}

// IsOpen reports whether other packages can set a variable or a field, call or
// implement a function or a method, or make a value of a type.
func (e *Evaluator) IsOpen(obj types.Object) bool {
	_, isType := obj.(*types.TypeName)
	switch {
	case obj.Pkg() != e.Pass.Pkg:
		return true
	case e.Pass.Pkg.Name() == "main" || !obj.Exported() && !isType:
		return false
	case obj.Parent() == e.Pass.Pkg.Scope() && obj.Exported():
		return true
	case e.sight.open == nil:
		e.sight.open = e.newReach(true)
		for _, name := range e.Pass.Pkg.Scope().Names() {
			if member := e.Pass.Pkg.Scope().Lookup(name); member.Exported() && e.isEvidence(member.Pos()) {
				e.sight.open.add(member.Type())
			}
		}
	}
	return e.sight.open.objects[obj]
}

// isEvidence is false for the declarations of a test, if the evaluator leaves those out.
func (e *Evaluator) isEvidence(pos token.Pos) bool {
	_, ok := e.FileAt(pos)
	return ok
}

// IsSetOutOfSight reports whether a field may be set without being named: by a
// conversion from another struct type or, if it is exported, by a decoder:
//
//	style(other)
//	json.Unmarshal(data, &settings)
func (e *Evaluator) IsSetOutOfSight(field *types.Var) bool {
	if e.sight.copied == nil {
		e.sight.copied = map[*types.Var]bool{}
		for _, transfer := range e.Transfers(func(to types.Type) bool { return innerStruct(to) != nil }) {
			e.markCopied(transfer.From, transfer.To, maxNesting)
		}
	}
	// No decoder makes a function.
	return e.sight.copied[field] || field.Exported() && classOf(field.Type()) != holdsFunc && e.reflected().objects[field]
}

func innerStruct(t types.Type) *types.Struct {
	for range maxNesting {
		if s, ok := t.Underlying().(*types.Struct); ok {
			return s
		}
		t = flow.ElementOf(t)
	}
	return nil
}

// markCopied marks the fields on both sides, since the two may then be the same memory.
func (e *Evaluator) markCopied(from, to types.Type, nesting int) {
	a, b := innerStruct(from), innerStruct(to)
	for i := 0; nesting > 0 && a != nil && b != nil && a != b && i < min(a.NumFields(), b.NumFields()); i++ {
		if one, other := a.Field(i).Origin(), b.Field(i).Origin(); one != other {
			e.sight.copied[one], e.sight.copied[other] = true, true
			e.markCopied(one.Type(), other.Type(), nesting-1)
		}
	}
}

func (e *Evaluator) reflected() *reach {
	if e.sight.reflected != nil {
		return e.sight.reflected
	}
	e.sight.reflected = e.newReach(false)
	for _, transfer := range e.Transfers(types.IsInterface) {
		if !e.isHarmless(transfer) {
			e.sight.reflected.add(transfer.From)
		}
	}
	return e.sight.reflected
}

// isHarmless reports whether a value goes into an interface or a type parameter only to be shown or copied:
//
//	fmt.Println(settings)
//	slices.Clone(styles)
func (e *Evaluator) isHarmless(transfer flow.Transfer) bool {
	if _, isTypeArgument := transfer.To.(*types.TypeParam); isTypeArgument {
		name, _ := transfer.At.Node().(*ast.Ident)
		return describe.IsIn(e.Info.Uses[name], "cmp", "maps", "slices", "sync", base.LibraryPath)
	}
	call, isOperand := transfer.At.Parent().Node().(*ast.CallExpr)
	return isOperand && e.onlyShows(call)
}

// mayBeZero reports whether some struct may be made without a value for a field. That is ruled
// out only if no other package can make one, and this one does so only by literals that set the field.
func (e *Evaluator) mayBeZero(field *types.Var) bool {
	if e.sight.owners == nil {
		e.sight.owners = map[*types.Var]*types.TypeName{}
		for _, name := range e.Pass.Pkg.Scope().Names() {
			owner, ok := e.Pass.Pkg.Scope().Lookup(name).(*types.TypeName)
			for i := 0; ok && !owner.IsAlias() && flow.StructOf(owner.Type()) != nil && i < flow.StructOf(owner.Type()).NumFields(); i++ {
				e.sight.owners[flow.StructOf(owner.Type()).Field(i)] = owner
			}
		}
	}
	owner := e.sight.owners[field]
	for name, instance := range e.Info.Instances {
		if owner != nil && slices.Contains(slices.Collect(instance.TypeArgs.Types()), owner.Type()) && e.isEvidence(name.Pos()) {
			return true // Generic code can make a zero value without naming the type.
		}
	}
	return owner == nil || owner.Exported() && e.IsOpen(owner) ||
		slices.ContainsFunc(e.Usage(owner, flow.Anywhere).Reads, func(name inspector.Cursor) bool { return e.mayMakeZero(name, field) })
}

// mayMakeZero reports whether a mention of a struct type may lead to a struct in which a field is zero:
//
//	style{}
//	new(style)
//	var s style
func (e *Evaluator) mayMakeZero(name inspector.Cursor, field *types.Var) bool {
	at := name
	if at.ParentEdgeKind() == edge.StarExpr_X {
		at = at.Parent()
	}
	switch at.ParentEdgeKind() {
	case edge.CompositeLit_Type:
		for given := range e.FieldsGiven(at.Parent()) {
			if given.Origin() == field {
				return false
			}
		}
	case edge.Field_Type:
		list := at.Parent().Parent()
		isNamedResult := list.ParentEdgeKind() == edge.FuncType_Results && at.Parent().Node().(*ast.Field).Names != nil
		return at == name && (isNamedResult || list.ParentEdgeKind() == edge.StructType_Fields)
	}
	return true
}
