package main

import (
	"slices"
	"strings"

	"github.com/fmtx/fmtx"
)

func reportScaling() {
	withFields := func(count int) loop {
		format, args := strings.Repeat("{:>6} ", count), slices.Repeat([]any{1234}, count)
		return func(n int) {
			for range n {
				_ = fmtx.Format(format, args...)
			}
		}
	}
	ns := race(withFields(5000), withFields(50_000))
	row("time of 50,000 fields against 5,000", "{:.1f}×", ns[1]/ns[0])
}
