package brace

import (
	"strconv"
	"unicode/utf8"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/text"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/localedata"
)

func (std *standard) renderScalar(p *lang.Printer, v value.Value) *lang.Fault {
	start := len(p.Buf)
	switch class := v.Type.Class; {
	case class == value.String:
		std.renderString(p, v.String())
	case class == value.Float:
		std.renderFloat(p, v.Float(), v.Type.Bits())
	case class == value.Nil || class == value.BigInt && v.IsNil():
		p.Buf = append(p.Buf, lang.NilText...)
		std.finishText(p, start)
	case class == value.Pointer || class == value.Func:
		p.Buf = strconv.AppendUint(append(p.Buf, "0x"...), uint64(v.Pointer()), 16)
		p.Buf = std.pad(&p.Context).Apply(p.Buf, start, start)
	case class == value.Struct || class == value.Complex:
		if fault := p.AppendGo(v, lang.Verb{Letter: 'v'}); fault != nil {
			return fault
		}
		std.finishText(p, start)
	case class == value.Bool && std.showsText():
		p.Buf = strconv.AppendBool(p.Buf, v.Bool())
		std.finishText(p, start)
	case std.letter == 'c' || class == value.Char && std.showsText():
		return std.renderChar(p, v)
	default:
		std.renderInteger(p, v.Integer())
	}
	return nil
}

func (std *standard) renderString(p *lang.Printer, s string) {
	start := len(p.Buf)
	// Quoting only lengthens, so nothing past the precision could show.
	if s = text.Truncate(text.CodePoints, s, std.precision.Or(&p.Context, -1)); std.letter == '?' {
		p.Buf = text.AppendQuoted(p.Buf, s, '"')
	} else {
		p.Buf = append(p.Buf, s...)
	}
	std.finishText(p, start)
}

// finishText cuts p.Buf[start:] to the precision and pads it.
func (std *standard) finishText(p *lang.Printer, start int) {
	if !std.width.Given && !std.precision.Given {
		return
	}
	kept := text.Truncate(std.ruler(), p.Buf[start:], std.precision.Or(&p.Context, -1))
	p.Buf = std.pad(&p.Context).Or(text.Left).Apply(p.Buf[:start+len(kept)], start, start)
}

func (std *standard) renderChar(p *lang.Printer, v value.Value) *lang.Fault {
	c, ok := v.Integer().Rune()
	if !ok {
		return lang.NeedsValue("a Unicode code point", lang.Show(v))
	}
	start := len(p.Buf)
	if std.letter == '?' {
		p.Buf = text.AppendQuoted(p.Buf, string(c), '\'')
	} else {
		p.Buf = utf8.AppendRune(p.Buf, c)
	}
	std.finishText(p, start)
	return nil
}

func (std *standard) intStyle() number.IntStyle {
	style := number.StyleOf(std.letter, std.alternate)
	style.Plus = std.plus()
	return style
}

func (std *standard) renderInteger(p *lang.Printer, n number.Integer) {
	start := len(p.Buf)
	buf, digits := std.intStyle().Append(p.Buf, n)
	if std.groups() {
		buf = number.Group(buf, digits, len(buf), std.punctuation(p))
	}
	p.Buf = std.numberPad(&p.Context).Apply(buf, start, digits)
}

func (std *standard) floatStyle(c *lang.Context) number.FloatStyle {
	style := number.FloatStyle{
		Letter: std.letter, Plus: std.plus(), Alternate: std.alternate, Precision: std.precision.Or(c, -1),
	}
	if style.Letter == 0 && (std.v5 || std.precision.Given) {
		style.Letter = 'g'
	}
	return style
}

func (std *standard) renderFloat(p *lang.Printer, x float64, bits int) {
	start := len(p.Buf)
	buf, digits := std.floatStyle(&p.Context).Append(p.Buf, x, bits)
	if std.groups() {
		buf = number.Localize(buf, digits, std.punctuation(p))
	}
	pad := std.numberPad(&p.Context)
	if std.padsWithZeros() && !number.IsFinite(x) {
		pad.Fill, pad.Align = " ", text.Right
	}
	p.Buf = pad.Apply(buf, start, digits)
}

func (std *standard) groups() bool { return std.comma || std.loc || std.letter == 'n' }

func (std *standard) punctuation(p *lang.Printer) localedata.Punctuation {
	if std.comma {
		return number.Thousands(",")
	}
	return localedata.PunctuationOf(p.Locale)
}
