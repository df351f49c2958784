package analyzer

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/formatcore"
)

func (c *checker) checkCall(at inspector.Cursor) {
	if !c.mayFormat(at.Node().(*ast.CallExpr)) {
		return
	}
	s, ok := c.site(at)
	if !ok {
		c.checkStandardCall(s.call)
		return
	}
	args := c.arguments(s)
	if s.NeedsArgs && (len(args.Args) == 0 && !args.Open || c.hasEmptyFormat(s)) || c.checkMissingDots(s) {
		return
	}
	c.checkNonConstant(s)
	var open []formatcore.Finding
	if s.DialectAt == absent && !s.formats.invented {
		open = c.checkFormats(s, args)
	}
	if flags.unchecked {
		c.listUnchecked(s, args, open)
	}
}

func (c *checker) hasEmptyFormat(s site) bool {
	if s.FormatAt < 0 {
		return false
	}
	format, constant := literal.Value(c.TypesInfo, s.call.Args[s.FormatAt])
	return constant && format == ""
}

// A verdict is a finding on one of the formats of a call.
type verdict struct {
	formatcore.Finding
	text literal.Text
}

// checkFormats reports on each constant format of a call, and returns the
// fields that it could not be sure of.
func (c *checker) checkFormats(s site, args formatcore.Call) (open []formatcore.Finding) {
	if s.formats.doubtful {
		args = formatcore.Call{Open: true, Wraps: true}
	}
	var verdicts []verdict
	unusedBy := map[int]int{} // how many of the formats leave each argument unused
	for _, choice := range s.formats.choices {
		if choice.variable {
			continue
		}
		format := formatcore.Parse(s.Dialect, choice.before.String())
		if (s.template != nil || s.FormatAt == absent) && format.Err() != nil {
			continue // that is reported where the format is written
		}
		for _, finding := range format.Check(args) {
			switch finding.Rule {
			case unchecked:
				open = append(open, finding)
				continue
			case unusedArg:
				if unusedBy[finding.Arg]++; unusedBy[finding.Arg] < len(s.formats.choices) {
					continue
				}
			}
			if len(s.formats.choices) == 1 || !slices.ContainsFunc(verdicts, func(v verdict) bool { return v.Message == finding.Message }) {
				verdicts = append(verdicts, verdict{finding, choice.before})
			}
		}
	}
	for _, v := range verdicts {
		d := c.diagnostic(s.call, v)
		if v.Rule == unusedArg && v.Arg < len(s.listed()) {
			d.Pos, d.End = s.listed()[v.Arg].Pos(), s.listed()[v.Arg].End()
		}
		d.SuggestedFixes = c.suggest(s, v)
		c.report(s.call, d)
	}
	return open
}

// diagnostic moves a finding of the core to its place in the source.
func (c *checker) diagnostic(call *ast.CallExpr, v verdict) analysis.Diagnostic {
	d := newDiagnostic(call, call, v.Rule, v.Message)
	if pos, end := c.mapper.Range(v.text, v.Start, v.End); pos.IsValid() && v.End > v.Start {
		d.Pos, d.End = pos, end
	}
	return d
}

func newDiagnostic(call *ast.CallExpr, at ast.Node, rule, message string) analysis.Diagnostic {
	name := types.ExprString(call.Fun)
	if method, ok := call.Fun.(*ast.SelectorExpr); ok && len(name) > 60 {
		name = method.Sel.Name
	}
	return analysis.Diagnostic{Pos: at.Pos(), End: at.End(), Category: rule, Message: rule + ": " + name + " " + message}
}

// report reports d, about the code at, unless a flag or directive silences it.
func (c *checker) report(at ast.Node, d analysis.Diagnostic) {
	if !slices.Contains(flags.disable, d.Category) && !c.isIgnored(d.Category, d.Pos) && !c.isIgnored(d.Category, at.Pos()) {
		c.Report(d)
	}
}

// isStandardPrinter reports whether fn is of a standard package that takes package fmt's formats.
func isStandardPrinter(fn *types.Func) bool {
	return fn != nil && fn.Pkg() != nil && slices.Contains([]string{"fmt", "log", "testing"}, fn.Pkg().Path())
}

// checkStandardCall looks for a brace field in a format of package fmt.
func (c *checker) checkStandardCall(call *ast.CallExpr) {
	fn := c.calledFunc(call)
	if !isStandardPrinter(fn) || call.Ellipsis.IsValid() {
		return
	}
	params := c.TypesInfo.TypeOf(call.Fun).Underlying().(*types.Signature).Params()
	at := params.Len() - 2
	if at < 0 || at+1 >= len(call.Args) || params.At(at).Name() != "format" {
		return
	}
	if format, ok := literal.Value(c.TypesInfo, call.Args[at]); ok {
		for _, finding := range formatcore.CheckPrintf(format, len(call.Args)-at-1) {
			text, _ := literal.Of(c.TypesInfo, call.Args[at])
			c.report(call, c.diagnostic(call, verdict{finding, text}))
		}
	}
}

// listUnchecked says why a call could not be fully checked, if so.
func (c *checker) listUnchecked(s site, args formatcore.Call, open []formatcore.Finding) {
	var reason string
	switch {
	case c.forwards(s):
		return
	case s.DialectAt != absent:
		reason = "has a dialect that is not known"
	case s.TemplateAt == unknown:
		reason = "has a template whose format is not known"
	case !s.formats.allConstant():
		reason = "has a format that is not constant"
	case s.formats.doubtful || s.formats.invented:
		reason = "has one of several formats, and which of them can reach it is not known"
	case args.Open && s.ArgsAt != absent:
		reason = "has its arguments in a slice whose elements are not known"
	case len(open) > 0:
		reason = open[0].Message
	default:
		return
	}
	c.report(s.call, newDiagnostic(s.call, s.call, unchecked, reason))
}
