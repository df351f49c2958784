package flagged

import "fmt"

func scans(line string) (n int) {
	fmt.Sscanf(line, "%d", &n) // want `^unchecked: fmt.Sscanf scans text, and the formats of Scanf and its kin are not checked$`
	return n
}
