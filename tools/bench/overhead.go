package main

import (
	"testing"

	"github.com/fmtx/fmtx"
)

// boxed is the log line's arguments, so that a measure can leave their boxing out.
var boxed = []any{"grace", 12.345, 67890}

func reportAllocations() {
	buf := make([]byte, 0, 128)
	row("our allocations in `Appendf`, `Template.Append`, `Format`", "{:.0f}, {:.0f}, {:.0f}",
		testing.AllocsPerRun(1000, func() { _ = fmtx.Appendf(buf, logLine, boxed...) }),
		testing.AllocsPerRun(1000, func() { _ = logTemplate.Append(buf, boxed...) }),
		testing.AllocsPerRun(1000, func() { _ = fmtx.Format(logLine, boxed...) }))
}

// reportContention allocates nothing, so that only our own sharing can slow it.
func reportContention() {
	appending := func(n int) {
		var buf [128]byte
		for range n {
			_ = fmtx.Appendf(buf[:0], logLine, boxed...)
		}
	}
	ns := race(inParallel(1, appending), inParallel(2, appending))
	row("throughput of two goroutines on one format, against one", "{:.2f}×", 2*ns[0]/ns[1])
}
