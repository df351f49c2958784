package rules

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strconv"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/importpath"
	"github.com/fmtx/fmtx/internal/rule"
)

// maxNamed is the most arguments that a call can have and still get names, because each takes a check of the call.
const maxNamed = 64

// suggestNames returns the fix that wraps in fmtx.Named each variable whose name a field asks for,
// and the index of the first verdict that it cures. There is one fix for the call, as fields may share a name.
func (p *Pass) suggestNames(s *site.Site, verdicts []verdict) (cured int, fixes []analysis.SuggestedFix) {
	isMissing := func(v verdict) bool { return v.Rule == "arg-missing" && v.IsSure && v.Fix == nil }
	if !slices.ContainsFunc(verdicts, isMissing) || len(s.Formats) != 1 || !s.OwnsArguments || len(s.Operands) > maxNamed ||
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
	hasField := map[int]bool{}
	dialect, _ := s.OnlyLanguage().Dialect()
	for _, field := range formatcore.Parse(dialect, s.Formats[0].Text.String()).Fields() {
		hasField[field.Index] = hasField[field.Index] || field.Name == ""
	}
	var candidates []int
	for i, operand := range s.Operands {
		if id, ok := operand.(*ast.Ident); ok && !hasField[i] && call.Args[i].Name == "" && !call.Args[i].AnyName {
			call.Args[i].Name = id.Name
			candidates = append(candidates, i)
		}
	}
	var edits []analysis.TextEdit
	for _, i := range candidates {
		name, operand, with := call.Args[i].Name, s.Operands[i], countMissing(p.check(s, s.Formats[0], call))
		if call.Args[i].Name = ""; countMissing(p.check(s, s.Formats[0], call)) == with {
			continue // No field asks for this name.
		}
		call.Args[i].Name = name
		edits = append(edits,
			analysis.TextEdit{Pos: operand.Pos(), End: operand.Pos(), NewText: []byte(qualifier + "Named(" + strconv.Quote(name) + ", ")},
			analysis.TextEdit{Pos: operand.End(), End: operand.End(), NewText: []byte(")")})
	}
	after := p.check(s, s.Formats[0], call)
	cured = slices.IndexFunc(verdicts, func(v verdict) bool { return isMissing(v) && !hasFinding(after, v.Finding) })
	if edits == nil || cured < 0 || slices.ContainsFunc(after, func(f formatcore.Finding) bool { return !hasFinding(before, f) }) {
		return 0, nil
	}
	return cured, []analysis.SuggestedFix{{Message: "Name the arguments with fmtx.Named", TextEdits: edits}}
}

func countMissing(findings []formatcore.Finding) (count int) {
	for _, f := range findings {
		if f.Rule == "arg-missing" {
			count++
		}
	}
	return count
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
				if meant.Imported().Path() == importpath.Library {
					return name + ".", true
				}
			case *types.Func:
				if meant.FullName() == importpath.Library+".Named" {
					return "", true
				}
			}
		}
	}
	return "", false
}
