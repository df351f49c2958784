package rules

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/known"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/base"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/tool/printfcheck"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// checkBracesInStandardCall looks for a brace field in a format of the standard library, or in
// the first string that it prints without a format:
//
//	log.Printf("{} files", n)
func checkBracesInStandardCall(p *Pass, s *site.Site) {
	if !s.IsSpelledOut || len(s.Formats) != 1 || !known.IsStandardPrinter(typeutil.Callee(p.TypesInfo, s.Call)) {
		return
	}
	var findings []formatcore.Finding
	switch text := s.Formats[0].Text.String(); {
	case s.OnlyLanguage() == language.Printf && p.isConstant(s):
		findings = formatcore.CheckPrintf(text, len(s.Operands))
	case s.OnlyLanguage() == language.Print && len(s.Operands) > 1 && importsLibrary(p.Pkg): // Elsewhere, nobody has a reason to write a field.
		findings = formatcore.CheckPrint(text, len(s.Operands)-1)
	}
	for _, finding := range findings {
		p.reportOn(s, p.diagnostic(s.Call, verdict{finding, s.Formats[0]}))
	}
}

func importsLibrary(pkg *types.Package) bool {
	return slices.ContainsFunc(pkg.Imports(), func(imported *types.Package) bool { return imported.Path() == base.LibraryPath })
}

// checkSlogMessage reports a field or a verb in a message of log/slog, if the arguments seem to be meant for it.
func checkSlogMessage(p *Pass, call *ast.CallExpr) {
	callee := typeutil.StaticCallee(p.TypesInfo, call)
	if callee == nil || !describe.IsIn(callee, "log/slog") || callee.FullName() == "log/slog.Group" || call.Ellipsis.IsValid() {
		return
	}
	// The type at the call has the receiver too, if the callee is a method expression.
	sig, ok := p.TypesInfo.TypeOf(call.Fun).(*types.Signature)
	if !ok || !describe.EndsInList(sig) {
		return
	}
	at := sig.Params().Len() - 2
	if at < 0 || at+1 >= len(call.Args) || !describe.IsString(sig.Params().At(at).Type()) {
		return
	}
	text, ok := literal.Of(p.TypesInfo, call.Args[at])
	if !ok {
		return
	}
	message, args := text.String(), call.Args[at+1:]
	finding, ok := p.findFieldForArguments(message, args)
	if !ok {
		finding, ok = p.findFieldForVariables(message, args)
	}
	if !ok {
		return
	}
	finding.Rule = rule.ForeignSyntax
	finding.Message = "message has " + excerpt.OneLine(excerpt.Clip(message[finding.Start:finding.End])) +
		", but log/slog prints it as plain text, and takes the arguments as keys and values; give each value a key, or format the message first"
	p.report(call.Pos(), p.diagnostic(call, verdict{finding, site.Format{Text: text}}))
}

// findFieldForArguments returns the place of a field without a name, or of a verb, if the arguments seem to be meant for it:
//
//	slog.Info("user %s paid %d", name, 5)
func (p *Pass) findFieldForArguments(message string, args []ast.Expr) (formatcore.Finding, bool) {
	finding, l, ok := findFieldInMessage(message, len(args))
	if !ok {
		return finding, false
	}
	// Arguments that are right for slog count only if they would be right for the fields as well.
	key, isConstant := literal.Value(p.TypesInfo, args[0])
	startsWithKey := isConstant && !site.IsProse(key)
	fitsFields := !startsWithKey && !slices.ContainsFunc(args, p.isAttr) && usesExactly(l, message, formatcore.Call{Args: make([]formatcore.Arg, len(args)), Wraps: true})
	return finding, fitsFields || !p.mayBeAttrs(args)
}

// findFieldForVariables returns the place of the first field, if there is a named field for each argument, and the first
// argument is a variable with its field's name. A field after a slash is taken for a part of a route:
//
//	slog.Info("user {name} left", name)
func (p *Pass) findFieldForVariables(message string, args []ast.Expr) (found formatcore.Finding, ok bool) {
	fields := formatcore.Parse(formatcore.Brace, message).Fields()
	isText := func(f formatcore.Field) bool { return f.Name == "" || strings.HasSuffix(message[:f.Start], "/") }
	if len(fields) != len(args) || slices.ContainsFunc(fields, isText) || slices.ContainsFunc(args, p.isAttr) {
		return found, false
	}
	first := p.syntax.Variable(args[0])
	found.Start, found.End = fields[0].Start, fields[0].End
	return found, first != nil && strings.EqualFold(first.Name(), fields[0].Name)
}

// findFieldInMessage returns the place and the language of the first brace field, or else of the first verb.
func findFieldInMessage(message string, args int) (found formatcore.Finding, l language.Language, ok bool) {
	if findings := formatcore.CheckPrint(message, args); len(findings) > 0 {
		return findings[0], language.Of(formatcore.Brace), true
	}
	verb, ok := printfcheck.StrayVerb(message)
	found.Start, found.End = verb.Start, verb.End
	return found, language.Printf, ok
}

func (p *Pass) isAttr(e ast.Expr) bool { return describe.Is(p.TypesInfo.TypeOf(e), "log/slog", "Attr") }

// mayBeAttrs reports whether the arguments may all be Attrs, or keys with their values.
func (p *Pass) mayBeAttrs(args []ast.Expr) bool {
	for len(args) > 0 {
		switch t := p.TypesInfo.TypeOf(args[0]); {
		case t == nil || t == types.Typ[types.Invalid] || describe.IsAny(t):
			return true
		case p.isAttr(args[0]):
			args = args[1:]
		case describe.IsString(t) && len(args) > 1:
			args = args[2:]
		default:
			return false
		}
	}
	return true
}
