package main

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

func TestGoVetCatchesOnlyTheMistakeUnderATypedVerb(t *testing.T) {
	s := subject{vetFlags: []string{"-printf"}, dir: scratch.Module(t, map[string]string{"p.go": `package p

import "fmt"

func f(n int) {
	fmt.Printf("%d",
		n)
	fmt.Printf("%v", n)
}
`})}
	if err := s.load(); err != nil {
		t.Fatal(err)
	}
	toString := slices.Index(wrongTypes, "string")
	caught, err := s.catches([]mistake{{0, 0, toString}, {1, 0, toString}})
	if err != nil || !slices.Equal(caught, []bool{true, false}) {
		t.Errorf("got %v, %v", caught, err)
	}
}

func TestMistakesChangeTheTypeInRewrittenCalls(t *testing.T) {
	onLine := func(line int, usesFmtx bool) call {
		return call{file: "p.go", firstLine: line, lastLine: line, usesFmtx: usesFmtx, args: []argument{{typ: "int"}}}
	}
	calls := []call{onLine(1, false), onLine(2, true), onLine(2, true)}
	random := rand.New(rand.NewPCG(1, 0))
	for range 100 {
		got := drawMistakes(random, calls, calls)
		if len(got) != 1 || got[0].call != 1 || wrongTypes[got[0].wrongType] == "int" {
			t.Fatalf("got %v", got)
		}
	}
}
