package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

func BenchmarkCallsOfAWrapperInOneFunction(b *testing.B) {
	for _, calls := range []int{5_000, 20_000} {
		b.Run(fmt.Sprint(calls), func(b *testing.B) {
			source := "package p\n\nimport \"fmt\"\n\nfunc logf(format string, args ...any) { fmt.Printf(format, args...) }\n\n" +
				"func F(n int, s string, err error) {\n" + strings.Repeat("\tlogf(\"%d %s %v\\n\", n, s, err)\n", calls) + "}\n"
			tool, dir := scratch.Build(b, "fmtxfix"), scratch.Module(b, map[string]string{"p.go": source})
			for b.Loop() {
				scratch.Must(b, dir, tool, "-wrappers", "-diff", ".")
			}
		})
	}
}
