package brace

import (
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/text"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// checkCustom holds a spec against what the type declares that it takes.
func (s *spec) checkCustom(_ *lang.Context, t *value.Type) *lang.Fault {
	if t.Specs == nil || strings.Contains(s.text, "{") || t.Specs.MatchString(s.text) {
		return nil
	}
	return lang.Faultf(lang.Option, "has a spec that does not match %s", t.Specs)
}

// renderCustom gives a fmtx.Formatter the spec, with each nested field
// replaced by what {} shows.
func (s *spec) renderCustom(p *lang.Printer, v value.Value) *lang.Fault {
	if p.Dry || !strings.Contains(s.text, "{") {
		return p.AppendCustom(v, s.text)
	}
	start, rest := len(p.Buf), s.text
	plain := newSpec("", s.v5, 0)
	for i, nested := range p.Nested {
		before, after, _ := strings.Cut(rest, "{")
		_, rest, _ = strings.Cut(after, "}")
		p.Buf = append(p.Buf, before...)
		if fault := p.Element(&plain, nested.Type, nested); fault != nil {
			fault.Nested = i + 1
			return fault
		}
	}
	filled := string(p.Buf[start:]) + rest
	p.Buf = p.Buf[:start]
	return p.AppendCustom(v, filled)
}

func (std *standard) renderMethodText(p *lang.Printer, v value.Value) *lang.Fault {
	start := len(p.Buf)
	if fault := p.AppendMethodText(v); fault != nil {
		return fault
	}
	std.finishMethodText(p, start)
	return nil
}

func (std *standard) finishMethodText(p *lang.Printer, start int) {
	if std.letter == '?' {
		p.Buf = text.AppendQuoted(p.Buf[:start], string(p.Buf[start:]), '"')
	}
	std.finishText(p, start)
}

// renderFormatter calls a fmt.Formatter, and groups and pads what it writes.
func (std *standard) renderFormatter(p *lang.Printer, v value.Value) *lang.Fault {
	verb := lang.Verb{
		Letter: std.letter, Precision: std.precision.Or(&p.Context, -1),
		Plus: std.sign == '+', Space: std.sign == ' ', Sharp: std.alternate, Pad: std.padsWithZeros(),
	}
	switch std.letter {
	case 0, '?': // printf has no verb ?, so the quoting is ours
		verb.Letter = 'v'
	case 'n':
		verb.Letter = 'd'
	}
	start := len(p.Buf)
	if fault := p.AppendFormatted(v, verb); fault != nil {
		return fault
	}
	if std.letter == '?' {
		std.finishMethodText(p, start)
		return nil
	}
	digits := start + signAndPrefix(p.Buf[start:])
	if std.groups() {
		p.Buf = number.Localize(p.Buf, digits, std.punctuation(p))
	}
	pad := std.numberPad(&p.Context)
	if rest := string(p.Buf[digits:]); std.padsWithZeros() && (strings.EqualFold(rest, "inf") || strings.EqualFold(rest, "nan")) {
		pad.Fill, pad.Align = " ", text.Right
	}
	if std.letter == 's' || std.letter == 0 && v.Type.Methods&value.Error != 0 {
		pad = pad.Or(text.Left)
	}
	p.Buf = pad.Apply(p.Buf, start, digits)
	return nil
}

// signAndPrefix returns the length of what precedes a number's digits.
func signAndPrefix(b []byte) (n int) {
	if len(b) > 0 && lang.In(b[0], "+- ") {
		n++
	}
	if len(b) > n+2 && b[n] == '0' && lang.In(b[n+1], "xXbB") {
		n += 2
	}
	return n
}

// checkGo checks the letters that Brace takes over from package fmt.
func (s *spec) checkGo(c *lang.Context, t *value.Type) *lang.Fault {
	allowed := plainRules
	switch s.std.letter {
	case 'w':
		if !c.Wraps {
			return lang.Faultf(lang.Option, "wraps an error, which only Errorf can do").
				Advise("", strings.TrimSuffix(s.text, "w"))
		}
		if t.Methods&value.Error == 0 && t.Class != value.Nil {
			return s.letterMisfit(t)
		}
	case 'v', 'q':
		allowed = takesAlternate
		if s.std.sign == '+' {
			allowed |= takesSign
		}
	}
	return s.std.checkOptions(c, allowed)
}

func (std *standard) renderGo(p *lang.Printer, v value.Value) (fault *lang.Fault) {
	start := len(p.Buf)
	switch {
	case std.letter != 'w':
		fault = p.AppendGo(v, lang.Verb{Letter: std.letter, Plus: std.sign == '+', Sharp: std.alternate})
	case v.Type.Class == value.Nil || p.Dry:
		p.Buf = append(p.Buf, lang.NilText...)
	default:
		p.Wrapped = append(p.Wrapped, v.Interface().(error))
		if v.Type.Methods&value.Format != 0 {
			fault = p.AppendFormatted(v, lang.Verb{Letter: 'v', Precision: -1})
		} else {
			fault = p.AppendMethodText(v)
		}
	}
	if !std.width.Given {
		return fault
	}
	pad := std.pad(&p.Context)
	isNumber := v.Type.IsInteger() || v.Type.Class == value.Float
	if std.letter != 'v' || !isNumber || v.Type.Methods&value.Text != 0 {
		pad = pad.Or(text.Left)
	}
	p.Buf = pad.Apply(p.Buf, start, start)
	return fault
}
