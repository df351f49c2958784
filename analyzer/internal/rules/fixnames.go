package rules

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strconv"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/base"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// suggestNames returns the fix that wraps in fmtx.Named each variable whose name a field asks for,
// and the index of the first verdict that it cures. There is one fix for the call, as fields may share a name:
//
//	fmtx.Printfln("Hello, {name}!", name)
func (p *Pass) suggestNames(s *site.Site, verdicts []verdict) (cured int, fixes []analysis.SuggestedFix) {
	isMissing := func(v verdict) bool { return v.Rule == "arg-missing" && v.IsSure && v.Fix == nil }
	if !slices.ContainsFunc(verdicts, isMissing) || len(s.Formats) != 1 || !s.OwnsArguments ||
		mustNotFix(s) || s.Has(wrapper.ReturnsFault|wrapper.ChangesArgs) || !s.OnlyLanguage().UsesBraces() {
		return 0, nil
	}
	qualifier, ok := p.libraryQualifier(s.Call.Pos())
	if !ok {
		return 0, nil
	}
	call := s.Arguments
	call.Args = slices.Clone(call.Args)
	before := p.check(s, s.Formats[0], call)
	if slices.ContainsFunc(before, func(f formatcore.Finding) bool { return f.Rule == "syntax" || f.Rule == rule.ForeignSyntax }) {
		return 0, nil
	}
	// If an argument has a field already, the one with its name may be text that lacks an escape.
	hasField, isAskedFor := map[int]bool{}, map[string]bool{}
	dialect, _ := s.OnlyLanguage().Dialect()
	for _, field := range formatcore.Parse(dialect, s.Formats[0].Text.String()).Fields() {
		hasField[field.Index] = hasField[field.Index] || field.Name == ""
		isAskedFor[field.Name] = !slices.ContainsFunc(call.Args, func(arg formatcore.Arg) bool { return arg.Name == field.Name })
	}
	var edits []analysis.TextEdit
	for i, operand := range s.Operands {
		if id, ok := operand.(*ast.Ident); ok && isAskedFor[id.Name] && !hasField[i] && call.Args[i].Name == "" && !call.Args[i].AnyName {
			call.Args[i].Name, isAskedFor[id.Name] = id.Name, false
			edits = append(edits, literal.Surround(operand, qualifier+"Named("+strconv.Quote(id.Name)+", ", ")")...)
		}
	}
	after := p.check(s, s.Formats[0], call)
	cured = slices.IndexFunc(verdicts, func(v verdict) bool { return isMissing(v) && !hasFinding(after, v.Finding) })
	if edits == nil || cured < 0 || slices.ContainsFunc(after, func(f formatcore.Finding) bool { return !hasFinding(before, f) }) {
		return 0, nil
	}
	return cured, []analysis.SuggestedFix{{Message: "Name the arguments with fmtx.Named", TextEdits: edits}}
}

func hasFinding(findings []formatcore.Finding, like formatcore.Finding) bool {
	return slices.ContainsFunc(findings, func(f formatcore.Finding) bool {
		return f.Rule == like.Rule && f.Start == like.Start && f.Arg == like.Arg
	})
}

// libraryQualifier returns what goes before a name of package fmtx at pos, if the file imports that and nothing hides it.
func (p *Pass) libraryQualifier(pos token.Pos) (string, bool) {
	inner := p.Pkg.Scope().Innermost(pos)
	for scope := inner; scope != nil && scope != p.Pkg.Scope(); scope = scope.Parent() {
		for _, name := range scope.Names() {
			_, meant := inner.LookupParent(name, pos)
			switch meant := meant.(type) {
			case *types.PkgName:
				if meant.Imported().Path() == base.LibraryPath {
					return name + ".", true
				}
			case *types.Func:
				if meant.FullName() == base.LibraryPath+".Named" {
					return "", true
				}
			}
		}
	}
	return "", false
}
