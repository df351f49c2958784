package formatcore

import (
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
)

// missing is the fault of a reference to no argument, with the repair of a misspelt name.
func (c *checker) missing(field *lang.Field, ref lang.Ref) *lang.Fault {
	fault := missing(ref, len(c.Args))
	if ref.Name == "" || len(c.findings) > maxFixed {
		return fault
	}
	nearest := c.nearestName(ref.Name)
	if nearest == "" {
		return fault
	}
	respell := strings.NewReplacer("{"+ref.Name+"}", "{"+nearest+"}", "{"+ref.Name+":", "{"+nearest+":")
	return fault.Advise("did you mean "+nearest+"?", respell.Replace(c.source[field.Start:field.End]))
}

// nearestName returns the one name of an argument that is a slip away from name, or "".
func (c *checker) nearestName(name string) (nearest string) {
	const longest = 100
	least := longest
	for _, arg := range c.Args {
		size := max(len(name), len(arg.Name))
		// A number at the end tells arguments apart, and is no slip.
		if arg.Name == "" || size > longest || strings.TrimRight(name, "0123456789") == strings.TrimRight(arg.Name, "0123456789") {
			continue
		}
		switch d := editDistance(strings.ToLower(name), strings.ToLower(arg.Name)); {
		case d > max(2, size/3) || 2*d > size:
		case d < least:
			nearest, least = arg.Name, d
		case d == least:
			nearest = ""
		}
	}
	return nearest
}

// editDistance counts insertions, deletions, changes and swaps of neighbours.
func editDistance(a, b string) int {
	rows := make([][]int, len(a)+1)
	for i := range rows {
		row := make([]int, len(b)+1)
		rows[i] = row
		for j := range row {
			switch {
			case i == 0 || j == 0:
				row[j] = i + j
			case a[i-1] == b[j-1]:
				row[j] = rows[i-1][j-1]
			default:
				row[j] = 1 + min(rows[i-1][j-1], rows[i-1][j], row[j-1])
				if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
					row[j] = min(row[j], 1+rows[i-2][j-2])
				}
			}
		}
	}
	return rows[len(a)][len(b)]
}
