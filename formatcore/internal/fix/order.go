package fix

import (
	"strconv"

	"github.com/fmtx/fmtx/formatcore/internal/rules"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
)

// renumber gives the ids of a MtFmt format the order of their first use, and
// moves the arguments to match. It returns nil unless every field's argument is known.
func renumber(call *rules.Call) *Fix {
	fix := &Fix{Message: "Renumber the ids and reorder the arguments"}
	newID := map[int]int{}
	for _, field := range call.Format.Fields {
		oldID := field.Arg.Index
		if field.Spec == nil || call.Open || oldID >= len(call.Args) {
			return nil
		}
		if _, seen := newID[oldID]; !seen {
			newID[oldID] = len(fix.Order)
			fix.Order = append(fix.Order, oldID)
		}
		if newID[oldID] != oldID {
			start, end := placeOfID(call.Format.Source, field.Start)
			fix.Edits = append(fix.Edits, Edit{start, end, strconv.Itoa(newID[oldID])})
		}
	}
	for i := range call.Args {
		if _, isUsed := newID[i]; !isUsed {
			fix.Order = append(fix.Order, i)
		}
	}
	return fix
}

func placeOfID(format string, fieldStart int) (start, end int) {
	s := syntax.Scanner{Text: format, Pos: fieldStart}
	s.TakeAll("{[")
	start = s.Pos
	s.Number()
	return start, s.Pos
}
