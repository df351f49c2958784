package main

import (
	"math"
	"slices"
	"sync"
	"time"
)

// Each side of a race takes this many turns, of about this length.
var (
	rounds = 61
	turn   = 15 * time.Millisecond
)

// A loop does something n times.
type loop func(n int)

// timed runs the loop, and returns the nanoseconds of one of its n steps.
func (l loop) timed(n int) float64 {
	start := time.Now()
	l(n)
	return float64(time.Since(start).Nanoseconds()) / float64(n)
}

// stepsPerTurn finds how many steps fill a turn, and warms the loop up.
func (l loop) stepsPerTurn() int {
	l(1) // The first step may parse a format, and so is no guide to the rest.
	for n := 1; ; n *= 2 {
		if ns := l.timed(n); ns*float64(n) >= float64(turn)/2 {
			// A second timing guards against a pause during the first.
			return max(1, int(float64(turn)/max(min(ns, l.timed(n)), 1)))
		}
	}
}

// race returns the median nanoseconds of one step of each loop.
func race(loops ...loop) []float64 {
	var sides []func() float64
	for _, l := range loops {
		n := l.stepsPerTurn()
		sides = append(sides, func() float64 { return l.timed(n) })
	}
	return interleave(sides...)
}

// interleave returns the median of each side's results. The sides take turns,
// so that a drift of the machine's speed hits all alike, and each round starts
// with a different side.
func interleave(sides ...func() float64) []float64 {
	results := make([][]float64, len(sides))
	for round := range rounds {
		for offset := range sides {
			i := (round + offset) % len(sides)
			results[i] = append(results[i], sides[i]())
		}
	}
	medians := make([]float64, len(sides))
	for i := range sides {
		medians[i] = median(results[i])
	}
	return medians
}

// inParallel returns a loop in which each goroutine takes all n steps of l.
func inParallel(goroutines int, l loop) loop {
	return func(n int) {
		var group sync.WaitGroup
		for range goroutines {
			group.Go(func() { l(n) })
		}
		group.Wait()
	}
}

func median(xs []float64) float64 { return slices.Sorted(slices.Values(xs))[len(xs)/2] }

// geometricMean takes one weight for each value. The weights may have any sum.
func geometricMean(xs, weights []float64) float64 {
	var sum, total float64
	for i, x := range xs {
		sum += weights[i] * math.Log(x)
		total += weights[i]
	}
	return math.Exp(sum / total)
}
