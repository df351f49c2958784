// Package quick writes the commonest fields without reflection, interface
// calls or checks: a language decides once, as it parses, which of the
// predeclared types fit a field and how they look in it.
//
// Nothing here may let a buffer or the argument slice escape.
package quick

import (
	"math"
	"time"

	"github.com/fmtx/fmtx/formatcore/internal/clock"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/text"
)

// Types is a set of argument types.
type Types uint8

// The types that a plan can take.
const (
	Negatives Types = 1 << iota // signed integers below zero
	Signed                      // the other values of signed integers
	Unsigned
	Float64s
	Strings
	Bools
	Times

	Integers = Negatives | Signed | Unsigned
)

// A Plan says how a field shows the types that it takes. The zero Plan takes none.
type Plan struct {
	Takes     Types
	Pad       text.Pad // numbers align right by default
	TextAlign text.Align
	Int       number.IntStyle
	Max       uint64 // the largest magnitude of an integer, if not 0
	Float     number.FloatStyle
	Time      clock.Pattern
	Places    int // of a time's fraction
}

// A Step is the literal text before a field, and that field.
type Step struct {
	Before string
	Arg    int
	Plan
}

// Run appends steps until one needs the general path or the output nears
// limit, and returns how many it finished.
func Run(dst []byte, steps []Step, args []any, limit int) ([]byte, int) {
	for i := range steps {
		s := &steps[i]
		start := len(dst)
		if s.Takes == 0 || s.Arg >= len(args) || start+len(s.Before)+s.Pad.Width > limit {
			return dst, i
		}
		var ok bool
		if dst, ok = s.append(append(dst, s.Before...), args[s.Arg], limit); !ok {
			return dst[:start], i
		}
	}
	return dst, len(steps)
}

func (p *Plan) append(dst []byte, arg any, limit int) ([]byte, bool) {
	switch v := arg.(type) {
	case string:
		if p.Takes&Strings != 0 && len(dst)+len(v) <= limit {
			return p.padText(append(dst, v...), len(dst)), true
		}
	case int:
		return p.appendSigned(dst, int64(v))
	case int64:
		return p.appendSigned(dst, v)
	case int32:
		return p.appendSigned(dst, int64(v))
	case uint:
		return p.appendInteger(dst, Unsigned, number.Integer{Abs: uint64(v)})
	case uint64:
		return p.appendInteger(dst, Unsigned, number.Integer{Abs: v})
	case uint32:
		return p.appendInteger(dst, Unsigned, number.Integer{Abs: uint64(v)})
	case float64:
		if p.Takes&Float64s != 0 && math.Abs(v) < 1e20 {
			out, digits := p.Float.Append(dst, v, 64)
			return p.Pad.Apply(out, len(dst), digits), true
		}
	case time.Time:
		if p.Takes&Times != 0 {
			return p.padText(p.Time.AppendTime(dst, v, p.Places), len(dst)), true
		}
	}
	return dst, false
}

func (p *Plan) padText(buf []byte, start int) []byte {
	return p.Pad.Or(p.TextAlign).Apply(buf, start, start)
}

func (p *Plan) appendSigned(dst []byte, v int64) ([]byte, bool) {
	if v < 0 {
		return p.appendInteger(dst, Negatives, number.FromInt64(v))
	}
	return p.appendInteger(dst, Signed, number.FromInt64(v))
}

func (p *Plan) appendInteger(dst []byte, t Types, n number.Integer) ([]byte, bool) {
	if p.Takes&t == 0 || p.Max != 0 && n.Abs > p.Max {
		return dst, false
	}
	out, digits := p.Int.Append(dst, n)
	return p.Pad.Apply(out, len(dst), digits), true
}

// NewStep returns the step of a field that shows the argument arg.
func NewStep(before string, arg int, plan Plan) Step { return Step{before, arg, plan} }
