package rules

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/known"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// This file repairs the calls that have a format where none is read, or none where one is.

// fixesForPrint repairs a call without a format. It calls a method that is an argument, or the callee's twin that reads verbs:
//
//	fmt.Println("opened %s", name) // becomes fmt.Printf("opened %s\n", name)
func (p *Pass) fixesForPrint(s *site.Site, verdicts []verdict) (fixes []analysis.SuggestedFix) {
	if len(verdicts) == 1 && verdicts[0].Rule == rule.ForeignSyntax {
		return p.moveToTwin(s, verdicts[0])
	}
	call := s.Arguments
	call.Args = slices.Clone(call.Args)
	for _, v := range verdicts {
		if v.Arg < 0 || p.resultOfMethod(s.Origins[v.Arg].Operand) == nil {
			return nil
		}
		fix, _ := p.fixOf(s, v, repair{message: "Call the method", callsArgument: true}, &call)
		fixes = append(fixes, fix)
	}
	if len(p.check(s, s.Formats[0], call)) > 0 {
		return nil
	}
	return fixes
}

func (p *Pass) moveToTwin(s *site.Site, v verdict) []analysis.SuggestedFix {
	twin, ok := s.PrintfTwin()
	if !ok || !s.OwnsArguments || s.MayMeanOtherTypes() || types.Default(p.TypesInfo.TypeOf(s.Operands[0])) != types.Typ[types.String] {
		return nil
	}
	text, call := v.Text.String(), formatcore.Call{Args: s.Arguments.Args[1:], Wraps: twin.Wraps}
	rest := *s
	rest.Origins = s.Origins[1:]
	call.Describe = func(arg int) (string, string) { return s.Arguments.Describe(arg + 1) }
	if len(call.Args) == 0 || len(language.Printf.Check(text, call, p.optionsFor(s)))+len(p.findNonsense(&rest, text, call, nil)) > 0 {
		return nil
	}
	edits := []analysis.TextEdit{literal.Replace(flow.Name(s.Call.Fun), twin.Name)}
	if twin.NeedsNewline {
		newline, ok := p.mapper.Edits(v.Text, []formatcore.Edit{{Start: len(text), End: len(text), Text: "\n"}})
		if !ok || strings.HasSuffix(text, "\n") { // The empty line may not be meant.
			return nil
		}
		if last := v.Text[len(v.Text)-1].Lit; last != nil && last.Value[0] == '`' {
			newline = []analysis.TextEdit{literal.Replace(literal.Span{From: last.End(), To: last.End()}, `+"\n"`)}
		}
		edits = append(edits, newline...)
	}
	return []analysis.SuggestedFix{{Message: "Call " + twin.Name, TextEdits: edits}}
}

// fixForPlainText puts "%s" before a format that is surely none: the text of an error, or what package fmt has made, with plain constants around it.
func (p *Pass) fixForPlainText(s *site.Site) []analysis.SuggestedFix {
	if s.OnlyLanguage() != language.Printf || s.ArgsAt != s.FormatAt+1 || !mayFixPrintf(s) || p.TypesInfo.TypeOf(s.FormatOperand) != types.Typ[types.String] {
		return nil
	}
	for _, term := range flow.Terms(flow.Operand(s.At, s.FormatAt)) {
		if !p.isFinishedText(term.Node().(ast.Expr)) {
			return nil
		}
	}
	start := literal.Span{From: s.FormatOperand.Pos(), To: s.FormatOperand.Pos()}
	return []analysis.SuggestedFix{{Message: `Put "%s" in front`, TextEdits: []analysis.TextEdit{literal.Replace(start, `"%s", `)}}}
}

// isFinishedText is true for err.Error(), for a constant without a percent sign, and for a call of Sprintf that nothing suggests to make an escape.
func (p *Pass) isFinishedText(e ast.Expr) bool {
	if text, isConstant := literal.Value(p.TypesInfo, e); isConstant {
		return !strings.Contains(text, "%")
	}
	call, ok := e.(*ast.CallExpr)
	if !ok || p.syntax.EffectOf(call) != known.Sprintf || len(call.Args) == 0 {
		return p.isTextOfError(e)
	}
	layout, isConstant := literal.Value(p.TypesInfo, call.Args[0])
	return isConstant && !strings.Contains(layout, "%%") && !strings.Contains(layout, "%c") && !slices.ContainsFunc(call.Args[1:], func(arg ast.Expr) bool {
		return describe.IsString(p.TypesInfo.TypeOf(arg)) && p.syntax.Variable(arg) == nil && !p.isFinishedText(arg)
	})
}
