package rules

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/printf"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// This file repairs the formats of package fmt. A call gets fixes only if each of its findings has one plausible
// repair, and the call then passes a second check.

// A repair is what one finding needs: edits of the format, or a call of an argument that is a method.
type repair struct {
	message       string
	edits         []formatcore.Edit
	callsArgument bool
}

// mayFixPrintf reports whether the body of the callee shows what a call prints, and its source may be edited.
func mayFixPrintf(s *site.Site) bool {
	const doubts = wrapper.Contradicted | wrapper.LeadsOutOfSight | wrapper.ChangesArgs | wrapper.ChangesLength | wrapper.Translates
	return s.Ground.Kind == wrapper.ByBody && !s.Has(doubts) && !s.Format.Has(value.Assumptions) && !ast.IsGenerated(flow.File(s.At))
}

// fixesForPrintf returns a fix for each verdict, or nil.
func (p *Pass) fixesForPrintf(s *site.Site, verdicts []verdict) (fixes []analysis.SuggestedFix) {
	const maxVerdicts = 64
	if len(verdicts) == 0 || len(verdicts) > maxVerdicts || len(s.Formats) != 1 || !s.IsSpelledOut || s.Arguments.Open || !mayFixPrintf(s) {
		return nil
	}
	if s.OnlyLanguage() == language.Print {
		return p.fixesForPrint(s, verdicts)
	}
	format, call := s.Formats[0], s.Arguments
	call.Args = slices.Clone(call.Args)
	var edits []formatcore.Edit
	for _, v := range verdicts {
		r := p.repairOf(s, v, len(verdicts))
		fix, ok := p.fixOf(s, v, r, &call)
		if !ok {
			return nil
		}
		fixes, edits = append(fixes, fix), append(edits, r.edits...)
	}
	slices.SortFunc(edits, func(a, b formatcore.Edit) int { return a.Start - b.Start })
	format.Text = literal.Text{{Value: literal.Applied(format.Text.String(), edits)}}
	if len(p.check(s, format, call)) > 0 {
		return nil
	}
	return fixes
}

// fixOf turns a repair into edits of the source. If it calls an argument, it gives that its new type in call.
func (p *Pass) fixOf(s *site.Site, v verdict, r repair, call *formatcore.Call) (fix analysis.SuggestedFix, ok bool) {
	fix.Message = r.message
	if r.callsArgument {
		operand := s.Origins[v.Arg].Operand
		call.Args[v.Arg] = s.ArgOfType(p.resultOfMethod(operand))
		fix.TextEdits = []analysis.TextEdit{literal.Replace(literal.Span{From: operand.End(), To: operand.End()}, "()")}
		return fix, true
	}
	fix.TextEdits, ok = p.mapper.Edits(v.Text, r.edits)
	return fix, ok && len(r.edits) > 0
}

// repairOf returns the zero repair if there is none, or more than one.
func (p *Pass) repairOf(s *site.Site, v verdict, findings int) repair {
	text := v.Text.String()
	_, end := v.Text.Spelled()
	written := strings.TrimSuffix(text[:end], "\n")
	insert := func(message, addition string) repair {
		return repair{message: message, edits: []formatcore.Edit{{Start: len(written), End: len(written), Text: addition}}}
	}
	isOperand := v.Arg >= 0 && s.Origins[v.Arg].Operand != nil
	switch {
	case v.Rule == rule.ForeignSyntax:
		return bracesToVerbs(text)
	case v.Rule == "unused-arg" && findings == 1 && strings.HasSuffix(written, ":"):
		return insert("Add %v after the colon", " %v")
	case v.Rule == "unused-arg" && findings == 1 && strings.HasSuffix(written, ": "):
		return insert("Add %v after the colon", "%v")
	case v.End == 0:
		return repair{}
	case v.Start == len(written)-1 && v.Arg < 0 && findings == 1:
		return insert("Change to %%", "%")
	case strings.Contains(v.Field, " ") || v.End < end && unicode.IsLetter(rune(text[v.End])):
		return repair{} // It may be prose, as in "90% full" and "my%20file".
	case v.Rule == "option" && strings.HasSuffix(v.Field, "w"):
		return withVerb(v, 'v')
	case !isOperand || s.MayMeanOtherTypes():
		return repair{}
	case p.resultOfMethod(s.Origins[v.Arg].Operand) != nil:
		return repair{message: "Call the method", callsArgument: true}
	}
	d, _ := printf.Scan(text, v.Start, 0)
	t := p.TypesInfo.TypeOf(s.Origins[v.Arg].Operand)
	if verb := verbFor(t, d, v.Rule, p.makesError(s) && s.Has(wrapper.Wraps)); verb != 0 && !p.fitsIfSwapped(s, v) {
		return withVerb(v, verb)
	}
	return repair{}
}

