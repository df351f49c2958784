package site

import (
	"go/ast"
	"go/types"
	"reflect"
	"slices"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/formatcore"
)

// addArguments fills in the arguments of a site, in the core's terms.
func (r *resolver) addArguments(s *Site) {
	call := &s.Arguments
	call.Wraps = s.Has(wrapper.Wraps)
	describer := r.Describer
	if s.Has(wrapper.Redacts) {
		describer = r.redacting
	}
	items := s.Args.CommonItems()
	if tuple := r.Tuple(s.Call); tuple != nil && s.IsSpelledOut && len(items) == 1 {
		r.addTuple(s, tuple)
		return
	}
	// What follows an unknown part has no known index.
	if rest := slices.IndexFunc(items, func(item value.Item) bool { return item.IsRest }); rest >= 0 {
		items, call.Open = items[:rest], true
	}
	if !r.OnlyFormats(s.Args) || s.Has(wrapper.ChangesLength) {
		items, call.Open = nil, true
	}
	call.Args, s.Origins = make([]formatcore.Arg, len(items)), make([]Origin, len(items))
	s.OwnsArguments = len(items) == len(s.Operands)
	for i, item := range items {
		at, _ := item.Expr()
		origin := Origin{IsWrappers: !at.Valid() || item.Name != ""}
		var isHeld bool
		call.Args[i], origin.Value, isHeld = r.describeItem(item, describer)
		if at.Valid() && at.Parent() == s.At {
			origin.Operand = at.Node().(ast.Expr)
		}
		// A function that code has put into an interface is not one that it forgot to call.
		isBoxedFunc := isHeld && s.Properties().ShowsAnything && call.Args[i].Type != nil && call.Args[i].Type.Kind == reflect.Func
		if s.Has(wrapper.ChangesArgs) || isBoxedFunc || s.Has(wrapper.Localizes) && origin.Value.Valid() && hasFormatMethod(r.TypeOf(origin.Value)) {
			call.Args[i] = formatcore.Arg{}
		}
		s.Origins[i] = origin
		s.OwnsArguments = s.OwnsArguments && origin.Operand == s.Operands[i] && !isHeld
		if t := call.Args[i].Type; t != nil && len(t.Terms) > 0 && s.Format.Has(value.Doubtful) {
			// The format may go with the type argument, as in a generic struct that has both.
			call.Args[i].Type = &formatcore.Type{Kind: reflect.Interface, Elem: t}
		}
	}
	if s.OwnsArguments && !s.Has(wrapper.ChangesArgs) {
		r.markReceivers(s)
	}
	if s.Has(wrapper.AddsNames) && len(items) > 0 {
		// A name that no argument is known to have is then no fault.
		call.Args[len(items)-1].AnyName = true
	}
	call.Describe = func(i int) (arg, typeName string) {
		if s.Origins[i].Value.Valid() {
			shown := s.Shown(i)
			return describe.Source(r.Pass.Fset, shown), describe.TypeName(r.Info.TypeOf(shown), r.Pass.Pkg)
		}
		return "an argument that the wrapper adds", types.Typ[items[i].Kind].Name()
	}
}

// Shown returns the expression by which a message names an argument whose value is known. That is the
// call's own operand, unless what a variable was given tells more of the type.
func (s *Site) Shown(arg int) ast.Expr {
	operand, held := s.Origins[arg].Operand, s.Origins[arg].Value.Node().(ast.Expr)
	if operand != nil && types.Identical(s.resolver.Info.TypeOf(operand), s.resolver.Info.TypeOf(held)) {
		return operand
	}
	return held
}

// hasFormatMethod is true for the numbers and currencies of x/text, whose method takes that module's own State.
func hasFormatMethod(t types.Type) bool {
	method, _, _ := types.LookupFieldOrMethod(t, false, nil, "Format")
	fn, ok := method.(*types.Func)
	return ok && fn.Signature().Params().Len() == 2
}

func (r *resolver) addTuple(s *Site, tuple *types.Tuple) {
	for v := range tuple.Variables() {
		s.Arguments.Args = append(s.Arguments.Args, r.Describer.ArgOfType(v.Type()))
		s.Origins = append(s.Origins, Origin{})
	}
	s.Arguments.Describe = func(i int) (arg, typeName string) {
		return "a result of " + describe.Source(r.Pass.Fset, s.Call.Args[0]), describe.TypeName(tuple.At(i).Type(), r.Pass.Pkg)
	}
}

// describeItem also returns the expression that a message is to name, if there
// is one, and whether a variable brings that to the call.
func (r *resolver) describeItem(item value.Item, describer *describe.Describer) (arg formatcore.Arg, shown inspector.Cursor, isHeld bool) {
	at, as := item.Expr()
	switch {
	case at.Valid():
		held := r.Arguments(at)
		if slices.ContainsFunc(held[1:], func(other inspector.Cursor) bool { return !r.haveSameType(held[0], other) }) {
			held = []inspector.Cursor{at}
		}
		shown, isHeld = held[0], held[0] != at
		var inner ast.Expr
		if arg, inner = describer.Arg(shown.Node().(ast.Expr)); inner != shown.Node() {
			shown, _ = shown.FindNode(inner)
		}
		if len(held) > 1 {
			arg.Constant = nil
		}
		arg.Type = r.narrowType(shown, arg.Type)
		// A value that is passed for a parameter takes the type of that, unless it is an interface.
		if as != nil && !types.IsInterface(as) && !types.Identical(r.TypeOf(at), as) {
			arg = describer.ArgOfType(as)
		}
	case item.Kind != types.Invalid:
		arg = r.Describer.ArgOfType(types.Typ[item.Kind])
	}
	if item.Name != "" || item.AnyName {
		arg.Name, arg.AnyName = item.Name, item.AnyName
	}
	return arg, shown, isHeld
}

// haveSameType is false for the results of fmtx.Named, whose one type hides their names and values.
func (r *resolver) haveSameType(a, b inspector.Cursor) bool {
	return types.Identical(r.TypeOf(a), r.TypeOf(b)) && !describe.IsNamed(r.TypeOf(a))
}

// IsUnbounded reports whether the type of an argument is a type parameter whose constraint lists no types.
func (s *Site) IsUnbounded(t *formatcore.Type) bool { return s.resolver.Describer.IsUnbounded(t) }

// HasTooDeepArgument reports whether the type of an argument is not known because it has too many embedded structs.
func (s *Site) HasTooDeepArgument() bool {
	return slices.ContainsFunc(s.Origins, func(o Origin) bool {
		return o.Value.Valid() && s.resolver.Describer.EmbeddingOf(s.resolver.TypeOf(o.Value)) > describe.MaxEmbedding
	})
}
