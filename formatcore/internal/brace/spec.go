package brace

import (
	"strings"
	"sync/atomic"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/sci"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// A field is a spec that knows the text before its colon, to spell repairs.
type field struct {
	head string
	spec
}

// Check implements [lang.Spec].
func (f *field) Check(c *lang.Context, t *value.Type) *lang.Fault {
	fault := f.spec.Check(c, t)
	if fault == nil {
		return nil
	}
	return fault.Reword(func(spec string) string {
		if spec == "" {
			return f.head + "}"
		}
		return f.head + ":" + spec + "}"
	})
}

// A spec is the text after a field's colon, in each grammar that a type might
// read it by. Only the standard one is needed often enough to parse at once.
type spec struct {
	text  string
	v5    bool
	depth int // how many lists this is an element spec of
	std   standard

	asChrono lazy[chrono]
	asRange  lazy[rangeSpec]
	asSci    lazy[sci.Spec]
}

func newSpec(text string, v5 bool, depth int) spec {
	return spec{text: text, v5: v5, depth: depth, std: parseStandard(text, v5)}
}

func (s *spec) chrono() *chrono    { return s.asChrono.get(s, parseChrono) }
func (s *spec) ranged() *rangeSpec { return s.asRange.get(s, parseRange) }

func (s *spec) sci() *sci.Spec {
	return s.asSci.get(s, func(s *spec) *sci.Spec { return sci.Parse(s.text) })
}

// A lazy is parsed on first use. Goroutines that race get equal results.
type lazy[T any] struct{ parsed atomic.Pointer[T] }

func (l *lazy[T]) get(s *spec, parse func(*spec) *T) *T {
	parsed := l.parsed.Load()
	if parsed == nil {
		parsed = parse(s)
		l.parsed.Store(parsed)
	}
	return parsed
}

// A row is a way of formatting that a spec and a type select together.
type row uint8

const (
	rowScalar row = iota // by the standard spec and the type's class
	rowGo                // v, q, T and w
	rowCustom            // fmtx.Formatter
	rowFormat            // fmt.Formatter
	rowMethod            // error and fmt.Stringer
	rowChrono
	rowSci
	rowChars // a list of bytes or runes as one text
	rowRange
)

func (s *spec) row(t *value.Type) row {
	collection := t.Class == value.List || t.Class == value.Map
	// Before a collection, a colon starts the element spec and is no fill.
	standard := s.std.fault == nil && (!collection || !strings.HasPrefix(s.text, ":"))
	switch {
	case t.Methods&value.AppendSpec != 0:
		if standard && s.isGoWhole() {
			return rowGo
		}
		return rowCustom
	case standard && lang.In(s.std.letter, goLetters):
		return rowGo
	case t.Methods&value.Format != 0:
		return rowFormat
	case t.Methods&value.Text != 0 && standard && s.std.showsText():
		return rowMethod
	case t.Class == value.Time || t.Class == value.Duration:
		return rowChrono
	case isScientific(t):
		return rowSci
	case collection && s.spellsChars(t, standard):
		return rowChars
	case collection:
		return rowRange
	}
	return rowScalar
}

func isScientific(t *value.Type) bool { return t.Class == value.Sci || t.Class == value.Measurement }

// isGoWhole reports whether the spec is one that not even a Formatter gets.
func (s *spec) isGoWhole() bool {
	return s.text == "v" || s.text == "+v" || s.text == "#v" || s.text == "T" || s.text == "w"
}

// Check implements [lang.Spec].
func (s *spec) Check(c *lang.Context, t *value.Type) *lang.Fault {
	switch {
	case s.text == "" && t.Specs == nil && t.Elem == nil && t.Terms == nil:
		return nil // the commonest spec fits everything
	case t.Class == value.Dynamic || t.Class == value.Union:
		return lang.Fit(t, func(t *value.Type) *lang.Fault { return s.check(c, t) })
	}
	return s.check(c, t)
}

func (s *spec) check(c *lang.Context, t *value.Type) *lang.Fault {
	switch s.row(t) {
	case rowCustom:
		return s.checkCustom(c, t)
	case rowChrono:
		return s.checkChrono(c, t)
	case rowSci:
		return s.sci().Check(c, t)
	case rowRange:
		return s.checkRange(c, t)
	case rowChars:
		return s.checkChars(c, t)
	case rowGo:
		return s.checkGo(c, t)
	case rowMethod:
		return s.std.checkOptions(c, textRules)
	}
	switch {
	case s.std.fault != nil:
		return s.misread(s.std.fault, t)
	case t.Methods&value.Format != 0:
		return s.std.checkCounts(c)
	}
	return s.checkScalar(c, t)
}

// Render implements [lang.Spec].
func (s *spec) Render(p *lang.Printer, v value.Value) *lang.Fault {
	switch s.row(v.Type) {
	case rowCustom:
		return s.renderCustom(p, v)
	case rowChrono:
		s.chrono().render(p, v)
		return nil
	case rowSci:
		s.sci().Render(p, v)
		return nil
	case rowRange:
		return s.ranged().render(p, v)
	case rowChars:
		s.renderChars(p, v)
		return nil
	case rowGo:
		return s.std.renderGo(p, v)
	case rowFormat:
		return s.std.renderFormatter(p, v)
	case rowMethod:
		return s.std.renderMethodText(p, v)
	}
	return s.std.renderScalar(p, v)
}
