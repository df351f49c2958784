package gettext

import (
	"fmt"
	"math"
	"slices"
	"sync"
)

// A PluralRule is a Plural-Forms header. It is safe for concurrent use.
type PluralRule struct {
	count int
	form  *expression

	findSamples sync.Once
	samples     []int
}

// englishRule is "nplurals=2; plural=n != 1".
var englishRule = &PluralRule{count: 2, form: &expression{
	op: opNotEqual, left: &expression{op: opN}, right: &expression{op: opNumber, number: 1},
}}

// Count returns how many forms the language has.
func (r *PluralRule) Count() int { return r.count }

// Form returns the index of the form for n. It returns 0 and false if the rule divides by zero
// or gives a form that the language does not have. gettext has no negative numbers, and so
// a negative n takes the form of its magnitude, as in CLDR.
func (r *PluralRule) Form(n int) (form int, ok bool) {
	magnitude := uint64(n)
	if n < 0 {
		magnitude = -magnitude
	}
	value, ok := r.form.evaluate(magnitude)
	if !ok || value >= uint64(r.count) {
		return 0, false
	}
	return int(value), true
}

// Served returns the lowest numbers that have a form, up to a limit on how many.
func (r *PluralRule) Served(form, limit int) (numbers []int) {
	for _, n := range r.sampleNumbers() {
		if chosen, ok := r.Form(n); ok && chosen == form {
			if numbers = append(numbers, n); len(numbers) == limit {
				break
			}
		}
	}
	return numbers
}

// fault says for which number the rule gives no form, or is empty.
func (r *PluralRule) fault() string {
	for _, n := range r.sampleNumbers() {
		if value, ok := r.form.evaluate(uint64(n)); !ok {
			return fmt.Sprintf("divides by zero for n = %d", n)
		} else if value >= uint64(r.count) {
			return fmt.Sprintf("gives form %d for n = %d, but nplurals=%d allows only the forms up to %d", int64(value), n, r.count, r.count-1)
		}
	}
	return ""
}

func (r *PluralRule) sampleNumbers() []int {
	r.findSamples.Do(func() { r.samples = samplesFor(r.form) })
	return r.samples
}

// samplesFor returns the numbers that stand for all: those up to 1,000, the round ones
// for which several languages have a form, and those beside each number in the rule.
func samplesFor(rule *expression) (all []int) {
	for n := range 1000 {
		all = append(all, n)
	}
	all = append(all, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9)
	for todo := []*expression{rule}; len(todo) > 0; todo = todo[1:] {
		if e := todo[0]; e != nil && e.op != opNumber {
			todo = append(todo, e.condition, e.left, e.right)
		} else if e != nil && e.number > 0 && e.number < math.MaxInt32 {
			all = append(all, int(e.number)-1, int(e.number), int(e.number)+1)
		}
	}
	slices.Sort(all)
	return slices.Compact(all)
}

type operator uint8

const (
	opN operator = iota
	opNumber
	opChoose // condition ? left : right
	opOr
	opAnd
	opEqual
	opNotEqual
	opLess
	opLessOrEqual
	opGreater
	opGreaterOrEqual
	opAdd
	opSubtract
	opMultiply
	opDivide
	opRemainder
)

// An expression is a node of a rule. It has only the fields that its operator needs.
type expression struct {
	op                     operator
	number                 uint64
	condition, left, right *expression
}

// evaluate computes as C does with unsigned long. It reports false for a division by zero.
func (e *expression) evaluate(n uint64) (uint64, bool) {
	switch e.op {
	case opN:
		return n, true
	case opNumber:
		return e.number, true
	case opChoose:
		condition, ok := e.condition.evaluate(n)
		if !ok {
			return 0, false
		}
		if condition != 0 {
			return e.left.evaluate(n)
		}
		return e.right.evaluate(n)
	}
	left, ok := e.left.evaluate(n)
	if !ok || e.op == opOr && left != 0 || e.op == opAnd && left == 0 {
		return truth(left != 0), ok
	}
	right, ok := e.right.evaluate(n)
	if !ok || right == 0 && (e.op == opDivide || e.op == opRemainder) {
		return 0, false
	}
	return e.op.apply(left, right), true
}

// apply computes a binary operation whose left operand did not settle it.
func (op operator) apply(left, right uint64) uint64 {
	switch op {
	case opEqual:
		return truth(left == right)
	case opNotEqual:
		return truth(left != right)
	case opLess:
		return truth(left < right)
	case opLessOrEqual:
		return truth(left <= right)
	case opGreater:
		return truth(left > right)
	case opGreaterOrEqual:
		return truth(left >= right)
	case opAdd:
		return left + right
	case opSubtract:
		return left - right
	case opMultiply:
		return left * right
	case opDivide:
		return left / right
	case opRemainder:
		return left % right
	default: // opOr and opAnd
		return truth(right != 0)
	}
}

func truth(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
