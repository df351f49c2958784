package value

import (
	"go/ast"
	"go/constant"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
)

// Signs is a set of the characters that start or end a field, with a bit for each of [signs].
// A sign is tame in a text that lacks it or has it only doubled, since it then makes no field.
type Signs uint8

const (
	signs          = "%{}"
	allSigns Signs = 1<<len(signs) - 1
)

var withoutDoubled = strings.NewReplacer("%%", "", "{{", "", "}}", "")

func signsIn(text string) (found Signs) {
	for i := range len(signs) {
		if strings.Contains(text, signs[i:i+1]) {
			found |= 1 << i
		}
	}
	return found
}

// tameText returns a string of which it is known only that some signs are tame in it.
func tameText(tame Signs) Value {
	if tame == 0 {
		return unknown
	}
	return TextValue(Part{Role: Gap, Tame: tame})
}

// tame returns the signs that are tame in every option.
func (v Value) tame() Signs {
	tame := allSigns
	for _, o := range v {
		for _, part := range o.parts() {
			if part.IsGap() {
				tame &= part.Tame
			} else {
				tame &^= signsIn(withoutDoubled.Replace(part.Text))
			}
		}
	}
	return tame
}

// IsPlainIn reports whether no option has a field in a language, whatever fills its gaps.
func (v Value) IsPlainIn(l language.Language) bool {
	needed := signsIn("%")
	if l.UsesBraces() {
		needed = signsIn("{}")
	}
	return l != language.Unknown && v.tame()&needed == needed
}

// isTameGap reports whether a part is run-time text of which something is known.
func (p Part) isTameGap() bool { return p.Tame != 0 }

// shown returns the text that package fmt makes of an operand under a verb for numbers, or under %v.
func (e *Evaluator) shown(operand inspector.Cursor) Value {
	t := e.TypeOf(operand)
	basic, ok := t.Underlying().(*types.Basic)
	if ok && basic.Info()&(types.IsNumeric|types.IsBoolean) != 0 && (types.NewMethodSet(t).Len() == 0 || describe.Is(t, "time", "Duration")) {
		return tameText(allSigns)
	}
	return unknown
}

// repeated evaluates strings.Repeat("-", n).
func (e *Evaluator) repeated(at inspector.Cursor) Value {
	const maxRepeated = 200
	call := at.Node().(*ast.CallExpr)
	text, isConstant := literal.Value(e.Info, call.Args[0])
	if count := e.Info.Types[call.Args[len(call.Args)-1]].Value; isConstant && count != nil && len(text) <= maxRepeated {
		if n, ok := constant.Uint64Val(constant.ToInt(count)); ok && n <= maxRepeated {
			return TextValue(Part{Text: strings.Repeat(text, int(n))}).shownAt(at, true)
		}
	}
	return tameText(e.Of(flow.Operand(at, 0)).tame())
}

// replaced evaluates a text in which constants are replaced, given as pairs of the old and the new:
//
//	strings.ReplaceAll(format, "\n", " ")            // keeps its fields
//	strings.ReplaceAll(name, "%", "%%")              // has no verb
//	strings.NewReplacer("{", "{{", "}", "}}").Replace(name)
func (e *Evaluator) replaced(text Value, pairs []ast.Expr, replacesAll bool) Value {
	tame, keepsFields := text.tame(), true
	for pair := range slices.Chunk(pairs, 2) {
		old, isOldKnown := literal.Value(e.Info, pair[0])
		replacement, isNewKnown := literal.Value(e.Info, pair[len(pair)-1])
		switch {
		case !isOldKnown || !isNewKnown || old == "":
			return unknown
		case len(old) == 1 && replacesAll && (replacement == old+old || signsIn(replacement) == 0):
			tame |= signsIn(old)
		default:
			tame &^= signsIn(old + replacement)
		}
		keepsFields = keepsFields && strings.Trim(old, "\r\n\t") == "" && signsIn(replacement) == 0
	}
	if keepsFields {
		return text.altered(Trimmed)
	}
	return tameText(tame)
}
