package rules

import (
	"fmt"
	"go/ast"
	"go/types"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/known"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/printf"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// This file has the values that package fmt takes without a complaint, and shows as nonsense.

// findNonsense returns the findings on the verbs of a format that have no other.
func (p *Pass) findNonsense(s *site.Site, format string, call formatcore.Call, others []formatcore.Finding) (found []formatcore.Finding) {
	if slices.ContainsFunc(others, func(f formatcore.Finding) bool { return f.Arg < 0 && isError(f) }) {
		return nil // Which argument a verb is meant for is then in doubt.
	}
	directives, _ := printf.ScanAll(format)
	for _, d := range directives {
		if !d.TakesArg() || d.Arg >= len(call.Args) || call.Args[d.Arg].Type == nil || !s.Origins[d.Arg].Value.Valid() {
			continue
		}
		name, problem := p.nonsenseIn(s, d)
		if problem == "" || call.Skip != nil && call.Skip(name) || slices.ContainsFunc(others, func(f formatcore.Finding) bool { return f.End == d.End }) {
			continue
		}
		source, typeName := call.Describe(d.Arg)
		field := excerpt.Clip(format[d.Start:d.End])
		message := "field " + field + " " + strings.Replace(problem, "()", "("+excerpt.Clip(source)+" is "+excerpt.Article(excerpt.Clip(typeName))+")", 1)
		fault := formatcore.Error{Rule: name, Start: d.Start, End: d.End, Field: field, Message: message}
		if call.Args[d.Arg].Type.Kind == reflect.Pointer {
			fault.Start, fault.End = 0, 0 // It is the argument that has to change, so the finding points there.
		}
		found = append(found, formatcore.Finding{Error: fault, Arg: d.Arg})
	}
	return found
}

// nonsenseIn returns a rule and a message, in which () stands for the argument and its type, or else no message.
func (p *Pass) nonsenseIn(s *site.Site, d printf.Directive) (name, problem string) {
	arg := s.Origins[d.Arg].Value.Node().(ast.Expr)
	t := p.TypesInfo.TypeOf(arg)
	isErrorInterface := func(t types.Type) bool { return isInterfaceWithMethods(t) && describe.IsError(t) }
	switch underlying := t.Underlying().(type) {
	case *types.Pointer:
		_, isBasic := underlying.Elem().Underlying().(*types.Basic)
		showsAddress := d.Verb == 'd' || d.Verb == 'v' && !d.Has('#') && !describe.HasMethod(t, "String") && !describe.IsError(t)
		if showsAddress && (isBasic || isErrorInterface(underlying.Elem())) && !describe.HasMethod(t, "Format") && !s.MeansAddress(d.Arg) {
			return rule.Surprising, "shows an address (); pass the value that it points to, or write %p"
		}
	case *types.Slice:
		if d.Verb == 0 && isErrorInterface(underlying.Elem()) && !describe.HasMethod(t, "Format") {
			return "option", fmt.Sprintf("has the unknown verb %q, which no error takes (); write %%v", string(d.Letter))
		}
	case *types.Interface:
		switch {
		case !isInterfaceWithMethods(t), s.IsInspected(d.Arg):
		case d.Verb == 0 && isErrorInterface(t):
			return "option", fmt.Sprintf("has the unknown verb %q, which no error takes (); write %%v", string(d.Letter))
		case strings.ContainsRune("bcdeEfFgGoOU", d.Letter) && isErrorInterface(t):
			return rule.Surprising, "needs a number, and does not show the text of an error ()"
		case d.Verb == 't':
			return rule.Surprising, "needs a bool (); write %T for the type"
		}
	}
	return "", ""
}

// isInterfaceWithMethods is false if one of them is Format, which may take any verb.
func isInterfaceWithMethods(t types.Type) bool {
	_, isParameter := types.Unalias(t).(*types.TypeParam)
	return types.IsInterface(t) && !isParameter && !describe.IsAny(t) && !describe.HasMethod(t, "Format")
}

// checkErrorInFormat reports the text of an error in a format that has arguments:
//
//	log.Printf("try %d failed: "+err.Error(), n)
func checkErrorInFormat(p *Pass, s *site.Site) {
	if s.FormatOperand == nil || len(s.Operands) == 0 || s.Has(wrapper.Translates) {
		return
	}
	terms := flow.Terms(flow.Operand(s.At, s.FormatAt))
	for _, term := range terms {
		if expr := term.Node().(ast.Expr); len(terms) > 1 && p.isTextOfError(expr) {
			p.reportOn(s, newDiagnostic(s.Call, expr, rule.NonConstant, "joins "+excerpt.Clip(describe.Source(p.Fset, expr))+
				" to its format, so a % in it would take an argument; write %v in its place, and pass the error"))
			return
		}
	}
}

// isTextOfError matches err.Error().
func (p *Pass) isTextOfError(e ast.Expr) bool {
	call, ok := ast.Unparen(e).(*ast.CallExpr)
	if !ok {
		return false
	}
	method, ok := call.Fun.(*ast.SelectorExpr)
	selection := p.TypesInfo.Selections[method]
	return ok && selection != nil && selection.Kind() == types.MethodVal && method.Sel.Name == "Error" && describe.IsError(selection.Recv())
}

// checkNilErrors reports a nil error that a call makes an error of, or that it shows in place of the one that has just been tested.
func checkNilErrors(p *Pass, s *site.Site) {
	for _, e := range s.NilErrors() {
		// At the end of a function, return errors.Wrapf(err, …) may be meant to return nil.
		isArgument := slices.Contains(s.Operands, e.Operand)
		message := "gets " + describe.Source(p.Fset, e.Operand) + ", which is surely nil since line " + strconv.Itoa(p.Fset.Position(e.Since.Pos()).Line)
		switch {
		case e.Tested != nil:
			message += ", in a branch that tests " + excerpt.Clip(describe.Source(p.Fset, e.Tested))
		case !p.makesError(s) || !isArgument && (!e.IsInBranch || p.syntax.EffectOf(s.Call) != known.Annotates):
			continue
		}
		p.reportOn(s, newDiagnostic(s.Call, e.Operand, rule.Surprising, message))
	}
}

func (p *Pass) makesError(s *site.Site) bool {
	result := p.TypesInfo.TypeOf(s.Call)
	return s.OnlyLanguage() == language.Printf && result != nil && describe.IsError(result) && s.Ground.Kind != wrapper.ByUsage
}
