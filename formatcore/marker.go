package formatcore

import (
	"strconv"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/brace"
	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// plainSpec shows a value that did not fit its own field.
var plainSpec = brace.Parse("{}").Fields[0].Spec

// A marker has no braces inside its reason, so that it is easy to find whole.
var unbrace = strings.NewReplacer("{", "(", "}", ")")

// fail records a fault and writes its marker, then what the field would have lost.
func (p *printer) fail(f *Format, field *lang.Field, fault *lang.Fault, args []any) {
	about := p.subject(f, field, fault, args)
	// A fault that every value would have outranks one of this value.
	if p.first == nil || p.first.Rule == lang.ArgValue && fault.Rule != lang.ArgValue {
		p.first = f.newError(field, fault, about)
	}
	brief := *fault
	brief.Advice = ""
	p.Buf = append(p.Buf, "{!"+fault.Rule+": "...)
	p.Buf = append(p.Buf, unbrace.Replace(explain(&brief, about))...)
	if nested, ok := p.value(blamed(field, fault), args); ok && fault.Nested > 0 && fault.Rule == lang.ArgType {
		p.Buf = append(p.Buf, ": "...)
		p.show(nested)
	}
	if field.Spec == nil || fault.Rule == lang.ArgMissing {
		p.showUnused(f, args)
	}
	p.Buf = append(p.Buf, '}')
	if field.Spec == nil {
		p.Buf = append(p.Buf, f.source[field.Start:field.End]...)
	} else if v, ok := p.value(field.Arg, args); ok && !fault.Unshowable {
		p.show(v)
	}
}

func (p *printer) subject(f *Format, field *lang.Field, fault *lang.Fault, args []any) subject {
	ref := blamed(field, fault)
	v, ok := p.value(ref, args)
	if !ok || field.Fault != nil || fault.Rule == lang.ArgMissing {
		return subject{}
	}
	if ref.Name != "" {
		return subject{"argument " + excerpt.Clip(ref.Name), v.TypeName()}
	}
	return subject{"argument " + strconv.Itoa(ref.Index+languages[f.dialect].firstArg), v.TypeName()}
}

// blamed returns the argument that a fault is about.
func blamed(field *lang.Field, fault *lang.Fault) lang.Ref {
	if fault.Nested > 0 {
		return field.Nested[fault.Nested-1]
	}
	return field.Arg
}

// showUnused lists, once in a call, the arguments that no field shows. A
// malformed or misnamed field was probably meant for one of them.
func (p *printer) showUnused(f *Format, args []any) {
	if p.shownUnused {
		return
	}
	p.shownUnused = true
	separator := "; unused: "
	for i, used := range f.used(len(args), func(ref lang.Ref) (int, bool) { return p.index(ref, args) }) {
		if !used {
			p.Buf = append(p.Buf, separator...)
			v, _ := p.value(lang.Ref{Index: i}, args)
			p.show(v)
			separator = ", "
		}
	}
}

// used tells for each of count arguments whether a well-formed field refers to it.
func (f *Format) used(count int, index func(lang.Ref) (int, bool)) []bool {
	used := make([]bool, count)
	mark := func(ref lang.Ref) {
		if i, ok := index(ref); ok {
			used[i] = true
		}
	}
	for i := range f.fields {
		if field := &f.fields[i]; field.Spec != nil {
			mark(field.Arg)
			for _, ref := range field.Nested {
				mark(ref)
			}
		}
	}
	return used
}

// show writes v as {} does or, failing that, as well as it can.
func (p *printer) show(v value.Value) {
	start := len(p.Buf)
	if p.CheckRoom() != nil || plainSpec.Render(&p.Printer, v) == nil || p.CheckRoom() != nil {
		return
	}
	p.discard(start)
	if p.AppendGo(v, lang.Verb{Letter: 'v'}) != nil {
		p.Buf = append(p.Buf[:start], v.TypeName()...)
	}
}
