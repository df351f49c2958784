package rules

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/tools/go/types/typeutil"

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

// checkMessageOfPairs reports a field or a verb in the message of a logger of keys and values, unless it seems to be meant as text.
func checkMessageOfPairs(p *Pass, s *site.Site) (isReported bool) {
	text := s.Formats[0].Text
	callee, _ := typeutil.Callee(p.TypesInfo, s.Call).(*types.Func)
	if !s.IsSpelledOut || len(text) == 0 || callee != nil && callee.FullName() == "log/slog.Group" {
		return false
	}
	message := text.String()
	var finding formatcore.Finding
	if len(s.Operands) > 0 {
		if finding, isReported = p.findFieldForArguments(message, s); !isReported {
			finding, isReported = p.findFieldForVariables(message, s.Operands)
		}
	}
	// A verb that ends the message, or has nothing after it, waits for a value: Error(err, "not started: %w").
	if verb, ok := printfcheck.StrayVerb(message); ok && !isReported && p.Fmt != FmtOff && (verb.End == len(message) || len(s.Operands) == 0 && !unicode.IsLetter(rune(message[verb.End]))) {
		finding.Start, finding.End, isReported = verb.Start, verb.End, true
	}
	if isReported {
		finding.Rule = rule.ForeignSyntax
		finding.Message = "message has " + excerpt.OneLine(excerpt.Clip(message[finding.Start:finding.End])) + ", but " + s.Logger().Name +
			" prints it as plain text, and takes the arguments as keys and values; give each value a key, or format the message first"
		p.reportOn(s, p.diagnostic(s.Call, verdict{finding, site.Format{Text: text}}))
	}
	return isReported
}

// findFieldForArguments returns the place of a field without a name, or of a verb, if the arguments seem to be meant for it:
//
//	slog.Info("user %s paid %d", name, 5)
func (p *Pass) findFieldForArguments(message string, s *site.Site) (formatcore.Finding, bool) {
	args := s.Operands
	finding, l, ok := findFieldInMessage(message, len(args))
	if !ok {
		return finding, false
	}
	// Arguments that are right for the logger count only if they would be right for the fields as well.
	key, isConstant := literal.Value(p.TypesInfo, args[0])
	startsWithKey := isConstant && !site.IsProse(key)
	fitsFields := !startsWithKey && !slices.ContainsFunc(args, p.isAttr) && usesExactly(l, message, formatcore.Call{Args: make([]formatcore.Arg, len(args)), Wraps: true})
	_, problem, isRepetition := p.findBadItem(s)
	return finding, fitsFields || problem != "" && !isRepetition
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

func (p *Pass) isAttr(e ast.Expr) bool {
	return known.IsAttr(p.TypesInfo.TypeOf(e)) || known.IsZapField(p.TypesInfo.TypeOf(e))
}
