package main

import (
	"cmp"
	"math/rand/v2"
	"slices"
)

// wrongTypes are the types that a mistake gives an argument.
var wrongTypes = []string{"string", "int", "float64", "bool", "error", "*int", "*string", "[]int", "[]string", "struct{ N int }"}

// A mistake gives one argument of one call another type. Its fields are indexes.
type mistake struct{ call, arg, wrongType int }

// drawMistakes draws one mistake for each call that was rewritten and has an
// argument. It takes no two calls on one line, since findings are told apart by line.
func drawMistakes(random *rand.Rand, before, after []call) []mistake {
	var mistakes []mistake
	var last call
	for i, c := range before {
		sharesLine := c.file == last.file && c.firstLine <= last.lastLine
		if !after[i].usesFmtx || len(c.args) == 0 || sharesLine {
			continue
		}
		m := mistake{call: i, arg: random.IntN(len(c.args)), wrongType: random.IntN(len(wrongTypes))}
		for wrongTypes[m.wrongType] == c.args[m.arg].typ {
			m.wrongType = random.IntN(len(wrongTypes))
		}
		mistakes = append(mistakes, m)
		last = c
	}
	return mistakes
}

// mutate returns the source of a file with its mistakes. The old argument stays
// inside the new one, so that its variables and imports are still used, and no line moves.
func mutate(file, source string, calls []call, mistakes []mistake) string {
	backwards := slices.SortedFunc(slices.Values(mistakes), func(a, b mistake) int { return cmp.Compare(b.call, a.call) })
	for _, m := range backwards {
		if c := calls[m.call]; c.file == file {
			arg := c.args[m.arg]
			wrong := "func(any) (wrong " + wrongTypes[m.wrongType] + ") { return }(" + source[arg.start:arg.end] + ")"
			source = source[:arg.start] + wrong + source[arg.end:]
		}
	}
	return source
}
