package brace

import (
	"reflect"
	"slices"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// Warn implements [lang.Spec].
func (s *spec) Warn(c *lang.Context, t *value.Type, _ bool) *lang.Fault {
	switch t.Class {
	case value.Dynamic:
		return s.surpriseOfInterface(c, t)
	case value.Union:
		return lang.EveryTerm(t, s.idleOption)
	}
	return lang.First(s.surprise(t), s.idleOption(t))
}

// Calls implements [lang.Spec].
func (s *spec) Calls(t *value.Type) value.Methods {
	switch row := s.row(t); {
	case row == rowCustom || row == rowFormat || row == rowMethod:
		return t.Methods.First()
	case row == rowGo && s.std.letter != 'T' && (s.std.letter != 'v' || !s.std.alternate):
		return (t.Methods &^ value.AppendSpec).First()
	}
	return 0
}

func surprising(reason, advice string) *lang.Fault {
	return lang.Faultf(lang.Surprising, "%s", reason).Advise(advice)
}

// surprise warns of a value that does not show as Go programmers tend to expect.
func (s *spec) surprise(t *value.Type) *lang.Fault {
	switch {
	case s.row(t) == rowGo && s.std.letter == 'q' && !quotable(t, 0):
		return surprising("shows package fmt's complaint about %q", "q suits strings and integers")
	case t.Methods != 0 || s.std.fault != nil || s.std.letter != 0:
		return nil
	case t.Name == "rune" && s.std.fits(value.Char) && !s.std.groups() && !s.std.zero:
		return surprising("shows a number", "write {:c} for the character, or {:d} for the number")
	case t.Name == "" && t.Kind == reflect.Slice && t.Elem.Name == "byte" && s.text == "":
		return surprising("shows a list of numbers", "write {:s} for text, {:x} for hex, or {::d} for the list")
	case t.Class == value.Func:
		return surprising("shows the address of a function", "call it, or write {:p}")
	case t.Kind == reflect.Pointer && t.Elem.IsBasic():
		return surprising("shows an address", "dereference the pointer, or write {:p}")
	}
	return nil
}

// surpriseOfInterface warns of a spec that only an unlikely dynamic type would take.
func (s *spec) surpriseOfInterface(c *lang.Context, t *value.Type) *lang.Fault {
	if t == value.Unknown || t.Methods&value.AppendSpec != 0 {
		return nil
	}
	takes := func(t *value.Type) bool { return t.Methods&value.AppendSpec == 0 && s.check(c, t) == nil }
	like := func(kind reflect.Kind) bool { return takes(value.NewType(kind, "", t.Methods)) }
	if lang.IsErrorInterface(t) && !like(reflect.Struct) &&
		(like(reflect.Int) || like(reflect.Float64) || takes(value.NewType(reflect.Float64, "", 0))) {
		return lang.NumberOfError("{}")
	}
	if slices.ContainsFunc(t.Candidates(), takes) {
		return nil
	}
	return surprising("has a spec that only a fmtx.Formatter could take", "")
}

// quotable reports whether %q can be right for the type t. The fields of a
// struct are not known, so it passes.
func quotable(t *value.Type, depth int) bool {
	if t.Methods&(value.Format|value.Text) != 0 || depth > maxDepth {
		return true
	}
	switch t.Class {
	case value.Nil, value.Bool, value.Float, value.Complex, value.Sci, value.Measurement, value.BigInt, value.Func:
		return false
	case value.Pointer: // fmt looks through a pointer only to a compound value
		return t.Kind == reflect.Pointer && !t.Elem.IsBasic() && quotable(t.Elem, depth+1)
	case value.Map: // going deep into keys too would take exponential time on a recursive type
		return quotable(t.Key, maxDepth) && quotable(t.Elem, depth+1)
	case value.List:
		return quotable(t.Elem, depth+1)
	}
	return true
}

// idleOption warns of an option that can change nothing for the type t.
func (s *spec) idleOption(t *value.Type) *lang.Fault {
	if t.Class == value.Dynamic || t.Class == value.Union {
		return nil
	}
	switch s.row(t) {
	case rowCustom:
		return nil
	case rowSci:
		return s.sci().IdleOption()
	case rowRange:
		if r := s.ranged(); r.hasElement {
			return r.element.idleOption(t.Elem)
		}
		return nil
	case rowChrono:
		return s.chrono().idleOption()
	case rowScalar:
		if s.std.alternate && t.Class != value.Float && s.std.intStyle().Prefix == "" {
			return lang.Idle("#", "only b, o, x and their capitals have a prefix")
		}
	}
	switch std := &s.std; {
	case std.zero && !std.padsWithZeros():
		return lang.Idle("0", "the alignment cancels it")
	case std.zero && !std.width.Given && t.Methods&value.Format == 0:
		return lang.Idle("0", "there is no width")
	case std.zero && std.align != 0 && (std.align != '=' || std.fill != "" && std.fill != "0"):
		return lang.Idle("an alignment", "the flag 0 overrides it")
	}
	return s.std.idleAlignment()
}

func (l *layout) idleAlignment() *lang.Fault {
	if l.align != 0 && !l.width.Given {
		return lang.Idle("an alignment", "there is no width")
	}
	return nil
}
