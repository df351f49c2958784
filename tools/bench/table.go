package main

import (
	"strings"

	"github.com/fmtx/fmtx"
)

// A table prints Markdown a row at a time. Without rows it prints nothing.
type table struct {
	header  []string
	started bool
}

func (t *table) print(cells ...string) {
	if !t.started {
		t.started = true
		t.print(t.header...)
		fmtx.Printfln("|{}", strings.Repeat(" --- |", len(t.header)))
	}
	fmtx.Printfln("| {} |", strings.Join(cells, " | "))
}

func (t *table) end() {
	if t.started {
		fmtx.Printfln("")
	}
}

// comparison returns three cells: both sides' nanoseconds, and their ratio.
func comparison(ours, theirs float64) string {
	return fmtx.Format("{:.0f} | {:.0f} | {:.2f}", ours, theirs, theirs/ours)
}

// summary holds the rows of the last table.
var summary [][]string

// row adds a row to the summary. The format and its arguments give the result.
func row(measure, format string, args ...any) {
	summary = append(summary, []string{measure, fmtx.Format(format, args...)})
}

func printSummary() {
	t := table{header: []string{"measure", "result"}}
	for _, cells := range summary {
		t.print(cells...)
	}
}
