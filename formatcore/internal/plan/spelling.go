package plan

import "strings"

// NearestName returns the one of names that name is probably a misspelling of,
// or "" if none is near or two are equally near.
func NearestName(name string, names []string) (nearest string) {
	const longest = 100
	least := longest
	for _, candidate := range names {
		size := max(len(name), len(candidate))
		// A number at the end tells arguments apart, so another number is no misspelling.
		if candidate == "" || size > longest || strings.TrimRight(name, "0123456789") == strings.TrimRight(candidate, "0123456789") {
			continue
		}
		distance := editDistance(strings.ToLower(name), strings.ToLower(candidate))
		switch {
		case distance > max(2, size/3) || 2*distance > size:
		case distance < least:
			nearest, least = candidate, distance
		case distance == least:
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
