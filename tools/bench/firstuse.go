package main

import (
	"fmt"
	"strconv"

	"github.com/fmtx/fmtx"
)

// freshFormats makes formats of three fields, and never the same one twice.
type freshFormats struct {
	fields string // what follows the serial number
	format func(format string, args ...any) string
	serial int
}

var (
	ourFreshFormats   = &freshFormats{fields: ": user {:s} read {:d} of {:s}", format: fmtx.Format}
	theirFreshFormats = &freshFormats{fields: ": user %s read %d of %s", format: fmt.Sprintf}
)

// batchSize is the number of formats that are made and timed together.
const batchSize = 1000

// nextBatch returns a loop that is good for one run of at most batchSize steps.
// It makes the formats beforehand, so that making them is not timed.
func (f *freshFormats) nextBatch(out *output) loop {
	formats := make([]string, batchSize)
	for i := range formats {
		f.serial++
		formats[i] = strconv.Itoa(1_000_000+f.serial) + f.fields
	}
	return func(n int) {
		for i, format := range formats[:n] {
			v := nthValues(i)
			out.text = f.format(format, v.name, v.count, v.path)
		}
	}
}

// reportFirstUse brings new formats in every round. Once the library's cache is
// full, the figure therefore includes whatever a full cache costs.
func reportFirstUse() {
	out := new(output)
	meanOf := func(batches int, f *freshFormats) func() float64 {
		return func() (ns float64) {
			for range batches {
				ns += f.nextBatch(out).timed(batchSize) / float64(batches)
			}
			return ns
		}
	}
	// Package fmt takes ten batches, so that the turns are about equally long.
	// A short turn could be spent entirely beside the collection of our garbage.
	ns := interleave(meanOf(1, ourFreshFormats), meanOf(10, theirFreshFormats))
	row("the first use of a three-field format, in `Sprintf` calls",
		"{:.1f} ({:.0f} ns, {:.0f} ns)", ns[0]/ns[1], ns[0], ns[1])
}
