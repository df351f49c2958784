package migrate

import (
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/analyzer/migrate/internal/group"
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

// addTerms turns the verbs of some terms into fields for the wrapper's own arguments, and each run-time term into a field with an argument.
func (w *mover) addTerms(a *addition, f *group.Forward, terms []inspector.Cursor, own []ast.Expr, wraps bool) error {
	for _, at := range terms {
		e := at.Node().(ast.Expr)
		text, isConstant := literal.Value(f.Info, e)
		if !isConstant {
			if err := w.checkIsPlainText(f.File, at); err != nil {
				return err
			}
			a.terms, a.args = append(a.terms, term{text: "{}"}), append(a.args, w.sourceOf(e))
			a.changesText, a.changesArgs = true, true
			continue
		}
		_, count := printf.ScanAll(text)
		count = min(count, len(own))
		brace, err := w.addText(a, f, e, text, own[:count], wraps)
		if err != nil {
			return err
		}
		own = own[count:]
		if _, isLiteral := e.(*ast.BasicLit); !isLiteral && brace == text {
			a.terms[len(a.terms)-1] = term{source: w.sourceOf(e)}
		} else if _, isImported := e.(*ast.SelectorExpr); isImported {
			return fmt.Errorf("%s would have to change", w.sourceOf(e))
		}
	}
	if len(own) > 0 {
		return errors.New("the wrapper adds an argument that its own text has no verb for")
	}
	return nil
}

// addBuilt takes over one side of a call of fmt.Sprintf that makes the format, if there is one.
func (w *mover) addBuilt(a *addition, f *group.Forward, side int) error {
	if f.Built == nil {
		return nil
	}
	var exprs []ast.Expr
	for _, at := range f.Built[side].Args {
		if err := w.checkIsPlainText(f.File, at); err != nil {
			return err
		}
		exprs = append(exprs, at.Node().(ast.Expr))
	}
	a.changesText, a.changesArgs = true, a.changesArgs || len(exprs) > 0
	_, err := w.addText(a, f, f.Format.Node().(ast.Expr), f.Built[side].Format, exprs, false)
	return err
}

// addText adds one term for a constant text, and returns that in Brace.
func (w *mover) addText(a *addition, f *group.Forward, operand ast.Expr, text string, exprs []ast.Expr, wraps bool) (string, error) {
	fix, err := w.migrations[f.File].translateText(f.At, operand, text, exprs, wraps)
	if err != nil {
		return "", fmt.Errorf("in the text that the wrapper adds, %w", err)
	}
	brace := literal.Applied(text, fix.Edits)
	if hasIndexes(brace) || strings.Contains(text, "%[") {
		return "", errors.New("the text that the wrapper adds has indexes")
	}
	args := make([]string, len(exprs))
	for i, arg := range exprs {
		args[i] = w.sourceOf(arg)
	}
	for _, conversion := range fix.Conversions {
		args[conversion.Arg] = conversion.To + "(" + args[conversion.Arg] + ")"
	}
	a.terms, a.args = append(a.terms, term{text: brace}), append(a.args, args...)
	a.changesText, a.changesArgs = a.changesText || brace != text, a.changesArgs || len(fix.Conversions) > 0
	return brace, nil
}

// checkIsPlainText returns an error if run-time text is known to have a percent sign, or if the module may double those.
func (w *mover) checkIsPlainText(file *group.File, text inspector.Cursor) error {
	if basic, ok := file.TypeOf(text).(*types.Basic); ok && basic.Info()&types.IsString == 0 {
		return nil
	}
	if slices.ContainsFunc(file.Of(text), func(o value.Option) bool { return strings.Contains(o.String(), "%") }) {
		return fmt.Errorf("%s may have percent signs that are meant for package fmt", w.sourceOf(text.Node()))
	}
	if pos := w.doubledPercent(); pos.IsValid() {
		place := w.Fset.Position(pos)
		return fmt.Errorf(`the percent signs of %s may have been doubled, with the "%%%%" at %s:%d`, w.sourceOf(text.Node()), filepath.Base(place.Filename), place.Line)
	}
	return nil
}

// findDoubledPercent returns the position of the first literal "%%" in the module, if there is one.
func (w *mover) findDoubledPercent() token.Pos {
	for _, file := range w.Files {
		for at := range file.At.Preorder((*ast.BasicLit)(nil)) {
			if text, _ := literal.Value(file.Info, at.Node().(ast.Expr)); text == "%%" {
				return at.Node().Pos()
			}
		}
	}
	return token.NoPos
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
	var before, after addition
	if err := cmp.Or(
		w.addTerms(&before, f, f.Before, f.First, wraps), w.addBuilt(&before, f, 0),
		w.addBuilt(&after, f, 1), w.addTerms(&after, f, f.After, f.Last, wraps),
	); err != nil {
		return err
	}
	changesText, changesArgs := before.changesText || after.changesText, before.changesArgs || after.changesArgs
	if err := mayEdit(f.File); err != nil && (changesText || f.IsFinal()) {
		return err
	}
	// The end of a format is the same as before if it is constant text, or the caller's.
	keepsEnd := !after.changesText || strings.HasSuffix(sum(after.terms), `\n"`)
	isTested := slices.ContainsFunc(mv.Tests, func(test group.Test) bool { return !test.IsOfEnd || !keepsEnd })
	if changesText && (f.MayBePlain || !f.IsFinal() && (rules.printsPlain || isTested)) || changesArgs && !f.IsFinal() && mv.CountsArgs {
		return errors.New("the wrapper adds to a format or its arguments, which another part of the group looks at")
	}
	s := sink{Forward: f, before: before, after: after}
	s.isLazy = f.Kind == group.ToOtherModule || w.mayDiscard(f)
	// The fields of an error must be in one format, since it unwraps to their arguments.
	s.isNested = f.IsFinal() && !wraps && len(before.args)+len(after.args) > 0 && !s.hasEffects(f.After, f.Last, 1)
	if changesArgs && !s.isNested {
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
		edits = append(edits, literal.Replace(s.Format.Node(), s.joinedFormat()))
	}
	switch list := listWith(s.ListName, s.before.args, s.after.args); {
	case !s.before.changesArgs && !s.after.changesArgs:
	case s.List != nil:
		edits = append(edits, literal.Replace(s.List, list))
	default:
		start := s.At.Node().Pos()
		edits = append(edits, literal.Replace(literal.Span{From: start, To: start}, s.ListName+" = "+list+"\n"))
	}
	return edits
}

func (s sink) joinedFormat() string {
	if s.Text == nil {
		return sum(s.after.terms)
	}
	return sum(s.before.terms, []term{{source: s.Text.Name}}, s.after.terms)
}
