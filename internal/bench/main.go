// Bench prints the table of docs/speed.md. Run it in the root of the checkout,
// on a machine that is otherwise idle.
package main

import (
	"flag"
	"log"
	"math"
	"runtime"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/fmtx/fmtx"
)

func main() {
	withVet := flag.Bool("vet", true, "also measure the analyzer, which takes a minute")
	flag.Parse()
	fmtx.Printfln("{} {}/{}, {} cores\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU())

	ratios := compare("workload", workloads)
	compare("other calls", others)

	mean := 1.0
	for _, ratio := range ratios {
		mean *= math.Pow(ratio, 1/float64(len(ratios)))
	}
	fmtx.Printfln("| measure | target | result |\n| --- | --- | --- |")
	row("`Format` against `fmt.Sprintf`, geometric mean", "at least 1.8×", "{:.2f}×", mean)
	row("the worst workload", "at least 1.2×", "{:.2f}×", slices.Min(ratios))
	appending := race(appendLoop(appendByTemplate), appendLoop(appendByFmt), appendLoop(appendByHand))
	row("`Template.Append` against `fmt.Appendf`, log line", "at least 1.7×", "{:.2f}×", appending[1]/appending[0])
	row("the same against hand-written `strconv` appends", "", "{:.2f}×", appending[2]/appending[0])
	reportAllocations()
	reportContention()
	reportScaling()
	if *withVet {
		if err := reportVet(); err != nil {
			log.Fatal(err)
		}
	}
}

func row(measure, target, format string, args ...any) {
	fmtx.Printfln("| {} | {} | {} |", measure, target, fmtx.Format(format, args...))
}

// A loop does something n times.
type loop func(n int)

// race returns the median nanoseconds of one turn of each loop. They take
// short turns, so that a drift of the machine's speed hits all alike.
func race(loops ...loop) []float64 {
	const rounds, turn = 61, 15 * time.Millisecond
	timed := func(l loop, n int) float64 {
		start := time.Now()
		l(n)
		return float64(time.Since(start).Nanoseconds()) / float64(n)
	}
	counts, times := make([]int, len(loops)), make([][]float64, len(loops))
	for i, l := range loops {
		for counts[i] = 1; timed(l, counts[i])*float64(counts[i]) < float64(turn); {
			counts[i] *= 2
		}
	}
	for range rounds {
		for i, l := range loops {
			times[i] = append(times[i], timed(l, counts[i]))
		}
	}
	medians := make([]float64, len(loops))
	for i := range loops {
		medians[i] = median(times[i])
	}
	return medians
}

func median(xs []float64) float64 { return slices.Sorted(slices.Values(xs))[len(xs)/2] }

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

func compare(title string, list []workload) (ratios []float64) {
	fmtx.Printfln("| {} | fmtx, ns | package fmt, ns | times as fast |\n| --- | --- | --- | --- |", title)
	for _, w := range list {
		ns := race(textLoop(w.ours), textLoop(w.theirs))
		ratios = append(ratios, ns[1]/ns[0])
		fmtx.Printfln("| {} | {:.0f} | {:.0f} | {:.2f} |", w.name, ns[0], ns[1], ns[1]/ns[0])
	}
	fmtx.Printfln("")
	return ratios
}

// boxed is the log line's arguments, so that a measure can leave their boxing out.
var boxed = []any{"grace", 12.345, 67890}

func reportAllocations() {
	buf := make([]byte, 0, 128)
	row("our allocations in `Appendf`, `Template.Append`, `Format`", "0, 0, 1", "{:.0f}, {:.0f}, {:.0f}",
		testing.AllocsPerRun(1000, func() { fmtx.Appendf(buf, logLine, boxed...) }),
		testing.AllocsPerRun(1000, func() { logTemplate.Append(buf, boxed...) }),
		testing.AllocsPerRun(1000, func() { fmtx.Format(logLine, boxed...) }))
}

// reportContention allocates nothing, so that only our own sharing can slow it.
func reportContention() {
	inParallel := func(goroutines int) loop {
		return func(n int) {
			var group sync.WaitGroup
			for range goroutines {
				group.Go(func() {
					var buf [128]byte
					for range n {
						fmtx.Appendf(buf[:0], logLine, boxed...)
					}
				})
			}
			group.Wait()
		}
	}
	ns := race(inParallel(1), inParallel(2))
	row("throughput of two goroutines on one format, against one", "no contention", "{:.2f}×", 2*ns[0]/ns[1])
}
