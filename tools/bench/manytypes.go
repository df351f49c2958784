package main

import (
	"fmt"
	"slices"

	"github.com/fmtx/fmtx"
)

// A tagged is an integer whose type is different for each pair of tags.
type tagged[A, B any] int

func tenTypes[A any]() []any {
	const n = 12345
	return []any{
		tagged[A, [0]int](n), tagged[A, [1]int](n), tagged[A, [2]int](n), tagged[A, [3]int](n), tagged[A, [4]int](n),
		tagged[A, [5]int](n), tagged[A, [6]int](n), tagged[A, [7]int](n), tagged[A, [8]int](n), tagged[A, [9]int](n),
	}
}

func fiftyTypes[A any]() []any {
	return slices.Concat(tenTypes[[0]A](), tenTypes[[1]A](), tenTypes[[2]A](), tenTypes[[3]A](), tenTypes[[4]A]())
}

// manyTypes holds values of 200 distinct types, such as the one field of a
// logging helper may see.
var manyTypes = slices.Concat(fiftyTypes[int8](), fiftyTypes[int16](), fiftyTypes[int32](), fiftyTypes[int64]())

func appendAnyByFmtx(dst []byte, value any) []byte {
	return fmtx.Appendf(dst, "the value of the key is now {:v}", value)
}

func appendAnyByFmt(dst []byte, value any) []byte {
	return fmt.Appendf(dst, "the value of the key is now %v", value)
}

// manyTypesLoop may run on several goroutines, because each run has its own buffer.
func manyTypesLoop(appendTo func([]byte, any) []byte) loop {
	return func(n int) {
		buf := make([]byte, 0, 128)
		for i := range n {
			buf = appendTo(buf[:0], manyTypes[i%len(manyTypes)])
		}
	}
}

func reportManyTypes() {
	ours, theirs := manyTypesLoop(appendAnyByFmtx), manyTypesLoop(appendAnyByFmt)
	ns := race(inParallel(1, ours), inParallel(1, theirs), inParallel(2, ours), inParallel(2, theirs))
	const result = "{:.2f}× ({:.0f} ns, {:.0f} ns)"
	row("one field that sees 200 types, against `fmt.Appendf`", result, ns[1]/ns[0], ns[0], ns[1])
	row("the same on each of two goroutines", result, ns[3]/ns[2], ns[2], ns[3])
}
