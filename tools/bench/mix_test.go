package main

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
)

var everyKind = slices.Concat(kinds, []kind{bareErrorf, namedArguments})

// String returns the text that a call made, wherever the call put it.
func (out *output) String() string {
	if out.err != nil {
		return out.err.Error()
	}
	return out.text + string(out.appended) + out.written.String()
}

func unwrap(err error) []error {
	if several, ok := err.(interface{ Unwrap() []error }); ok {
		return several.Unwrap()
	}
	return []error{errors.Unwrap(err)}
}

func TestKindsAreEqual(t *testing.T) {
	for _, k := range everyKind {
		t.Run(k.name, func(t *testing.T) {
			for i := range allValues {
				var ours, theirs output
				k.ours(nthValues(i), &ours)
				k.theirs(nthValues(i), &theirs)
				if got, want := ours.String(), theirs.String(); got != want || want == "" {
					t.Fatalf("fmtx gives %q, and package fmt %q", got, want)
				}
				if (ours.err == nil) != (theirs.err == nil) {
					t.Fatalf("fmtx gives the error %v, and package fmt %v", ours.err, theirs.err)
				}
				if got, want := unwrap(ours.err), unwrap(theirs.err); !slices.Equal(got, want) {
					t.Fatalf("fmtx wraps %v, and package fmt %v", got, want)
				}
			}
		})
	}
}

func TestWeightsFollowTheCountOfFunctions(t *testing.T) {
	got := map[string]float64{"Errorf": bareWeight}
	for i, weight := range weights() {
		function, _, _ := strings.Cut(kinds[i].name, " ")
		got[function] += weight
	}
	for function, want := range map[string]float64{"Errorf": 56, "Format": 34, "Fprintf": 8, "Appendf": 2} {
		if math.Abs(got[function]-want) > 1.5 {
			t.Errorf("%s has %.1f%% of the weight, want about %.0f%%", function, got[function], want)
		}
	}
}

func TestGeometricMean(t *testing.T) {
	if got := geometricMean([]float64{1, 16, 1000}, []float64{3, 1, 0}); math.Abs(got-2) > 1e-9 {
		t.Errorf("got %v, want 2", got)
	}
}

// BenchmarkMix is for profiling. The command gives steadier ratios.
func BenchmarkMix(b *testing.B) {
	for _, k := range everyKind {
		b.Run(k.name, func(b *testing.B) { benchmarkSides(b, callLoop(k.ours), callLoop(k.theirs)) })
	}
}

func benchmarkSides(b *testing.B, ours, theirs loop) {
	run := func(name string, l loop) {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			l(b.N)
		})
	}
	run("fmtx", ours)
	run("fmt", theirs)
}
