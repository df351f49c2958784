package value

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/big"
	"reflect"
	"testing"
	"time"
)

type tree []tree

func TestOfFindsTheClassAndTheMethods(t *testing.T) {
	for _, c := range []struct {
		arg     any
		class   Class
		methods Methods
	}{
		{nil, Nil, 0}, {true, Bool, 0}, {'a', Int, 0}, {uintptr(1), Uint, 0}, {float32(1), Float, 0}, {1i, Complex, 0},
		{[1]int{}, List, 0}, {tree{}, List, 0}, {map[int]int{}, Map, 0}, {make(chan int), Pointer, 0}, {Of, Func, 0},
		{time.March, Int, Stringer}, {io.EOF, Pointer, Error}, {big.NewFloat(1), Pointer, Format | Stringer},
		{time.Time{}, Time, 0}, {time.Second, Duration, 0}, {big.NewInt(1), BigInt, 0},
		{reflect.ValueOf("a"), String, 0}, {reflect.Value{}, Nil, 0},
		// No method may be called on the value of an unexported field.
		{reflect.ValueOf(struct{ m time.Month }{m: 1}).Field(0), Int, 0},
	} {
		if got := Of(c.arg).Type; got.Class != c.class || got.Methods != c.methods {
			t.Errorf("%T has class %d and methods %04b, want %d and %04b", c.arg, got.Class, got.Methods, c.class, c.methods)
		}
	}
}

func TestTypesShareAShapeOnlyIfTheyFormatAlike(t *testing.T) {
	for _, c := range []struct {
		a, b any
		same bool
	}{
		{time.March, time.Monday, true}, {io.EOF, &fs.PathError{}, true}, {[]time.Month{}, []time.Weekday{}, true},
		{time.March, 3, false}, {int8(1), 1, false}, {time.Second, int64(1), false}, {[]int{}, []string{}, false},
		{map[int]int{}, map[string]int{}, false}, {tree{}, []int{}, false},
	} {
		if got := Of(c.a).Type.Shape == Of(c.b).Type.Shape; got != c.same {
			t.Errorf("%T and %T share a shape: %t, want %t", c.a, c.b, got, c.same)
		}
	}
	for arg, want := range map[any]Shape{nil: NilShape, "": StringShape, 0: IntShape, 0.0: Float64Shape} {
		if got := Of(arg).Type.Shape; got != want {
			t.Errorf("%T has shape %d, want %d", arg, got, want)
		}
	}
}

func TestEntriesAreInAscendingOrderOfKeys(t *testing.T) {
	for _, m := range []any{
		map[int]int{10: 2, -1: 0, 9: 1},
		map[string]int{"b": 2, "": 0, "ab": 1},
		map[[2]float64]int{{2, 0}: 2, {1, -1}: 0, {1, 3}: 1},
		map[struct{ a, b bool }]int{{true, false}: 2, {false, false}: 0, {false, true}: 1},
		map[*big.Int]int{big.NewInt(7): 2, big.NewInt(-9): 0, big.NewInt(0): 1},
		map[time.Time]int{time.Unix(2, 0): 2, time.Unix(0, 9): 0, time.Unix(1, 0): 1},
		map[any]int{"a": 2, nil: 0, 5: 1},
	} {
		var order []int64
		for _, entry := range Of(m).Entries() {
			order = append(order, entry.Elem.Int())
		}
		if fmt.Sprint(order) != "[0 1 2]" {
			t.Errorf("the elements of %T come in the order %v, want [0 1 2]", m, order)
		}
	}
}

func TestAsFloatReadsNumbersAndNumerals(t *testing.T) {
	for _, c := range []struct {
		arg  any
		want float64
		ok   bool
	}{{true, 1, true}, {int8(-3), -3, true}, {big.NewInt(7), 7, true}, {"0x10", 16, true}, {"x", 0, false}, {(*big.Int)(nil), 0, false}} {
		if got, ok := Of(c.arg).AsFloat(); got != c.want || ok != c.ok {
			t.Errorf("AsFloat of %#v = %v, %t, want %v, %t", c.arg, got, ok, c.want, c.ok)
		}
	}
}

func TestAppendCharsSpellsBytesAndRunes(t *testing.T) {
	for want, arg := range map[string]any{"a\xff": []byte("a\xff"), "b\xff": [2]byte{'b', 0xff}, "日\ufffd\ufffd": []rune{'日', -1, 0xd800}} {
		if got := Of(arg).AppendChars(nil); string(got) != want {
			t.Errorf("AppendChars of %v = %q, want %q", arg, got, want)
		}
	}
}

func TestCheckForFmtFindsWhatFmtCouldNotWrite(t *testing.T) {
	cycle, shared := []any{nil}, []any{1}
	cycle[0] = cycle
	var deep, wide tree
	for range MaxDepth {
		deep = tree{deep}
	}
	for range 60 {
		wide = tree{wide, wide}
	}
	for _, c := range []struct {
		name string
		arg  any
		want error
	}{
		{"a slice that appears twice", []any{shared, shared}, nil},
		{"a cycle in a struct", &struct{ V any }{cycle}, ErrCycle},
		{"a cycle behind an inner pointer, which fmt does not follow", []any{&cycle}, nil},
		{"a value at the limit of depth", deep[0], nil},
		{"a value past the limit of depth", deep, ErrTooDeep},
		{"a value that doubles 60 times", wide, ErrTooLarge},
	} {
		if err := CheckForFmt(Of(c.arg), 'v', false, 1<<27); !errors.Is(err, c.want) {
			t.Errorf("%s gives %v, want %v", c.name, err, c.want)
		}
	}
}
