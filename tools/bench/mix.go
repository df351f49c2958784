package main

import (
	"bytes"
	"io"
	"slices"

	"github.com/fmtx/fmtx"
)

// The mix follows a count of the 2,364 calls of package fmt that have a
// constant format, outside tests, in nats-server, bbolt, etcd's raft,
// starlark-go and mvdan.cc/sh. It counts call sites, not how often they run.
//
// Of those calls 15% have no arguments, and bareErrorf stands for them all.
// The other 85% of the weight is divided among the kinds in proportion to
// their shares. A share is the percentage of all counted fields that have the
// kind's verb and type. The shares add up to 92.5, and rarer fields are left
// out. A string that only accompanies the field of interest adds no share.
//
// A common field is split over several kinds, so that the weights also come
// close to the other counts. Errorf makes 56% of the calls, Sprintf 34%,
// Fprintf 8% and the rest 2%. Half of the calls have one argument, 25% have two
// and 10% have more. The median format has 31 bytes in package fmt's syntax.
// Where the count lumps several types together, their split is an estimate.
const bareWeight = 15.0

// weights returns the percentage of the whole mix that each of kinds makes up.
func weights() []float64 {
	total := 0.0
	for _, k := range kinds {
		total += k.share
	}
	all := make([]float64, len(kinds))
	for i, k := range kinds {
		all[i] = (100 - bareWeight) * k.share / total
	}
	return all
}

// An output receives what a call makes. It lives on the heap, so a result
// escapes on both sides and the compiler can drop neither call.
type output struct {
	text     string
	err      error
	appended []byte
	written  bytes.Buffer
}

// writer returns an empty buffer, which keeps its memory from call to call.
func (out *output) writer() io.Writer {
	out.written.Reset()
	return &out.written
}

func callLoop(call func(*values, *output)) loop {
	out := new(output)
	return func(n int) {
		for i := range n {
			call(nthValues(i), out)
		}
	}
}

func reportMix(chosen filter) {
	t := table{header: []string{"kind of call", "weight, %", "fmtx, ns", "package fmt, ns", "times as fast"}}
	defer t.end()
	measure := func(k kind, weight float64) float64 {
		ns := race(callLoop(k.ours), callLoop(k.theirs))
		t.print(k.name, fmtx.Format("{:.1f}", weight), comparison(ns[0], ns[1]))
		return ns[1] / ns[0]
	}

	var ratios []float64
	weight := weights()
	for i, k := range kinds {
		if chosen(k.name) {
			ratios = append(ratios, measure(k, weight[i]))
		}
	}
	if !chosen(bareErrorf.name) {
		return
	}
	bare := measure(bareErrorf, bareWeight)
	if len(ratios) < len(kinds) {
		return // The summary speaks of the whole mix.
	}

	row("the call mix, weighted geometric mean", "{:.2f}×",
		geometricMean(append(slices.Clip(ratios), bare), append(slices.Clip(weight), bareWeight)))
	row("the same, leaving out `Errorf` without arguments", "{:.2f}×", geometricMean(ratios, weight))
	worst := slices.Min(ratios)
	row("the worst kind of call with arguments", "{:.2f}× ({})", worst, kinds[slices.Index(ratios, worst)].name)
	row("`Errorf` without arguments", "{:.2f}×", bare)
}
