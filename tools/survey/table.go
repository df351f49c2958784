package main

import (
	"fmt"
	"strconv"
)

// A row has the lines that each tool reports in a module, and its coverage.
type row struct {
	vet, staticcheck, fmtxvet int
	coverage
}

// A table prints each row as it comes, since a module may take minutes.
type table struct {
	withStaticcheck bool
	total           row
}

func (t *table) printHeader() {
	fmt.Println("| module | go vet finds | staticcheck finds | fmtxvet finds | printf calls | go vet checks | fmtxvet checks |")
	fmt.Println("| --- | ---: | ---: | ---: | ---: | ---: | ---: |")
}

func (t *table) add(module string, r row) {
	t.total.vet += r.vet
	t.total.staticcheck += r.staticcheck
	t.total.fmtxvet += r.fmtxvet
	t.total.calls += r.calls
	t.total.byVet += r.byVet
	t.total.byFmtxvet += r.byFmtxvet
	t.printRow(module, r)
}

func (t *table) printTotal() { t.printRow("**total**", t.total) }

func (t *table) printRow(name string, r row) {
	staticcheck := "-"
	if t.withStaticcheck {
		staticcheck = strconv.Itoa(r.staticcheck)
	}
	fmt.Printf("| %s | %d | %s | %d | %d | %s | %s |\n",
		name, r.vet, staticcheck, r.fmtxvet, r.calls, share(r.byVet, r.calls), share(r.byFmtxvet, r.calls))
}

func share(part, whole int) string {
	if whole == 0 {
		return "-"
	}
	return fmt.Sprintf("%.1f%%", 100*float64(part)/float64(whole))
}
