package render

import (
	"fmt"
	"reflect"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/base"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/text"
)

// A methodResult is what came of calling an Error or String method.
type methodResult struct {
	isSet    bool
	returned bool
	text     string // if it returned
	thrown   any    // if it panicked
}

func (m *methodResult) call(method value.Methods, receiver any) {
	m.isSet, m.returned = true, false
	defer func() {
		if !m.returned {
			m.thrown = recover()
		}
	}()
	if method == value.Error {
		m.text = receiver.(error).Error()
	} else {
		m.text = receiver.(fmt.Stringer).String()
	}
	m.returned = true
}

func methodName(method value.Methods) string {
	if method == value.Error {
		return "Error"
	}
	return "String"
}

func (p *printer) appendMethodText(method value.Methods, v value.Value) *fault.Fault {
	if p.dry {
		return nil
	}
	result := p.called
	if !result.isSet {
		result.call(method, v.Interface())
	}
	if !result.returned {
		return p.afterPanic(v, methodName(method), result.thrown)
	}
	p.buf = append(p.buf, result.text...)
	return nil
}

// guard runs call, which runs the program's code on v, and turns a panic into a fault.
func (p *printer) guard(v value.Value, method string, call func()) (problem *fault.Fault) {
	if p.dry {
		return nil
	}
	start, returned := len(p.buf), false
	defer func() {
		if !returned {
			p.buf = p.buf[:start]
			problem = p.afterPanic(v, method, recover())
		}
	}()
	call()
	returned = true
	return nil
}

// afterPanic shows a nil receiver as nil, as package fmt does. Any other panic is a fault.
func (p *printer) afterPanic(v value.Value, method string, thrown any) *fault.Fault {
	if v.IsNilPointer() || v.Kind() == reflect.Func && v.IsNil() {
		p.buf = append(p.buf, value.NilText...)
		return nil
	}
	problem := &fault.Fault{Rule: fault.ArgValue, Reason: "met a panic in " + method + ": " + p.panicText(thrown), Unshowable: true}
	problem.Cause, _ = thrown.(error)
	return problem
}

// panicText describes the value of a panic, whose own methods may panic too.
func (p *printer) panicText(thrown any) (s string) {
	s = fmt.Sprintf("%T", thrown)
	defer func() { _ = recover() }()
	if p.checkForStructs != nil && p.checkForStructs(value.Of(thrown), MaxOutput) != nil {
		return s
	}
	if value.CheckForFmt(value.Of(thrown), 'v', false, MaxOutput) == nil {
		s = excerpt.Clip(fmt.Sprint(thrown))
	}
	return s
}

// appendCustom appends the text of a fmtx.Formatter.
func (p *printer) appendCustom(custom *plan.CustomSpec, v value.Value) *fault.Fault {
	spec, problem := p.fillIn(custom)
	if problem != nil {
		return problem
	}
	var refusal *fault.Fault
	problem = p.guard(v, "AppendSpec", func() {
		// The method sees only the free end of the buffer, so that a wrong
		// one cannot damage the text before it.
		out, err := base.AppendSpec(v.Interface(), p.buf[len(p.buf):], spec, p.locale)
		if err != nil {
			const roomForSentence = 200
			reason := text.Truncate(text.CodePoints, err.Error(), roomForSentence)
			refusal = &fault.Fault{Rule: fault.Option, Reason: "is refused by AppendSpec: " + reason, Cause: err}
			return
		}
		p.buf = append(p.buf, out...)
	})
	if problem != nil {
		return problem
	}
	return refusal
}

// fillIn returns a custom spec with the text of each nested field in its place.
func (p *printer) fillIn(custom *plan.CustomSpec) (string, *fault.Fault) {
	if custom.Filler == nil || p.dry {
		return custom.Text, nil
	}
	start, rest := len(p.buf), custom.Text
	filler := &site{spec: custom.Filler}
	for i, nested := range p.context.Nested {
		before, after, _ := strings.Cut(rest, "{")
		_, rest, _ = strings.Cut(after, "}")
		p.buf = append(p.buf, before...)
		if problem := p.showPart(filler, nested.Type, nested); problem != nil {
			return "", problem.OfNested(i + 1)
		}
	}
	filled := string(p.buf[start:]) + rest
	p.buf = p.buf[:start]
	return filled, nil
}
