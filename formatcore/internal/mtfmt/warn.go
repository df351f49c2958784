package mtfmt

import (
	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/text"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// Warn implements [lang.Spec].
func (sp *spec) Warn(_ *lang.Context, t *value.Type, fits bool) *lang.Fault {
	if !fits && sp.typ.isNumber() {
		if fault := lang.SomeTerm(t, sp.narrowing); fault != nil {
			return fault
		}
	}
	switch {
	case sp.typ.isNumber() && lang.IsErrorInterface(t):
		return lang.NumberOfError("the type s")
	case sp.pad.Align != text.Unaligned && sp.pad.Width == 0:
		return lang.Idle("an alignment", "there is no width")
	case sp.sign != 0 && !sp.typ.isNumber():
		return lang.Idle("a sign", sp.typ.name+" ignores it")
	}
	return nil
}

// Calls implements [lang.Spec].
func (sp *spec) Calls(t *value.Type) value.Methods {
	if sp.typ.letter == 's' && !sp.isArray {
		return t.Methods.First()
	}
	return 0
}

func (sp *spec) narrowing(t *value.Type) *lang.Fault {
	if t.Class == value.List {
		return lang.SomeTerm(t.Elem, sp.narrowing)
	}
	fits := true
	switch t.Class {
	case value.Int, value.Char:
		fits = !sp.typ.unsigned && t.Bits() <= sp.typ.bits
	case value.Uint:
		fits = t.Bits() < sp.typ.bits || t.Bits() == sp.typ.bits && sp.typ.unsigned
	case value.BigInt:
		fits = false
	}
	if fits {
		return nil
	}
	low, high := sp.typ.bounds()
	return lang.Faultf(lang.Narrowing, "fails unless the value is from %d to %d", low, high)
}
