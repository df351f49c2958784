package main

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"time"

	"github.com/fmtx/fmtx"
)

// An input is one set of arguments. They vary from call to call, so that no
// branch is always predicted and no integer is too small to need boxing.
type input struct {
	name, path string
	id, count  int
	mask       uint32
	x, y, z    float64
	at         time.Time
	elapsed    time.Duration
	err        error
	list       []int
}

var inputs = func() (all [1024]input) {
	r := rand.New(rand.NewPCG(1, 2))
	words := strings.Fields("ada grace linus margaret ken dennis barbara edsger")
	for i := range all {
		word := func() string { return words[r.IntN(len(words))] }
		all[i] = input{
			name: word(), path: "/" + word(), id: r.IntN(10_000_000), count: r.IntN(100_000) - 1000, mask: r.Uint32(),
			x: r.Float64() * 1000, y: r.NormFloat64() * 1e5, z: r.ExpFloat64(),
			at: time.Unix(r.Int64N(2e9), 0).UTC(), elapsed: time.Duration(r.Int64N(1e10)), err: errors.New(word()),
		}
		for range 64 {
			all[i].list = append(all[i].list, r.IntN(1_000_000))
		}
	}
	return all
}()

func nth(i int) *input { return &inputs[i%len(inputs)] }

// A workload makes the same text in two ways.
type workload struct {
	name         string
	ours, theirs func(in *input) string
}

// workloads are the ones that the summary speaks of.
var workloads = []workload{
	{
		"log line",
		func(in *input) string { return fmtx.Format(logLine, in.name, in.x, in.id) },
		func(in *input) string { return fmt.Sprintf(printfLogLine, in.name, in.x, in.id) },
	},
	{
		"padded integers",
		func(in *input) string { return fmtx.Format("{:08d} {:>7} {:08x}", in.id, in.count, in.mask) },
		func(in *input) string { return fmt.Sprintf("%08d %7d %08x", in.id, in.count, in.mask) },
	},
	{
		"aligned strings",
		func(in *input) string { return fmtx.Format("|{:<12}|{:>12}|", in.name, in.path) },
		func(in *input) string { return fmt.Sprintf("|%-12s|%12s|", in.name, in.path) },
	},
	{
		"floats",
		func(in *input) string { return fmtx.Format("{:10.3f} {:e} {}", in.x, in.y, in.z+1) },
		func(in *input) string { return fmt.Sprintf("%10.3f %e %v", in.x, in.y, in.z+1) },
	},
	{
		"timestamp",
		func(in *input) string { return fmtx.Format("at {:%Y-%m-%d %H:%M:%S}", in.at) },
		func(in *input) string { return fmt.Sprintf("at %s", in.at.Format(time.DateTime)) },
	},
	{
		"64 integers",
		func(in *input) string { return fmtx.Format("{:v}", in.list) }, // {} takes the same path, but adds commas
		func(in *input) string { return fmt.Sprintf("%v", in.list) },
	},
	{
		"Tcl line",
		func(in *input) string { return fmtx.Tcl.Format("%-10s %8d %8.2f", in.name, in.id, in.x) },
		func(in *input) string { return fmt.Sprintf("%-10s %8d %8.2f", in.name, in.id, in.x) },
	},
}

type status int

type point struct{ X, Y int }

// others are mostly off the quick path.
var others = []workload{
	{
		"wrapped error",
		func(in *input) string { return fmtx.Errorf("open {:q}: {:w}", in.path, in.err).Error() },
		func(in *input) string { return fmt.Errorf("open %q: %w", in.path, in.err).Error() },
	},
	{
		"duration and named integer",
		func(in *input) string { return fmtx.Format("status {} after {}", status(in.id), in.elapsed) },
		func(in *input) string { return fmt.Sprintf("status %d after %v", status(in.id), in.elapsed) },
	},
	{
		"time with names and zone",
		func(in *input) string { return fmtx.Format("at {:%a, %d %b %Y %T %z}", in.at) },
		func(in *input) string { return fmt.Sprintf("at %s", in.at.Format(time.RFC1123Z)) },
	},
	{
		"nested width",
		func(in *input) string { return fmtx.Format("{:>{}}|", in.name, 12) },
		func(in *input) string { return fmt.Sprintf("%*s|", 12, in.name) },
	},
	{
		"struct",
		func(in *input) string { return fmtx.Format("at {:+v}", point{in.id, in.count}) },
		func(in *input) string { return fmt.Sprintf("at %+v", point{in.id, in.count}) },
	},
}

const (
	logLine       = "user {} took {:.2f} ms for request {}"
	printfLogLine = "user %s took %.2f ms for request %d"
)

var logTemplate = fmtx.MustCompile(logLine)

// The log line, appended in three ways.

func appendByTemplate(dst []byte, in *input) []byte {
	return logTemplate.Append(dst, in.name, in.x, in.id)
}

func appendByFmt(dst []byte, in *input) []byte {
	return fmt.Appendf(dst, printfLogLine, in.name, in.x, in.id)
}

func appendByHand(dst []byte, in *input) []byte {
	dst = append(append(append(dst, "user "...), in.name...), " took "...)
	dst = append(strconv.AppendFloat(dst, in.x, 'f', 2, 64), " ms for request "...)
	return strconv.AppendInt(dst, int64(in.id), 10)
}
