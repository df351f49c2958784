// Mutate measures whether migration loses checks. It makes the same type
// mistakes in a module before and after fmtxfix, and counts those that go vet
// reports before and fmtxvet after. Run it in the checkout:
//
//	go run ./tools/mutate github.com/spf13/pflag@v1.0.10
package main

import (
	"flag"
	"fmt"
	"log"
	"math/rand/v2"
	"os"
	"text/tabwriter"
)

func main() {
	log.SetFlags(0)
	seed := flag.Uint64("seed", 1, "the seed of the mistakes")
	rounds := flag.Int("rounds", 3, "how many mistakes to make in each call, one at a time")
	flag.Parse()
	if flag.NArg() == 0 {
		log.Fatal("usage: mutate [-seed n] [-rounds n] module@version...")
	}
	for _, module := range flag.Args() {
		if err := measure(module, *seed, *rounds); err != nil {
			log.Fatalf("%s: %v", module, err)
		}
	}
}

// A tally counts mistakes, and those that each tool reports.
type tally struct{ mistakes, vet, fmtxvet int }

func (t *tally) add(byVet, byFmtxvet bool) {
	t.mistakes++
	if byVet {
		t.vet++
	}
	if byFmtxvet {
		t.fmtxvet++
	}
}

func measure(module string, seed uint64, rounds int) error {
	dir, err := os.MkdirTemp("", "mutate")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	before, after, err := prepare(dir, module)
	if err != nil {
		return err
	}
	random := rand.New(rand.NewPCG(seed, 0))
	var total tally
	byType := make([]tally, len(wrongTypes))
	for range rounds {
		mistakes := drawMistakes(random, before.calls, after.calls)
		byVet, err := before.catches(mistakes)
		if err != nil {
			return err
		}
		byFmtxvet, err := after.catches(mistakes)
		if err != nil {
			return err
		}
		for i, m := range mistakes {
			total.add(byVet[i], byFmtxvet[i])
			byType[m.wrongType].add(byVet[i], byFmtxvet[i])
		}
	}
	// The table keeps its rows until Flush, which reports a failed write.
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	_, _ = fmt.Fprintf(table, "%s\tmistakes\tgo vet\tfmtxvet\n", module)
	for i, t := range byType {
		_, _ = fmt.Fprintf(table, "%s\t%d\t%d\t%d\n", wrongTypes[i], t.mistakes, t.vet, t.fmtxvet)
	}
	_, _ = fmt.Fprintf(table, "all\t%d\t%d\t%d\n", total.mistakes, total.vet, total.fmtxvet)
	return table.Flush()
}
