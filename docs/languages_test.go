package docs

import (
	"strings"
	"testing"
	"time"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/internal/testutil/scratch"
	"github.com/fmtx/fmtx/locale"
)

// rows returns the cells in the body of a page's tables, without their backquotes.
func rows(page string) (rows [][]string) {
	for line := range strings.Lines(page) {
		if strings.HasPrefix(line, "| ---") {
			rows = rows[:len(rows)-1]
		} else if strings.HasPrefix(line, "|") {
			cells := strings.Split(line, "|")
			for i := range cells {
				cells[i] = strings.Trim(cells[i], " `")
			}
			rows = append(rows, cells[1:len(cells)-1])
		}
	}
	return rows
}

func TestLanguagesTable(t *testing.T) {
	// Each task starts with the word here, or else is about 42.
	args := map[string][2]any{
		"":        {42, fmtx.Sci(42)},
		"1234567": {1234567, fmtx.Sci(1234567)},
		"1234.5":  {1234.5, fmtx.Sci(1234.5)},
		"0.438":   {0.438, fmtx.Sci(0.438)},
		"a date":  {time.Date(2026, 3, 4, 0, 0, 0, 0, time.UTC)},
		"a list":  {[]int{1, 2}, []fmtx.Sci{1, 2}},
	}
	_, sideBySide, _ := strings.Cut(scratch.Read(t, "languages.md"), "## Side by side")
	tasks := rows(sideBySide)
	if len(tasks) == 0 {
		t.Fatal("no table")
	}
	for _, row := range tasks {
		arg := args[""]
		for start, other := range args {
			if start != "" && strings.HasPrefix(row[0], start) {
				arg = other
			}
		}
		for column, d := range []fmtx.Dialect{fmtx.Brace, fmtx.BraceV5, fmtx.Tcl, fmtx.MtFmt, fmtx.Brace} {
			if format := row[1+column]; format != "" {
				if got := d.MustCompile(format).In(locale.MustParse("en-US")).Format(arg[column/4]); got != row[6] {
					t.Errorf("%s: %s gives %q, want %q", row[0], format, got, row[6])
				}
			}
		}
	}
}
