package main

import (
	"slices"
	"testing"
)

func TestOutputsAreEqual(t *testing.T) {
	for i := range inputs {
		in := nth(i)
		for _, w := range slices.Concat(workloads, others) {
			if ours, theirs := w.ours(in), w.theirs(in); ours != theirs {
				t.Fatalf("%s: %q against %q", w.name, ours, theirs)
			}
		}
		if want := string(appendByFmt(nil, in)); string(appendByTemplate(nil, in)) != want || string(appendByHand(nil, in)) != want {
			t.Fatalf("the appended log lines differ from %q", want)
		}
	}
}

// BenchmarkWorkloads is for profiling. The command gives steadier ratios.
func BenchmarkWorkloads(b *testing.B) {
	for _, w := range slices.Concat(workloads, others) {
		for _, side := range []struct {
			name string
			run  func(*input) string
		}{{"fmtx", w.ours}, {"fmt", w.theirs}} {
			b.Run(w.name+"/"+side.name, func(b *testing.B) {
				b.ReportAllocs()
				for i := 0; b.Loop(); i++ {
					side.run(nth(i))
				}
			})
		}
	}
}
