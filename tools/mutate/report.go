package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"
)

// An outcome is a mistake that was planted, and which tools reported it.
type outcome struct {
	module           string
	seed             uint64
	wrongType        int // an index in wrongTypes
	place            string
	byVet, byFmtxvet bool
}

// A tally counts mistakes, those that each tool reports, and those that only go vet reports.
type tally struct{ mistakes, vet, fmtxvet, lost int }

func (t *tally) add(o outcome) {
	t.mistakes++
	if o.byVet {
		t.vet++
	}
	if o.byFmtxvet {
		t.fmtxvet++
	}
	if o.isLost() {
		t.lost++
	}
}

func (o outcome) isLost() bool { return o.byVet && !o.byFmtxvet }

// losses has a line for each mistake that only go vet reports.
func losses(outcomes []outcome) string {
	var list strings.Builder
	for _, o := range outcomes {
		if o.isLost() {
			fmt.Fprintf(&list, "seed %d: %s in %s/%s\n", o.seed, wrongTypes[o.wrongType], o.module, o.place)
		}
	}
	return list.String()
}

// tables counts the outcomes by module and by type, first for each seed and then for all together.
func tables(outcomes []outcome) string {
	var seeds []uint64
	for _, o := range outcomes {
		if !slices.Contains(seeds, o.seed) {
			seeds = append(seeds, o.seed)
		}
	}
	var all []string
	for _, seed := range seeds {
		ofSeed := slices.DeleteFunc(slices.Clone(outcomes), func(o outcome) bool { return o.seed != seed })
		all = append(all, table(fmt.Sprint("seed ", seed), ofSeed))
	}
	if len(seeds) != 1 {
		all = append(all, table("all seeds", outcomes))
	}
	return strings.Join(all, "\n")
}

func table(title string, outcomes []outcome) string {
	var rows []string
	tallies := map[string]*tally{}
	count := func(outcomes []outcome, rowOf func(outcome) string) {
		for _, o := range outcomes {
			row := rowOf(o)
			if tallies[row] == nil {
				rows, tallies[row] = append(rows, row), new(tally)
			}
			tallies[row].add(o)
		}
	}
	byType := slices.SortedFunc(slices.Values(outcomes), func(a, b outcome) int { return cmp.Compare(a.wrongType, b.wrongType) })
	count(outcomes, func(o outcome) string { return o.module })
	count(byType, func(o outcome) string { return wrongTypes[o.wrongType] })
	count(outcomes, func(outcome) string { return "all" })

	// Writing to a strings.Builder cannot fail.
	var text strings.Builder
	columns := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	_, _ = fmt.Fprintf(columns, "%s\tmistakes\tgo vet\tfmtxvet\tonly go vet\n", title)
	for _, row := range rows {
		t := tallies[row]
		_, _ = fmt.Fprintf(columns, "%s\t%d\t%d\t%d\t%d\n", row, t.mistakes, t.vet, t.fmtxvet, t.lost)
	}
	_ = columns.Flush()
	return text.String()
}
