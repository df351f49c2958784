package tcl

import (
	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// Warn implements [lang.Spec].
func (s *spec) Warn(_ *lang.Context, t *value.Type, fits bool) *lang.Fault {
	switch {
	case s.conversion != 's' && lang.IsErrorInterface(t):
		return lang.NumberOfError("%s")
	case fits:
		return s.idleOption()
	}
	return lang.First(lang.SomeTerm(t, s.narrowing), s.idleOption())
}

// Calls implements [lang.Spec].
func (s *spec) Calls(t *value.Type) value.Methods {
	if s.conversion == 's' {
		return t.Methods.First()
	}
	return 0
}

func (s *spec) narrowing(t *value.Type) *lang.Fault {
	switch {
	case s.conversion != 's' && t.Class == value.String:
		return lang.Faultf(lang.Narrowing, "fails unless the string is a number")
	case s.conversion == 'u' && s.size == "ll" && t.Class == value.Int:
		return lang.Faultf(lang.Narrowing, "fails for a negative value")
	}
	return nil
}

func (s *spec) idleOption() *lang.Fault {
	isInteger, isFloat := lang.In(s.conversion, integerConversions), lang.In(s.conversion, floatConversions)
	ignored := "%" + string(s.conversion) + " ignores it"
	switch {
	case s.left && !s.width.Given:
		return lang.Idle("-", "there is no width")
	case s.zero && !s.width.Given:
		return lang.Idle("0", "there is no width")
	case s.zero && isInteger && s.precision.Given:
		return lang.Idle("0", "the precision cancels it")
	case s.zero && s.left && isFloat:
		return lang.Idle("0", "the flag - cancels it")
	case s.zero && s.left && isInteger:
		return lang.Idle("-", "the flag 0 cancels it")
	case s.plus != 0 && !isFloat && (!isInteger || !s.isSigned()):
		return lang.Idle("a sign", ignored)
	case s.alternate && lang.In(s.conversion, "diucs"):
		return lang.Idle("#", ignored)
	case s.precision.Given && s.conversion == 'c':
		return lang.Idle("a precision", ignored)
	case s.size != "" && s.size != "l" && !isInteger: // l is C's habit, as in %lf
		return lang.Idle("a size", ignored)
	}
	return nil
}