func withVerb(v verdict, verb byte) repair {
	return repair{message: "Change to " + v.Field[:len(v.Field)-1] + string(verb), edits: []formatcore.Edit{{Start: v.End - 1, End: v.End, Text: string(verb)}}}
}

func bracesToVerbs(text string) (r repair) {
	if strings.Count(text, "{") != strings.Count(text, "{}") {
		return r // Some field has a name or a spec, or some brace is text.
	}
	for at := range len(text) {
		if text[at] == '{' && at > 0 && unicode.IsLetter(rune(text[at-1])) {
			return repair{} // It may be interface{}.
		}
		if text[at] == '{' {
			r.edits = append(r.edits, formatcore.Edit{Start: at, End: at + 2, Text: "%v"})
		}
	}
	r.message = "Change {} to %v"
	return r
}

// verbFor returns the verb that shows a type in place of one that does not, or 0 if that would lose something or be a guess.
func verbFor(t types.Type, d printf.Directive, ruleName string, wraps bool) byte {
	basic, isBasic := t.Underlying().(*types.Basic)
	hasText := describe.IsError(t) || describe.HasMethod(t, "String")
	switch {
	case d.Precision.Given || d.Has('#') || !hasText && isPointerToBasic(t):
		return 0
	case d.Verb == 'e' && describe.IsError(t) && !isBasic && wraps:
		return 'w'
	case d.Verb == 'e' && describe.IsError(t) && !isBasic:
		return 'v'
	case ruleName != "arg-type" || types.IsInterface(t) || !strings.ContainsRune("bdefgsw", d.Letter):
		return 0 // %x, %q, %t and %p ask for more than the value.
	case hasText && isBasic && basic.Info()&types.IsNumeric != 0:
		return 0 // The number and the text differ, as those of a time.Duration do.
	case hasText, isBasic && basic.Info()&types.IsString != 0:
		return 's'
	case !isBasic && (d.Flags != "" || d.Width.Given || isBytes(t)):
		return 0
	case !isBasic, basic.Info()&(types.IsFloat|types.IsComplex) != 0:
		return 'v'
	case basic.Kind() == types.Bool:
		return 't'
	case basic.Info()&types.IsInteger == 0, d.Verb == 'e', d.Verb == 's' && (basic.Kind() == types.Byte || basic.Name() == "rune"):
		return 0 // It may be meant as a character.
	}
	return 'd'
}

func isPointerToBasic(t types.Type) bool {
	pointer, ok := t.Underlying().(*types.Pointer)
	if ok {
		_, ok = pointer.Elem().Underlying().(*types.Basic)
	}
	return ok
}

func isBytes(t types.Type) bool {
	list, ok := t.Underlying().(interface{ Elem() types.Type })
	return ok && types.Identical(list.Elem().Underlying(), types.Typ[types.Byte])
}

// fitsIfSwapped reports whether the argument of a finding would fit elsewhere, and the one from there in its place.
func (p *Pass) fitsIfSwapped(s *site.Site, v verdict) bool {
	const maxArguments = 64
	for other := range s.Arguments.Args {
		call := s.Arguments
		call.Args = slices.Clone(call.Args)
		call.Args[v.Arg], call.Args[other] = call.Args[other], call.Args[v.Arg]
		isAboutEither := func(f formatcore.Finding) bool { return isError(f) && (f.Arg == v.Arg || f.Arg == other) }
		if other > maxArguments || other != v.Arg && !slices.ContainsFunc(language.Printf.Check(v.Text.String(), call, p.optionsFor(s)), isAboutEither) {
			return true
		}
	}
	return false
}

// resultOfMethod returns the type that a method value gives if it is called without arguments. It is nil
// for any other expression, and for a method that returns an error, which is likely to have an effect.
func (p *Pass) resultOfMethod(operand ast.Expr) types.Type {
	method, _ := operand.(*ast.SelectorExpr)
	if selection := p.TypesInfo.Selections[method]; selection != nil && selection.Kind() == types.MethodVal {
		if sig := selection.Type().(*types.Signature); sig.Params().Len() == 0 && sig.Results().Len() == 1 && !describe.IsError(sig.Results().At(0).Type()) {
			return sig.Results().At(0).Type()
		}
	}
	return nil
}
