package main

import (
	"slices"
)

func reportWorkloads(chosen filter) {
	ratios := compare("workload", workloads, chosen)
	if len(ratios) < len(workloads) {
		return // The summary speaks of all the workloads together.
	}
	mean := geometricMean(ratios, slices.Repeat([]float64{1}, len(ratios)))
	row("`Format` against `fmt.Sprintf`, geometric mean of the workloads", "{:.2f}×", mean)
	row("the worst workload", "{:.2f}×", slices.Min(ratios))
}

func reportOthers(chosen filter) { compare("other calls", others, chosen) }

func reportAppending() {
	ns := race(appendLoop(appendByTemplate), appendLoop(appendByFmt), appendLoop(appendByHand))
	row("`Template.Append` against `fmt.Appendf`, log line", "{:.2f}×", ns[1]/ns[0])
	row("the same against hand-written `strconv` appends", "{:.2f}×", ns[2]/ns[0])
}

// compare prints a table of the chosen workloads, and returns how many times as
// fast fmtx is on each.
func compare(title string, list []workload, chosen filter) (ratios []float64) {
	t := table{header: []string{title, "fmtx, ns", "package fmt, ns", "times as fast"}}
	defer t.end()
	for _, w := range list {
		if chosen(w.name) {
			ns := race(textLoop(w.ours), textLoop(w.theirs))
			ratios = append(ratios, ns[1]/ns[0])
			t.print(w.name, comparison(ns[0], ns[1]))
		}
	}
	return ratios
}

func textLoop(format func(*input) string) loop {
	return func(n int) {
		for i := range n {
			format(nth(i))
		}
	}
}

func appendLoop(appendTo func([]byte, *input) []byte) loop {
	return func(n int) {
		buf := make([]byte, 0, 128)
		for i := range n {
			buf = appendTo(buf[:0], nth(i))
		}
	}
}
