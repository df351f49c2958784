package migrate

import (
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"go/types"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/analyzer/migrate/internal/group"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/tool/printfcheck"
)

// callRules are what the bodies of a group ask of its calls.
type callRules struct {
	// allWrap means that every format ends in fmt.Errorf, and leavesModule that one ends in a function out of reach.
	allWrap, leavesModule bool
	// printsPlain and formatsBare say what may become of a format without arguments.
	printsPlain, formatsBare bool
	// addsFields means that some function puts fields of its own beside the caller's.
	addsFields bool
}

func rulesOf(g *group.Group) callRules {
	r := callRules{allWrap: true, printsPlain: g.PrintsPlain}
	for _, f := range g.Forwards {
		hasOwnArgs := len(f.First)+len(f.Last) > 0
		r.addsFields = r.addsFields || hasOwnArgs
		r.formatsBare = r.formatsBare || f.IsFinal() && f.MayBeBare || !f.IsFinal() && hasOwnArgs
		r.printsPlain = r.printsPlain || f.MayBePlain
		r.leavesModule = r.leavesModule || f.Kind == group.ToOtherModule
		r.allWrap = r.allWrap && (!f.IsFinal() || wrapsErrors(f))
	}
	return r
}

func wrapsErrors(f *group.Forward) bool {
	call, ok := f.At.Node().(*ast.CallExpr)
	return ok && f.Callee(call) == "fmt.Errorf"
}

// wraps reports whether %w wraps an error wherever a call of a member leads.
func (r callRules) wraps(file *group.File, call inspector.Cursor) bool {
	use, ok := file.Use(call)
	return r.allWrap || ok && !r.leavesModule && use.Has(wrapper.Wraps) && !use.Has(wrapper.UsesText|wrapper.Assumed)
}

var index = regexp.MustCompile(`\{\d`)

func hasIndexes(brace string) bool { return index.MatchString(strings.ReplaceAll(brace, "{{", "")) }

// moveCall adds the edits of one call, or returns why it cannot move.
func (w *mover) moveCall(mv *move, c group.Call, rules callRules) error {
	m := w.migrations[c.File]
	exprs, ok := argumentsOf(c)
	if !ok {
		return errors.New("the arguments are in a slice")
	}
	isPlain := len(exprs) == 0 && rules.printsPlain
	if isPlain && !rules.formatsBare {
		return nil
	}
	operands, ok := formatsOf(c)
	if !ok {
		return errors.New("the format is not constant")
	}
	var conversions []formatcore.Conversion
	for i, operand := range operands {
		format, _ := literal.Value(c.Info, operand.Node().(ast.Expr))
		if isPlain && strings.ContainsAny(format, "%{}") {
			return errors.New("without arguments, some functions of the group print the format as it is, and others do not")
		}
		fix, err := m.translateText(c.At, operand.Node().(ast.Expr), format, exprs, rules.wraps(c.File, c.At))
		if err != nil {
			return cmp.Or(mistakeIn(c, format, exprs), err)
		}
		switch brace := literal.Applied(format, fix.Edits); {
		case rules.addsFields && hasIndexes(brace):
			return errors.New("the format has indexes, and a wrapper adds fields of its own")
		case mv.TellsApart(format, brace), format == "" && rules.addsFields && len(mv.Tests) > 0:
			return errors.New("a wrapper looks at the text of this format, and would not know it again")
		case len(fix.Conversions) > 0 && mv.ReadsArgs:
			return errors.New("an argument needs converting, and a wrapper looks at the arguments")
		case i > 0 && !slices.Equal(conversions, fix.Conversions):
			return errors.New("its formats need different types of argument")
		case len(fix.Edits) > 0 && mayEdit(c.File) != nil:
			return mayEdit(c.File)
		}
		conversions = fix.Conversions
		if err := w.editFormat(mv, c, operand, fix.Edits); err != nil {
			return err
		}
	}
	edits, err := m.convert(exprs, conversions)
	mv.edits = append(mv.edits, edits...)
	return err
}

var errMistake = errors.New("the call has a mistake")

// mistakeIn returns an error if package fmt itself would print a call wrongly, since a bridge would only hide that.
func mistakeIn(c group.Call, format string, exprs []ast.Expr) error {
	call := formatcore.Call{Wraps: true}
	call.Args, call.Describe = c.Describer.Args(exprs)
	// Some loggers print the arguments of an empty format.
	if findings := language.Printf.Check(format, call, printfcheck.Options{}); len(findings) > 0 && format != "" {
		return fmt.Errorf("%w: %s", errMistake, findings[0].Message)
	}
	return nil
}

// holdCall notes why a call cannot move, with the bridge that would let the rest of its group go.
func (mv *move) holdCall(c group.Call, reason string) {
	format, isConstant := "", false
	if args := c.At.Node().(*ast.CallExpr).Args; c.FormatAt < len(args) {
		format, isConstant = literal.Value(c.Info, args[c.FormatAt])
	}
	isAlike := isConstant && (!mv.TellsApart(format, "%s") || strings.HasSuffix(format, "\n") && !mv.TellsApart(format, "%s\n"))
	mv.HoldBy(group.Obstacle{Pos: c.At.Node().Pos(), Reason: reason, Remedy: "write " + c.BridgeOf(mv.Group, c.At, c.FormatAt), IsBridge: !isAlike})
}

// argumentsOf reports whether a call spells out its arguments, one by one or in a literal.
func argumentsOf(c group.Call) ([]ast.Expr, bool) {
	call := c.At.Node().(*ast.CallExpr)
	sig := c.Info.TypeOf(call.Fun).Underlying().(*types.Signature)
	listAt := sig.Params().Len() - 1
	switch {
	case c.Tuple(call) != nil:
		return nil, false
	case sig.Variadic() && !call.Ellipsis.IsValid():
		return call.Args[listAt:], true
	case c.Info.Types[call.Args[listAt]].IsNil():
		return nil, true
	}
	lit, ok := call.Args[listAt].(*ast.CompositeLit)
	if !ok || slices.ContainsFunc(lit.Elts, func(e ast.Expr) bool { _, isKeyed := e.(*ast.KeyValueExpr); return isKeyed }) {
		return nil, false
	}
	return lit.Elts, true
}

// formatsOf returns the constants that may be the format of a call: its operand, or all
// that is assigned to a local variable which nothing else reads.
func formatsOf(c group.Call) (constants []inspector.Cursor, ok bool) {
	operand := flow.Operand(c.At, c.FormatAt)
	if _, ok := literal.Value(c.Info, operand.Node().(ast.Expr)); ok {
		return []inspector.Cursor{operand}, true
	}
	v := c.Variable(operand.Node().(ast.Expr))
	if v == nil || v.Kind() != types.LocalVar {
		return nil, false
	}
	usage := c.Usage(v, c.At)
	for _, write := range usage.Writes {
		if write.Kind == flow.Zero {
			continue // An empty format is the same in both languages.
		}
		if write.Kind != flow.Assigned || c.Info.Types[write.Value.Node().(ast.Expr)].Value == nil {
			return nil, false
		}
		constants = append(constants, write.Value)
	}
	return constants, len(usage.Reads) == 1 && !usage.Aliased
}
