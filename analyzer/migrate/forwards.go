package migrate

import (
	"errors"
	"fmt"
	"go/ast"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/group"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/internal/printf"
)

// A term is an operand of + in a format: the source of an expression, or else a text.
type term struct{ source, text string }

// An addition is what a wrapper puts on one side of its caller's format, in Brace.
type addition struct {
	terms []term
	args  []string
	// changesText means that it is not spelt as before, and changesArgs that it has other arguments now.
	changesText, changesArgs bool
}

func (w *mover) sourceOf(n ast.Node) string {
	source, _ := w.mapper.Source(n) // If the file has changed, the edits are refused.
	return source
}

// translateAddition turns the verbs of some terms into fields, and each run-time term into a field with an argument.
func (w *mover) translateAddition(f *group.Forward, terms []inspector.Cursor, own []ast.Expr, wraps bool) (a addition, _ error) {
	m := w.migrations[f.File]
	for _, at := range terms {
		e := at.Node().(ast.Expr)
		text, isConstant := literal.Value(f.Info, e)
		if !isConstant {
			if w.mayHaveVerbs(f.File, at) {
				return a, fmt.Errorf("%s may have percent signs that are meant for package fmt", w.sourceOf(e))
			}
			a.terms, a.args = append(a.terms, term{text: "{}"}), append(a.args, w.sourceOf(e))
			a.changesText, a.changesArgs = true, true
			continue
		}
		_, count := printf.ScanAll(text)
		exprs := own[:min(count, len(own))]
		own = own[len(exprs):]
		fix, err := m.translateText(f.At, e, text, exprs, wraps)
		if err != nil {
			return a, fmt.Errorf("in the text that the wrapper adds, %w", err)
		}
		brace := applied(text, fix.Edits)
		if hasIndexes(brace) || strings.Contains(text, "%[") {
			return a, errors.New("the text that the wrapper adds has indexes")
		}
		args := make([]string, len(exprs))
		for i, arg := range exprs {
			args[i] = w.sourceOf(arg)
		}
		for _, conversion := range fix.Conversions {
			args[conversion.Arg] = conversion.To + "(" + args[conversion.Arg] + ")"
		}
		if _, isLiteral := e.(*ast.BasicLit); isLiteral || brace != text {
			a.terms = append(a.terms, term{text: brace})
		} else {
			a.terms = append(a.terms, term{source: w.sourceOf(e)})
		}
		a.args = append(a.args, args...)
		a.changesText, a.changesArgs = a.changesText || brace != text, a.changesArgs || len(fix.Conversions) > 0
	}
	if len(own) > 0 {
		return a, errors.New("the wrapper adds an argument that its own text has no verb for")
	}
	return a, nil
}

// mayHaveVerbs reports whether run-time text is known to have a percent sign, or the module doubles those anywhere.
func (w *mover) mayHaveVerbs(file *group.File, text inspector.Cursor) bool {
	if slices.ContainsFunc(file.Of(text), func(o value.Option) bool { return strings.Contains(o.String(), "%") }) {
		return true
	}
	return slices.ContainsFunc(w.Files, func(other *group.File) bool {
		for at := range other.At.Preorder((*ast.BasicLit)(nil)) {
			if text, _ := literal.Value(other.Info, at.Node().(ast.Expr)); text == "%%" {
				return true
			}
		}
		return false
	})
}

// sum returns the source of some terms, with neighbouring texts in one literal.
func sum(terms ...[]term) string {
	var operands []string
	text := ""
	for _, t := range append(slices.Concat(terms...), term{source: " "}) {
		if text += t.text; t.source == "" {
			continue
		}
		if text != "" {
			operands = append(operands, strconv.Quote(text))
		}
		operands, text = append(operands, t.source), ""
	}
	if len(operands) == 1 {
		return `""`
	}
	return strings.Join(operands[:len(operands)-1], "+")
}

// listWith returns the source of a list with some arguments before and after those that it has.
func listWith(list string, first, last []string) string {
	if len(first) > 0 {
		list = "append([]any{" + strings.Join(first, ", ") + "}, " + list + "...)"
	}
	if len(last) > 0 {
		list = "append(" + list + ", " + strings.Join(last, ", ") + ")"
	}
	return list
}

// moveForward adds the edits of one place where a wrapper hands on its format, or returns why it cannot move.
func (w *mover) moveForward(mv *move, f *group.Forward, rules *callRules) error {
	wraps := wrapsErrors(f) || f.Kind == group.ToVariable && rules.allWrap || f.Kind == group.ToMember && rules.wraps(f.File, f.At)
	before, err := w.translateAddition(f, f.Before, f.First, wraps)
	if err != nil {
		return err
	}
	after, err := w.translateAddition(f, f.After, f.Last, wraps)
	if err != nil {
		return err
	}
	changesText, changesArgs := before.changesText || after.changesText, before.changesArgs || after.changesArgs
	if err := mayEdit(f.File); err != nil && (changesText || f.IsFinal()) {
		return err
	}
	if changesText && (f.MayBePlain || !f.IsFinal() && (rules.printsPlain || len(mv.Tests) > 0)) || changesArgs && !f.IsFinal() && mv.CountsArgs {
		return errors.New("the wrapper adds to a format or its arguments, which another part of the group looks at")
	}
	s := sink{Forward: f, before: before, after: after}
	// The fields of an error must be in one format, since it unwraps to their arguments.
	if s.isNested = f.IsFinal() && !wraps && len(before.args)+len(after.args) > 0; changesArgs && !s.isNested {
		rules.addsFields = true
	}
	if f.IsFinal() {
		mv.sinks = append(mv.sinks, s)
	} else {
		mv.edits = append(mv.edits, s.editOperands()...)
	}
	return nil
}

// editOperands keeps the wrapper's text and its caller's in one format.
func (s sink) editOperands() (edits []analysis.TextEdit) {
	if s.before.changesText || s.after.changesText {
		edits = append(edits, replace(s.Format.Node(), s.joinedFormat()))
	}
	switch list := listWith(s.ListName, s.before.args, s.after.args); {
	case !s.before.changesArgs && !s.after.changesArgs:
	case s.List != nil:
		edits = append(edits, replace(s.List, list))
	default:
		start := s.At.Node().Pos()
		edits = append(edits, replace(span{start, start}, s.ListName+" = "+list+"\n"))
	}
	return edits
}

func (s sink) joinedFormat() string {
	if s.Text == nil {
		return sum(s.after.terms)
	}
	return sum(s.before.terms, []term{{source: s.Text.Name}}, s.after.terms)
}
