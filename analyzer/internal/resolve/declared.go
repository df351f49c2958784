package resolve

import (
	"go/ast"
	"go/types"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// declaredCallee returns how a function that is declared to format does so. Its
// body may tell which arguments it adds.
func (r *Resolver) declaredCallee(obj types.Object, declared wrapperFact) wrapperFact {
	decl := r.declarationOf(obj)
	if !decl.Valid() {
		return declared
	}
	inferred, ok := r.inferWrapper(decl)
	if ok && inferred.DialectAt == absent && inferred.Dialect == declared.Dialect && inferred.ArgsAt == declared.ArgsAt {
		inferred.Wraps = true
		inferred.NeedsArgs = false
		return inferred
	}
	declared.Adds = r.additionsIn(decl)
	return declared
}

// additionsIn returns which arguments the body of a declared wrapper may add.
func (r *Resolver) additionsIn(function inspector.Cursor) (adds addition) {
	sig := r.signatureOf(function)
	args := sig.Params().At(sig.Params().Len() - 1)
	for _, read := range r.flow.Usage(args, function).Reads {
		use := flow.Outer(read)
		call, isCall := use.Parent().Node().(*ast.CallExpr)
		switch _, index := use.ParentEdge(); {
		case !isCall:
		case r.describer.Builtin(call) == "append" && index == 0:
			adds = max(adds, addsAtEnd)
		case r.describer.Builtin(call) == "len":
		case r.describer.Builtin(call) != "" || returnsArguments(r.pass.TypesInfo.TypeOf(call)):
			adds = addsAnywhere
		case !IsStandardPrinter(r.calledFunc(call)) && (r.calledFunc(call) == nil || !inLibrary(r.calledFunc(call))):
			adds = max(adds, addsNames)
		}
	}
	return adds
}

func returnsArguments(t types.Type) bool {
	_, isSlice := t.(*types.Slice)
	return isSlice && types.IsInterface(t.(*types.Slice).Elem())
}
