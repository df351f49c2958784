package render

import (
	"encoding/hex"
	"strconv"
	"time"
	"unicode/utf8"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/localedata"
	"github.com/fmtx/fmtx/internal/text"
)

// show appends v by a plan of the site s that has passed its check.
func (p *printer) show(s *site, bound *plan.Plan, v value.Value) *fault.Fault {
	if bound.Guard != nil {
		if problem := bound.Guard(v, p.limit-len(p.buf)); problem != nil {
			return problem
		}
	}
	sizes := &bound.Sizes
	if len(bound.Counts) > 0 {
		ofThisCall := bound.SizesIn(&p.context)
		sizes = &ofThisCall
	}
	if bound.Wraps() && v.Type.Class != value.Nil && !p.dry {
		p.wrapped = append(p.wrapped, wrapping{v.Interface().(error), p.argIndex, p.fieldIndex})
	}
	start := len(p.buf)
	if bound.Accepts.ShowsNil && v.IsNil() {
		p.buf = append(p.buf, value.NilText...)
		p.buf = sizes.Pad.WithDefaultAlign(text.Left).Apply(p.buf, start, start)
		return nil
	}
	switch bound.Form {
	case plan.Integer:
		return p.showInteger(bound, sizes, v)
	case plan.Percent:
		return p.showPercent(bound, sizes, v)
	case plan.Float:
		return p.showFloat(bound, sizes, v)
	case plan.FmtFormatter:
		return p.showFmtFormatter(bound, sizes, v)
	}
	problem := p.appendText(s, bound, sizes, v)
	if problem == nil {
		p.cutAndPad(sizes, start)
	}
	return problem
}

// appendText appends a form that is padded as a whole.
func (p *printer) appendText(s *site, bound *plan.Plan, sizes *plan.Sizes, v value.Value) (problem *fault.Fault) {
	start := len(p.buf)
	switch bound.Form {
	case plan.String:
		// Quoting only lengthens, so nothing past the cut could show.
		p.appendString(keptAtMost(v.String(), sizes), bound.Quoting)
	case plan.Chars:
		p.buf = v.AppendChars(p.buf)
		p.quoteFrom(start, bound.Quoting)
	case plan.MethodText:
		problem = p.appendMethodText(bound.Method, v)
		p.quoteFrom(start, bound.Quoting)
	case plan.HexBytes:
		p.appendHex(bound.Int, v)
	case plan.Bool:
		p.buf = strconv.AppendBool(p.buf, v.Bool())
	case plan.Nil:
		p.buf = append(p.buf, value.NilText...)
	case plan.Character:
		problem = p.appendCharacter(bound, v)
	case plan.TclFloat:
		p.buf = number.AppendTclFloat(p.buf, v.Float(), v.Type.Bits())
	case plan.Address:
		p.buf = strconv.AppendUint(append(p.buf, "0x"...), uint64(v.Pointer()), 16)
	case plan.Time:
		p.appendTime(bound, sizes, v.Time())
	case plan.Duration:
		p.appendDuration(bound, sizes, time.Duration(v.Int()))
	case plan.Scientific:
		p.appendScientific(bound, sizes, v)
	case plan.Custom:
		problem = p.appendCustom(bound.CustomSpec, v)
	case plan.GoText:
		problem = p.appendGoText(bound.Verb, v)
		if problem == nil && p.checkForStructs != nil {
			problem = refusePanicNote(p.buf[start:], v.Type)
		}
	case plan.Joined:
		problem = p.appendJoined(s, v)
	case plan.List, plan.Map:
		problem = p.appendCollection(s, bound, v)
	}
	return problem
}

// keptAtMost spares the work on the part of a long string that is cut anyway.
func keptAtMost(s string, sizes *plan.Sizes) string {
	return text.Truncate(sizes.Pad.Ruler, s, sizes.Cut)
}

func (p *printer) cutAndPad(sizes *plan.Sizes, start int) {
	kept := text.Truncate(sizes.Pad.Ruler, p.buf[start:], sizes.Cut)
	p.buf = sizes.Pad.Apply(p.buf[:start+len(kept)], start, start)
}

func (p *printer) appendString(s string, quoting plan.Quoting) {
	if quoting == plan.Escaped {
		p.buf = text.AppendQuoted(p.buf, s, '"')
	} else {
		p.buf = append(p.buf, s...)
	}
}

// quoteFrom quotes the text from start on.
func (p *printer) quoteFrom(start int, quoting plan.Quoting) {
	switch quoting {
	case plan.Escaped:
		p.buf = text.AppendQuoted(p.buf[:start], string(p.buf[start:]), '"')
	case plan.QuotesOnly:
		p.buf = append(text.Insert(p.buf, start, `"`, 1), '"')
	}
}

func (p *printer) appendHex(style number.IntStyle, v value.Value) {
	if v.Len() == 0 {
		return
	}
	start := len(p.buf)
	p.buf = v.AppendChars(p.buf)
	end := len(p.buf)
	p.buf = hex.AppendEncode(append(p.buf, style.Prefix...), p.buf[start:end])
	p.buf = append(p.buf[:start], p.buf[end:]...)
	if style.Upper {
		text.Upper(p.buf[start:])
	}
}

func (p *printer) appendCharacter(bound *plan.Plan, v value.Value) *fault.Fault {
	n, problem := bound.Accepts.Integer(v)
	if problem != nil {
		return problem
	}
	c, isCodePoint := n.Rune()
	if !isCodePoint {
		c = utf8.RuneError
	}
	if bound.Quoting == plan.Escaped {
		p.buf = text.AppendQuoted(p.buf, string(c), '\'')
	} else {
		p.buf = utf8.AppendRune(p.buf, c)
	}
	return nil
}

func (p *printer) appendTime(bound *plan.Plan, sizes *plan.Sizes, t time.Time) {
	if calendar := localedata.CalendarOf(p.locale); calendar != nil && bound.LocalTime != nil {
		p.buf = bound.LocalTime.AppendLocalTime(p.buf, t, sizes.Precision, calendar)
	} else {
		p.buf = bound.Time.AppendTime(p.buf, t, sizes.Precision)
	}
}

func (p *printer) appendDuration(bound *plan.Plan, sizes *plan.Sizes, d time.Duration) {
	if bound.Time == nil {
		p.buf = append(p.buf, d.String()...)
	} else {
		p.buf = bound.Time.AppendDuration(p.buf, d, sizes.Precision)
	}
}
