package factsize

import (
	"fmt"
	"strings"
)

// LinkedVariables returns the source of a package with count exported variables,
// each of which points to the two before it. Facts that spell out shared values
// as trees grow exponentially with count.
func LinkedVariables(count int) string {
	var source strings.Builder
	source.WriteString("package linked\n\ntype Node struct {\n\tName        string\n\tLeft, Right *Node\n}\n\n")
	for i := range count {
		links := ""
		if i >= 2 {
			links = fmt.Sprintf(", Left: V%d, Right: V%d", i-1, i-2)
		}
		fmt.Fprintf(&source, "var V%d = &Node{Name: \"v%[1]d\"%s}\n", i, links)
	}
	return source.String()
}
