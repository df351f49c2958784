package analyzer

import (
	"go/ast"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// checkNonConstant warns of a run-time string as the format of a call without
// arguments.
func (c *checker) checkNonConstant(s site) {
	if s.FormatAt < 0 || s.ArgsAt < 0 || s.slice.Valid() || len(s.listed()) > 0 || s.formats.allConstant() {
		return
	}
	expr := s.call.Args[s.FormatAt]
	d := newDiagnostic(s.call, expr, nonConstant,
		"has the run-time string "+excerpt.Clip(describe.Source(c.Fset, expr))+" as its format, and no arguments")
	if c.canBecomeArgument(s) {
		verbatim := strconv.Quote(s.Dialect.Verbatim())
		d.SuggestedFixes = []analysis.SuggestedFix{{
			Message:   "Put " + verbatim + " in front",
			TextEdits: []analysis.TextEdit{{Pos: expr.Pos(), End: expr.Pos(), NewText: []byte(verbatim + ", ")}},
		}}
	}
	c.report(s.call, d)
}

// canBecomeArgument reports whether making the format an argument would keep
// what a correct program does.
func (c *checker) canBecomeArgument(s site) bool {
	if s.DialectAt != absent || s.FormatAt+1 != s.ArgsAt || !s.addsOnlyText() {
		return false
	}
	// A call that asks for the error may be there to try the format.
	if fn := c.calledFunc(s.call); fn != nil && strings.HasPrefix(fn.Name(), "Try") {
		return false
	}
	// Constant text that is more than text, such as {{, would print otherwise.
	choices := c.formatsOf(s.operand(s.FormatAt)).choices
	for name := range s.operand(s.FormatAt).Preorder((*ast.Ident)(nil)) {
		if v, ok := c.TypesInfo.Uses[name.Node().(*ast.Ident)].(*types.Var); ok && isString(v.Type()) {
			for _, w := range c.flow.Usage(v, name).Writes {
				if w.Value.Valid() {
					choices = slices.Concat(choices, c.formatsOf(w.Value).choices)
				}
			}
		}
	}
	return !slices.ContainsFunc(choices, func(f format) bool {
		text := f.before.String() + f.after.String()
		shown, _ := formatcore.Parse(s.Dialect, text).Text(nil, formatcore.Locale{})
		return shown != text
	})
}

// checkMissingDots warns of a function that hands on its format, and its
// arguments as one slice, and reports whether it did.
func (c *checker) checkMissingDots(s site) bool {
	listed := s.listed()
	if len(listed) == 0 || s.FormatAt < 0 || s.formats.allConstant() {
		return false
	}
	last := listed[len(listed)-1]
	_, sig := c.enclosingArgs(c.localVar(s.operand(operand(len(s.call.Args)-1))), s.at)
	if sig == nil || !slices.ContainsFunc(s.formats.choices, func(f format) bool {
		// Constant text with a field of its own may be meant to show the slice.
		around := formatter{Dialect: s.Dialect, Prefix: f.before.String(), Suffix: f.after.String()}
		return slices.Contains(slices.Collect(sig.Params().Variables()), f.param) && around.addsOnlyText()
	}) {
		return false
	}
	name := describe.Source(c.Fset, last)
	d := newDiagnostic(s.call, last, wrapperRule, "gets "+name+" as one argument; forward them with "+name+"...")
	if len(listed) == 1 {
		d.SuggestedFixes = []analysis.SuggestedFix{{
			Message:   "Add ...",
			TextEdits: []analysis.TextEdit{{Pos: last.End(), End: last.End(), NewText: []byte("...")}},
		}}
	}
	c.report(s.call, d)
	return true
}
