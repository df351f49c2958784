package mtfmt

import (
	"fmt"
	"unicode/utf8"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/quick"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// An element is a field without its array brackets and its padding.
type element spec

// Check implements [lang.Element].
func (e *element) Check(_ *lang.Context, t *value.Type) *lang.Fault { return e.typ.check(t) }

// Render implements [lang.Spec].
func (sp *spec) Render(p *lang.Printer, v value.Value) (fault *lang.Fault) {
	start := len(p.Buf)
	if sp.isArray {
		for i := 0; i < v.Len() && fault == nil; i++ {
			if i > 0 {
				p.Buf = append(p.Buf, sp.separator...)
			}
			fault = p.Element((*element)(sp), v.Type.Elem, v.Element(i))
		}
	} else {
		fault = (*element)(sp).Render(p, v)
	}
	p.Buf = sp.pad.Apply(p.Buf, start, start)
	return fault
}

// Render implements [lang.Element].
func (e *element) Render(p *lang.Printer, v value.Value) *lang.Fault {
	switch {
	case e.typ.isNumber():
		low, high := e.typ.bounds()
		raw, ok := lang.IntegerWithin(v, low, high)
		if !ok {
			return lang.NeedsValue(fmt.Sprintf("a value from %d to %d", low, high), lang.Show(v))
		}
		p.Buf = e.appendFixed(p.Buf, number.FromInt64(raw))
	case e.typ.letter == 'c':
		c, ok := lang.IntegerWithin(v, 0, utf8.MaxRune)
		if !ok || !utf8.ValidRune(rune(c)) {
			return lang.NeedsValue("a Unicode code point", lang.Show(v))
		}
		p.Buf = utf8.AppendRune(p.Buf, rune(c))
	case e.typ.letter == 't':
		p.Buf = e.pattern.AppendTime(p.Buf, v.Time(), 0)
	case v.Type.Methods != 0:
		return p.AppendOwnText(v)
	case v.Type.Class == value.String:
		p.Buf = append(p.Buf, v.String()...)
	default:
		p.Buf = v.AppendChars(p.Buf)
	}
	return nil
}

// appendFixed appends raw / 2^fraction exactly. An integer has no fraction bits.
func (e *element) appendFixed(dst []byte, raw number.Integer) []byte {
	mask := uint64(1)<<e.typ.fraction - 1
	rest := raw.Abs & mask
	raw.Abs >>= e.typ.fraction
	if dst, _ = e.style.Append(dst, raw); rest != 0 {
		dst = append(dst, '.')
	}
	for ; rest != 0; rest &= mask {
		rest *= 10
		dst = append(dst, '0'+byte(rest>>e.typ.fraction))
	}
	return dst
}

// Quick implements [lang.Spec].
func (sp *spec) Quick() quick.Plan {
	plan := quick.Plan{Pad: sp.pad, Int: sp.style, Time: sp.pattern}
	switch {
	case sp.isArray:
	case sp.typ.letter == 's':
		plan.Takes = quick.Strings
	case sp.typ.letter == 't':
		plan.Takes = quick.Times
	case sp.typ.letter == 'i':
		_, high := sp.typ.bounds()
		if plan.Takes, plan.Max = quick.Integers, uint64(high); sp.typ.unsigned {
			plan.Takes &^= quick.Negatives
		}
	}
	return plan
}
