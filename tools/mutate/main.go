// Mutate measures whether migration loses checks. It makes the same type
// mistakes in a module before and after fmtxfix, and counts those that go vet
// reports before and fmtxvet after. Run it in the checkout:
//
//	go run ./tools/mutate -seed 1,2,3 github.com/spf13/pflag@v1.0.10
package main

import (
	"flag"
	"fmt"
	"log"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"
)

func main() {
	log.SetFlags(0)
	seedList := flag.String("seed", "1", "the seeds of the mistakes, joined by commas")
	rounds := flag.Int("rounds", 3, "how many mistakes to make in each call for each seed, one at a time")
	listsLosses := flag.Bool("v", false, "list the mistakes that only go vet reports")
	flag.Parse()
	seeds, err := parseSeeds(*seedList)
	if err != nil {
		log.Fatalf("-seed: %v", err)
	}
	if flag.NArg() == 0 {
		log.Fatal("usage: mutate [-seed n,...] [-rounds n] [-v] module@version...")
	}
	var all []outcome
	for _, module := range flag.Args() {
		outcomes, err := measure(module, seeds, *rounds)
		if err != nil {
			log.Fatalf("%s: %v", module, err)
		}
		all = append(all, outcomes...)
	}
	if *listsLosses {
		fmt.Print(losses(all))
	}
	fmt.Print(tables(all))
}

func parseSeeds(list string) (seeds []uint64, err error) {
	for text := range strings.SplitSeq(list, ",") {
		seed, err := strconv.ParseUint(text, 10, 64)
		if err != nil {
			return nil, err
		}
		seeds = append(seeds, seed)
	}
	return seeds, nil
}

// measure plants mistakes in one module. Those of a seed do not depend on the other seeds or modules.
func measure(module string, seeds []uint64, rounds int) (outcomes []outcome, err error) {
	dir, err := os.MkdirTemp("", "mutate")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	before, after, err := prepare(dir, module)
	if err != nil {
		return nil, err
	}
	for _, seed := range seeds {
		random := rand.New(rand.NewPCG(seed, 0))
		for range rounds {
			mistakes := drawMistakes(random, before.calls, after.calls)
			byVet, err := before.catches(mistakes)
			if err != nil {
				return nil, err
			}
			byFmtxvet, err := after.catches(mistakes)
			if err != nil {
				return nil, err
			}
			for i, m := range mistakes {
				outcomes = append(outcomes, outcome{module, seed, m.wrongType, after.describe(m), byVet[i], byFmtxvet[i]})
			}
		}
	}
	return outcomes, nil
}
