package group

import (
	"fmt"
	"go/ast"
	"go/format"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
)

// finisher returns the function that makes the finished text of a bridge, and the verb that passes it on.
func finisher(wraps bool) (verb, function string) {
	if wraps {
		return "%w", "fmt.Errorf"
	}
	return "%s", "fmt.Sprintf"
}

// onlyWraps reports whether a function makes an error that may wrap, wherever it sends its format.
func (n *node) onlyWraps() bool {
	return len(n.Forwards) > 0 && !slices.ContainsFunc(n.Forwards, func(f *Forward) bool { return f.Kind != ToVariable && !f.wraps(f.At) })
}

func (f *File) wraps(call inspector.Cursor) bool {
	use, ok := f.Use(call)
	return ok && use.Has(wrapper.Wraps)
}

// BridgeOf returns a call in a group as it is with the finished text in place of its format and arguments.
func (f *File) BridgeOf(g *Group, at inspector.Cursor, formatAt int) string {
	call := at.Node().(*ast.CallExpr)
	sig := signatureOf(f.Info.TypeOf(call.Fun))
	listAt := sig.Params().Len() - 1
	if len(call.Args) < listAt || f.Tuple(call) != nil {
		return "the call with each of its operands spelt out"
	}
	var operands []string
	for _, arg := range call.Args {
		operands = append(operands, f.sourceOf(arg))
	}
	if call.Ellipsis.IsValid() || !sig.Variadic() {
		operands[len(operands)-1] += "..."
	}
	hasArgs := len(operands) > listAt
	constant, isConstant := literal.Value(f.Info, call.Args[formatAt])
	verb, function := finisher(hasArgs && f.wraps(at) && (!isConstant || strings.Contains(constant, "%w")))
	text := operands[formatAt]
	// A wrapper that looks for a newline at the end must still find it.
	if line, ok := strings.CutSuffix(constant, "\n"); ok && g.TellsApart(constant, verb) {
		text, verb = strconv.Quote(line), verb+"\n"
	}
	if hasArgs || isConstant && !g.PrintsPlain {
		text = function + "(" + strings.Join(append([]string{text}, operands[listAt:]...), ", ") + ")"
	}
	if !sig.Variadic() {
		text = "[]any{" + text + "}"
	}
	operands[formatAt] = strconv.Quote(verb)
	return f.sourceOf(call.Fun) + "(" + strings.Join(append(operands[:listAt], text), ", ") + ")"
}

// bridge returns a function literal that calls a function, with its own format or with the finished text.
func bridge(file *File, function string, sig *types.Signature, finishesText, wraps bool) string {
	qualifier := func(pkg *types.Package) string {
		if pkg == file.Pass.Pkg {
			return ""
		}
		return pkg.Name()
	}
	verb, finish := finisher(wraps)
	var params, args, results []string
	for i := range sig.Params().Len() {
		name, typ := fmt.Sprint("p", i+1), types.TypeString(sig.Params().At(i).Type(), qualifier)
		arg := name
		switch isList := i == sig.Params().Len()-1; {
		case i == describe.LastString(sig) && finishesText:
			name, arg = "format", strconv.Quote(verb)
		case i == describe.LastString(sig):
			name, arg = "format", "format"
		case isList && sig.Variadic():
			if name, typ, arg = "args", "...any", "args..."; finishesText {
				arg = finish + "(format, args...)"
			}
		case isList:
			if name, arg = "args", "args"; finishesText {
				arg = "[]any{" + finish + "(format, args...)}"
			}
		}
		params, args = append(params, name+" "+typ), append(args, arg)
	}
	for result := range sig.Results().Variables() {
		results = append(results, types.TypeString(result.Type(), qualifier))
	}
	head, body := "func("+strings.Join(params, ", ")+")", function+"("+strings.Join(args, ", ")+")"
	if len(results) > 0 {
		head, body = head+" ("+strings.Join(results, ", ")+")", "return "+body
	}
	return head + " { " + body + " }"
}

// sourceOf returns some code in full, as a user can paste it.
func (f *File) sourceOf(n ast.Node) string {
	var source strings.Builder
	_ = format.Node(&source, f.Pass.Fset, n) // It fails only for a kind of node that no caller has.
	return source.String()
}
