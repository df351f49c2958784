package render

import (
	"math"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/localedata"
)

func (p *printer) showInteger(bound *plan.Plan, sizes *plan.Sizes, v value.Value) *fault.Fault {
	n, problem := bound.Accepts.Integer(v)
	if problem != nil {
		return problem
	}
	n = cutToWord(n, bound.Word)
	style := bound.Int
	style.MinDigits = max(sizes.Precision, 0)
	if bound.Word.BareZero && n.Abs == 0 && n.Big == nil {
		style.Prefix = ""
	}
	fraction := n.Abs & (1<<bound.FractionBits - 1)
	n.Abs >>= bound.FractionBits

	start := len(p.buf)
	buf, digits := style.Append(p.buf, n)
	if bound.Grouping != plan.Ungrouped {
		buf = number.Group(buf, digits, len(buf), p.punctuation(bound.Grouping))
	}
	p.buf = appendFraction(buf, fraction, bound.FractionBits)
	if sizes.Cut >= 0 {
		p.cutAndPad(sizes, start)
	} else {
		p.buf = sizes.NumberPad(true).Apply(p.buf, start, digits)
	}
	return nil
}

// cutToWord keeps the low bits of n in two's complement.
func cutToWord(n number.Integer, word plan.Word) number.Integer {
	if word.Bits == 0 {
		return n
	}
	unused := 64 - word.Bits
	if word.Signed {
		return number.FromInt64(int64(n.Low64()<<unused) >> unused)
	}
	return number.Integer{Abs: n.Low64() << unused >> unused}
}

// appendFraction appends the exact decimal digits of fraction / 2^bits, unless that is zero.
func appendFraction(dst []byte, fraction uint64, bits uint8) []byte {
	if fraction != 0 {
		dst = append(dst, '.')
	}
	for fraction != 0 {
		fraction *= 10
		dst = append(dst, '0'+byte(fraction>>bits))
		fraction &= 1<<bits - 1
	}
	return dst
}

func (p *printer) showFloat(bound *plan.Plan, sizes *plan.Sizes, v value.Value) *fault.Fault {
	x, problem := bound.Accepts.Float(v)
	if problem != nil {
		return problem
	}
	bits := v.Type.Bits()
	if bound.Accepts.AsInTcl {
		bits = 64
	}
	style := bound.Float
	style.Precision = sizes.Precision
	start := len(p.buf)
	buf, digits := style.Append(p.buf, x, bits)
	if bound.Grouping != plan.Ungrouped {
		buf = number.Localize(buf, digits, p.punctuation(bound.Grouping))
	}
	p.buf = sizes.NumberPad(number.IsFinite(x)).Apply(buf, start, digits)
	return nil
}

func (p *printer) showPercent(bound *plan.Plan, sizes *plan.Sizes, v value.Value) *fault.Fault {
	x, problem := bound.Accepts.Float(v)
	if problem != nil {
		return problem
	}
	// As in Python, the product is rounded to a float64, and may overflow.
	percent := x * 100
	style := bound.Float
	style.Precision = sizes.Precision
	start := len(p.buf)
	buf, digits := style.AppendPercent(p.buf, percent, p.punctuation(bound.Grouping))
	p.buf = sizes.NumberPad(number.IsFinite(percent)).Apply(buf, start, digits)
	return nil
}

func (p *printer) punctuation(grouping plan.Grouping) localedata.Punctuation {
	switch grouping {
	case plan.Ungrouped:
		return localedata.PunctuationOf(localedata.Locale{})
	case plan.Commas:
		return number.Thousands(",")
	}
	return localedata.PunctuationOf(p.locale)
}

func (p *printer) appendScientific(bound *plan.Plan, sizes *plan.Sizes, v value.Value) {
	style := *bound.Sci
	style.TopDigit, style.Precision, style.Exponent = sizes.TopDigit, sizes.Precision, sizes.Exponent
	if v.Type.Class == value.Measurement {
		p.buf = style.AppendMeasurement(p.buf, v.Field(0).Float(), math.Abs(v.Field(1).Float()))
	} else {
		p.buf = style.Append(p.buf, v.Float())
	}
}
