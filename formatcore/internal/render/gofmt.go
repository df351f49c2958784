package render

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// showFmtFormatter calls a fmt.Formatter, and groups and pads what it writes.
func (p *printer) showFmtFormatter(bound *plan.Plan, sizes *plan.Sizes, v value.Value) *fault.Fault {
	start := len(p.buf)
	state := &fmtState{verb: bound.Verb, zeros: sizes.Zeros, precision: sizes.Precision}
	problem := p.guard(v, "Format", func() {
		v.Interface().(fmt.Formatter).Format(state, rune(bound.Verb.Letter))
		p.buf = append(p.buf, state.written...)
	})
	if problem != nil {
		return problem
	}
	if bound.Quoting != plan.Unquoted || sizes.Cut >= 0 {
		p.quoteFrom(start, bound.Quoting)
		p.cutAndPad(sizes, start)
		return nil
	}
	digits := start + sizeOfSignAndPrefix(p.buf[start:])
	if bound.Grouping != plan.Ungrouped {
		p.buf = number.Localize(p.buf, digits, p.punctuation(bound.Grouping))
	}
	rest := string(p.buf[digits:])
	isFinite := !strings.EqualFold(rest, "inf") && !strings.EqualFold(rest, "nan")
	p.buf = sizes.NumberPad(isFinite).Apply(p.buf, start, digits)
	return nil
}

// sizeOfSignAndPrefix returns the length of what precedes a number's digits.
func sizeOfSignAndPrefix(b []byte) (n int) {
	if len(b) > 0 && syntax.In(b[0], "+- ") {
		n++
	}
	if len(b) > n+2 && b[n] == '0' && syntax.In(b[n+1], "xXbB") {
		n += 2
	}
	return n
}

// fmtState is the fmt.State that a fmt.Formatter writes to. It has no width,
// because the padding is added afterwards.
type fmtState struct {
	verb      plan.Verb
	zeros     bool
	precision int // negative for none
	written   []byte
}

func (s *fmtState) Write(b []byte) (int, error) {
	s.written = append(s.written, b...)
	return len(b), nil
}

func (s *fmtState) Width() (int, bool) { return 0, false }

func (s *fmtState) Precision() (int, bool) { return max(s.precision, 0), s.precision >= 0 }

func (s *fmtState) Flag(c int) bool {
	return c == '+' && s.verb.Plus || c == ' ' && s.verb.Space || c == '#' && s.verb.Sharp || c == '0' && s.zeros
}

// appendGoText appends package fmt's text for v. The verb is v, q or T, with
// the flags + and # at most.
func (p *printer) appendGoText(verb plan.Verb, v value.Value) *fault.Fault {
	if p.called.isSet {
		return p.appendCalledGoText(verb, v)
	}
	if verb.Letter != 'T' && !p.dry {
		if err := value.CheckForFmt(v, verb.Letter, verb.Sharp && verb.Letter == 'v', p.limit-len(p.buf)); err != nil {
			return unwritable(err)
		}
	}
	return p.guard(v, "package fmt", func() { p.buf = fmt.Appendf(p.buf, goFormat(verb), v.Boxed()) })
}

const panicNote = "(PANIC="

// refusePanicNote returns a fault if package fmt's text for a t contains the note that
// fmt writes when a method panics. That note is the only sign of the panic, and it
// would reveal all the fields of the panic's value.
func refusePanicNote(written []byte, t *value.Type) *fault.Fault {
	hasNoMethodToCall := t.IsBasic() && t.FmtMethod() == 0
	if hasNoMethodToCall || !bytes.Contains(written, []byte(panicNote)) {
		return nil
	}
	return &fault.Fault{Rule: fault.ArgValue, Reason: "met a panic in a method that package fmt called", Unshowable: true}
}

// appendCalledGoText appends what package fmt would make of a method's result.
func (p *printer) appendCalledGoText(verb plan.Verb, v value.Value) *fault.Fault {
	return p.guard(v, "package fmt", func() {
		switch {
		case p.called.returned:
			p.buf = fmt.Appendf(p.buf, goFormat(verb), p.called.text)
		case v.IsNilPointer():
			p.buf = append(p.buf, value.NilText...)
		case v.Type.FmtMethod() == value.Error:
			p.buf = fmt.Appendf(p.buf, goFormat(verb), panickingError{p.called.thrown})
		default:
			p.buf = fmt.Appendf(p.buf, goFormat(verb), panickingStringer{p.called.thrown})
		}
	})
}

// These types repeat a panic, so that package fmt words it as it always does.
type (
	panickingError    struct{ thrown any }
	panickingStringer struct{ thrown any }
)

func (e panickingError) Error() string     { panic(e.thrown) }
func (s panickingStringer) String() string { panic(s.thrown) }

func goFormat(verb plan.Verb) string {
	formats := [...]string{"%v", "%+v", "%#v", "%+#v"}
	switch verb.Letter {
	case 'T':
		return "%T"
	case 'q':
		formats = [...]string{"%q", "%+q", "%#q", "%+#q"}
	}
	i := 0
	if verb.Plus {
		i++
	}
	if verb.Sharp {
		i += 2
	}
	return formats[i]
}
