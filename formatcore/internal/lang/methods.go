package lang

import (
	"fmt"
	"reflect"

	"github.com/fmtx/fmtx/formatcore/internal/text"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/formatterhook"
)

// guard runs call, which runs the user's code on v, and turns a panic into a
// fault. A nil receiver that panics shows as nil, as in package fmt.
func (p *Printer) guard(v value.Value, method string, call func()) (fault *Fault) {
	if p.Dry {
		return nil
	}
	start, returned := len(p.Buf), false
	defer func() {
		if returned {
			return
		}
		cause := recover()
		p.Buf = p.Buf[:start]
		if v.IsNilPointer() || v.Kind() == reflect.Func && v.IsNil() {
			p.Buf = append(p.Buf, NilText...)
			return
		}
		fault = &Fault{Rule: ArgValue, Reason: "met a panic in " + method + ": " + panicText(cause), Unshowable: true}
		fault.Cause, _ = cause.(error)
	}()
	call()
	returned = true
	return nil
}

// panicText describes what was thrown, whose own methods may panic too.
func panicText(cause any) (s string) {
	s = fmt.Sprintf("%T", cause)
	defer func() { _ = recover() }()
	if value.CheckForFmt(value.Of(cause), 'v', false, MaxOutput) == nil {
		s = excerpt.Clip(fmt.Sprint(cause))
	}
	return s
}

// AppendMethodText appends the text of an error or a fmt.Stringer.
func (p *Printer) AppendMethodText(v value.Value) *Fault {
	if v.Type.Methods&value.Error != 0 {
		return p.guard(v, "Error", func() { p.Buf = append(p.Buf, v.Interface().(error).Error()...) })
	}
	return p.guard(v, "String", func() { p.Buf = append(p.Buf, v.Interface().(fmt.Stringer).String()...) })
}

// AppendCustom appends the text of a fmtx.Formatter.
func (p *Printer) AppendCustom(v value.Value, spec string) *Fault {
	var refusal *Fault
	fault := p.guard(v, "AppendSpec", func() {
		// The method sees only the free end of the buffer, so that a wrong
		// one cannot damage the text before it.
		out, err := formatterhook.AppendSpec(v.Interface(), p.Buf[len(p.Buf):], spec, p.Locale)
		if err != nil {
			refusal = &Fault{Rule: Option, Reason: "is refused by AppendSpec: " + clipReason(err.Error()), Cause: err}
			return
		}
		p.Buf = append(p.Buf, out...)
	})
	if fault != nil {
		return fault
	}
	return refusal
}

// clipReason leaves more room than excerpt.Clip, for a whole sentence.
func clipReason(s string) string { return text.Truncate(text.CodePoints, s, 200) }

// A Verb is a printf verb with its flags and precision.
type Verb struct {
	Letter                  byte
	Plus, Space, Sharp, Pad bool // Pad is the flag 0
	Precision               int  // negative for none
}

// AppendFormatted appends the text of a fmt.Formatter.
func (p *Printer) AppendFormatted(v value.Value, verb Verb) *Fault {
	return p.guard(v, "Format", func() {
		state := &fmtState{verb: verb}
		v.Interface().(fmt.Formatter).Format(state, rune(verb.Letter))
		p.Buf = append(p.Buf, state.written...)
	})
}

// fmtState is the fmt.State that a fmt.Formatter writes to.
type fmtState struct {
	verb    Verb
	written []byte
}

func (s *fmtState) Write(b []byte) (int, error) {
	s.written = append(s.written, b...)
	return len(b), nil
}

func (s *fmtState) Width() (int, bool) { return 0, false }

func (s *fmtState) Precision() (int, bool) { return max(s.verb.Precision, 0), s.verb.Precision >= 0 }

func (s *fmtState) Flag(c int) bool {
	return c == '+' && s.verb.Plus || c == ' ' && s.verb.Space || c == '#' && s.verb.Sharp || c == '0' && s.verb.Pad
}

// AppendGo appends package fmt's text for v. The verb is v, q or T, with the
// flags + and # at most.
func (p *Printer) AppendGo(v value.Value, verb Verb) *Fault {
	if verb.Letter != 'T' && !p.Dry {
		if err := value.CheckForFmt(v, verb.Letter, verb.Sharp && verb.Letter == 'v', p.Limit-len(p.Buf)); err != nil {
			return Unwritable(err)
		}
	}
	return p.guard(v, "package fmt", func() { p.Buf = fmt.Appendf(p.Buf, verb.goFormat(), v.Boxed()) })
}

func (verb Verb) goFormat() string {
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

// AppendOwnText appends what a type with a formatting method gives by default.
func (p *Printer) AppendOwnText(v value.Value) *Fault {
	switch v.Type.Methods.First() {
	case value.AppendSpec:
		return p.AppendCustom(v, "")
	case value.Format:
		return p.AppendFormatted(v, Verb{Letter: 'v', Precision: -1})
	}
	return p.AppendMethodText(v)
}
