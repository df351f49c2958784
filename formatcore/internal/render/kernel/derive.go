package kernel

import (
	"math"
	"reflect"

	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/text"
)

// For returns the kernel of a plan that was bound to the run-time type t.
func For(p *plan.Plan, t *value.Type) Kernel {
	var k Kernel
	if p.Cut >= 0 || p.Guard != nil || p.Grouping != plan.Ungrouped && !hasCommaKernel(p) || t.Class == value.Nil || !k.setPadding(p) {
		return Kernel{}
	}
	switch p.Form {
	case plan.String, plan.MethodText:
		k.Method = p.Method
		k.setText(texts, p.Quoting)
	case plan.Chars:
		if isByteSlice(t) {
			k.setText(byteSlices, p.Quoting)
		}
	case plan.Bool:
		k.input = bools
	case plan.Integer:
		k.setInteger(p, t)
	case plan.Float:
		k.setFloat(p, t)
	case plan.Duration:
		if p.Time == nil {
			k.input = durations
		}
	case plan.Time:
		// A kernel does not know the locale of the call.
		if p.LocalTime == nil {
			k.setTime(p)
		}
	case plan.GoText:
		k.setGoText(p.Verb, t)
	case plan.List:
		k.setList(p.Parts, t)
	}
	if !k.TakesAny() {
		return Kernel{}
	}
	return k
}

func hasCommaKernel(p *plan.Plan) bool {
	return p.Grouping == plan.Commas && p.Form == plan.Integer && p.Int.Base == 10
}

func isByteSlice(t *value.Type) bool { return t.Kind == reflect.Slice && t.IsBytes() }

// setPadding reports whether a kernel can pad as the plan does.
func (k *Kernel) setPadding(p *plan.Plan) bool {
	pad := p.NumberPad(true)
	k.nestedWidth = len(p.Counts) == 1 && p.Counts[0].Sets == plan.Width
	if len(p.Counts) > 0 && !k.nestedWidth || len(pad.Fill) > 1 || pad.Width > maxWidth {
		return false
	}
	k.width = pad.Width
	k.ruler = pad.Ruler
	k.fill = ' ' * eachByte
	if pad.Fill != "" {
		k.fill = uint64(pad.Fill[0]) * eachByte
	}
	k.numberBefore = halvesBefore(pad.Align)
	k.textBefore = halvesBefore(p.Pad.Align)
	k.signFirst = pad.Align == text.AfterSign
	return true
}

func halvesBefore(align text.Align) int {
	switch align {
	case text.Left:
		return 0
	case text.Center:
		return 1
	}
	return 2
}

func (k *Kernel) pads() bool { return k.width > 0 || k.nestedWidth }

func (k *Kernel) setText(from input, quoting plan.Quoting) {
	k.quotes = quoting != plan.Unquoted
	if !k.quotes || !k.pads() {
		k.input = from
	}
}

func (k *Kernel) setInteger(p *plan.Plan, t *value.Type) {
	hasOddPrefix := p.Int.Prefix == "0" || p.Int.Prefix != "" && p.Word.BareZero
	if p.Precision >= 0 || p.FractionBits > 0 || hasOddPrefix {
		return
	}
	k.hasCommas = p.Grouping == plan.Commas
	k.setIntegerStyle(p.Int, t)
	switch p.Accepts.Domain {
	case plan.AllValues:
	case plan.InRange:
		k.least, k.greatest = p.Accepts.Low, uint64(p.Accepts.High)
	default:
		k.input = nothing
	}
	// Tcl cuts an integer to the bits of its word. The kernel takes only the integers that
	// this leaves unchanged.
	switch unused := 64 - p.Word.Bits; {
	case p.Word.Bits == 0:
	case p.Word.Signed:
		k.least, k.greatest = math.MinInt64>>unused, math.MaxInt64>>unused
	default:
		k.least, k.greatest = 0, math.MaxUint64>>unused
	}
}

func (k *Kernel) setIntegerStyle(style number.IntStyle, t *value.Type) {
	k.integer = style
	k.plainInt = style == number.IntStyle{Base: 10} && !k.pads() && !k.hasCommas
	k.least, k.greatest = math.MinInt64, math.MaxUint64
	switch {
	case isSigned(t.Kind):
		k.input = signedIntegers
	case isUnsigned(t.Kind):
		k.input = unsignedIntegers
	}
}

func isSigned(kind reflect.Kind) bool   { return reflect.Int <= kind && kind <= reflect.Int64 }
func isUnsigned(kind reflect.Kind) bool { return reflect.Uint <= kind && kind <= reflect.Uintptr }

func (k *Kernel) setFloat(p *plan.Plan, t *value.Type) {
	isHex := p.Float.Letter == 'a' || p.Float.Letter == 'A'
	if t.Kind == reflect.Float64 && !p.Float.Alternate && !isHex && p.Precision <= maxPrecision {
		k.input = floats
		k.float = p.Float
		k.float.Precision = p.Precision
	}
}

func (k *Kernel) setTime(p *plan.Plan) {
	k.input = times
	k.pattern = p.Time
	k.places = max(p.Precision, 0)
	k.stencil = newStencil(p.Time, k.places)
	k.patternSize = sizeOf(p.Time)
}

// setGoText follows package fmt, which heeds the methods of every type.
func (k *Kernel) setGoText(verb plan.Verb, t *value.Type) {
	method := t.FmtMethod()
	quoting := plan.Unquoted
	if verb.Letter == 'q' {
		quoting = plan.Escaped
	}
	switch {
	case verb.Letter == 'T':
		k.input = typeNames
	case verb.Sharp || method == value.Format:
	case t.Class == value.Duration:
		k.setText(durations, quoting)
	case method != 0 || t.Kind == reflect.String:
		k.Method = method
		k.setText(texts, quoting)
	case verb.Letter == 'q':
		if isByteSlice(t) {
			k.setText(byteSlices, quoting)
		}
	case t.Kind == reflect.Bool:
		k.input = bools
	case isSigned(t.Kind) || isUnsigned(t.Kind):
		k.setIntegerStyle(number.IntStyle{Base: 10}, t)
	case t.Kind == reflect.Float64:
		k.input = floats
		k.float = number.FloatStyle{Letter: goLetter, Precision: -1}
	case !k.pads():
		k.input = goValues
		k.namesFields = verb.Plus
	}
}

func (k *Kernel) setList(parts *plan.Parts, t *value.Type) {
	// Going no deeper than basic types keeps a recursive type from being derived for ever.
	if k.pads() || !t.Elem.IsBasic() || len(parts.Separator) > wordSize {
		return
	}
	element := For(plan.Bind(parts.ElemSpec, t.Elem), t.Elem)
	if element.TakesAny() && element.Method == 0 && !element.nestedWidth {
		k.input = lists
		k.list = &list{parts, element}
	}
}
