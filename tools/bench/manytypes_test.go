package main

import (
	"bytes"
	"reflect"
	"testing"
)

func TestManyTypesAreDistinctAndEqual(t *testing.T) {
	types := map[reflect.Type]bool{}
	for _, value := range manyTypes {
		types[reflect.TypeOf(value)] = true
		if ours, theirs := appendAnyByFmtx(nil, value), appendAnyByFmt(nil, value); !bytes.Equal(ours, theirs) {
			t.Fatalf("%T: fmtx gives %q, and package fmt %q", value, ours, theirs)
		}
	}
	if len(types) != 200 {
		t.Errorf("there are %d types, want 200", len(types))
	}
}

func BenchmarkManyTypes(b *testing.B) {
	benchmarkSides(b, manyTypesLoop(appendAnyByFmtx), manyTypesLoop(appendAnyByFmt))
}
