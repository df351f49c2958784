// Bench prints the figures of docs/speed.md, and many finer ones. Run it in the root of the checkout,
// on a machine that is otherwise idle.
//
// While tuning, measure less and for a shorter time:
//
//	go run ./tools/bench -quick -only mix
//	go run ./tools/bench -quick -only 'mix/Errorf w|firstuse'
//
// The flag -h lists the sections. To profile one kind of call in the mix:
//
//	go test -run '^$' -bench 'Mix/Errorf_w_error$/fmtx' -cpuprofile cpu.out ./tools/bench
package main

import (
	"flag"
	"log"
	"regexp"
	"runtime"
	"strings"
	"time"

	"github.com/fmtx/fmtx"
)

// A filter reports whether the row with this name is to be measured.
type filter func(row string) bool

// A section is a part of the report that can be run alone.
type section struct {
	name string
	run  func(chosen filter) error
}

var sections = []section{
	{"mix", byRow(reportMix)},
	{"ceiling", whole(reportCeiling)},
	{"named", whole(reportNamed)},
	{"typed", whole(reportTyped)},
	{"catalog", whole(reportCatalog)},
	{"workloads", byRow(reportWorkloads)},
	{"others", byRow(reportOthers)},
	{"append", whole(reportAppending)},
	{"allocations", whole(reportAllocations)},
	{"contention", whole(reportContention)},
	{"scaling", whole(reportScaling)},
	// The next two fill the library's caches, so they follow all other timings
	// in this process.
	{"types", whole(reportManyTypes)},
	{"firstuse", whole(reportFirstUse)},
	{"size", external(reportSize)},
	{"vetmodules", external(reportVetModules)},
	{"vet", external(reportVet)},
	{"vetstd", external(reportVetStd)},
	{"vettables", external(reportVetTables)},
	{"vetfacts", reportVetFacts},
	{"vetgrowth", reportVetGrowth},
}

// byRow adapts a report whose rows can be chosen one by one.
func byRow(report func(filter)) func(filter) error {
	return func(chosen filter) error {
		report(chosen)
		return nil
	}
}

// whole adapts a report that runs entirely or not at all.
func whole(report func()) func(filter) error {
	return external(func() error {
		report()
		return nil
	})
}

// external is like whole, for a report that runs the go command and so can fail.
func external(report func() error) func(filter) error {
	return func(chosen filter) error {
		if !chosen("") {
			return nil
		}
		return report()
	}
}

func main() {
	log.SetFlags(0)
	only, withVet := parseFlags()
	fmtx.Printfln("{} {}/{}, {} cores, {} rounds of {}\n",
		runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), rounds, turn)

	matched := false
	for _, s := range sections {
		if strings.HasPrefix(s.name, "vet") && !withVet {
			continue
		}
		err := s.run(func(row string) bool {
			chosen := only.MatchString(s.name) || only.MatchString(s.name+"/"+row)
			matched = matched || chosen
			return chosen
		})
		if err != nil {
			printSummary()
			log.Fatal(err)
		}
	}
	if !matched {
		log.Fatalf("-only %q matches no section and no row", only)
	}
	printSummary()
}

// parseFlags also sets rounds and turn.
func parseFlags() (only *regexp.Regexp, withVet bool) {
	var names []string
	for _, s := range sections {
		names = append(names, s.name)
	}
	only = regexp.MustCompile("")
	flag.TextVar(only, "only", only,
		"measure only what this `regexp` matches, as section or section/row; the sections are\n"+strings.Join(names, ", "))
	flag.BoolVar(&withVet, "vet", true, "also measure the analyzer, which takes minutes")
	flag.IntVar(&rounds, "rounds", rounds, "the number of turns that each side takes")
	flag.DurationVar(&turn, "turn", turn, "the length of one turn")
	flag.BoolFunc("quick", "short for -rounds 21 -turn 6ms -vet=false; later flags override it", func(string) error {
		rounds, turn, withVet = 21, 6*time.Millisecond, false
		return nil
	})
	flag.Parse()
	if rounds < 1 || turn <= 0 {
		log.Fatal("-rounds and -turn must be positive")
	}
	return only, withVet
}
