package brace

import (
	"slices"
	"strconv"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// A layoutElement is a part of a layout of package time, with the conversion for it.
type layoutElement struct{ layout, conversion string }

// layoutElements has each element before those that it starts with.
var layoutElements = []layoutElement{
	{"2006-01-02", "%F"}, {"15:04:05", "%T"}, {"15:04", "%R"},
	{"January", "%B"}, {"Jan", "%b"}, {"Monday", "%A"}, {"Mon", "%a"}, {"MST", "%Z"}, {"PM", "%p"}, {"pm", "%p"},
	{"-07:00", "%Ez"}, {"-0700", "%z"}, {"Z07:00", "%Ez"}, {"Z0700", "%z"},
	{"2006", "%Y"}, {"002", "%j"}, {"_2006", "_%Y"}, {"_2", "%e"}, {"15", "%H"},
	{"01", "%m"}, {"02", "%d"}, {"03", "%I"}, {"04", "%M"}, {"05", "%S"}, {"06", "%y"},
	{"1", "%-m"}, {"2", "%-d"}, {"3", "%-I"}, {"4", "%-M"}, {"5", "%-S"},
}

// isGoLayout reports whether a spec looks like a layout of package time, and not like a width gone wrong.
func isGoLayout(spec string) bool {
	landmarks := []string{"2006", "Jan", "Mon", "MST", ":04", "1504", "01/02", "02/01", "01-02", "02-01", "02.01"}
	return !strings.ContainsAny(spec, "%{") &&
		slices.ContainsFunc(landmarks, func(landmark string) bool { return strings.Contains(spec, landmark) })
}

// explainGoLayout names the conversions for a layout of package time.
func explainGoLayout(layout string) *fault.Fault {
	problem := fault.New(fault.Option, "has a layout in the style of package time, which fmtx does not read")
	spec, ok := conversionsFor(layout)
	if !ok {
		return problem.Advise("write conversions, such as %F for 2006-01-02 and %T for 15:04:05")
	}
	advice := "write the conversions " + excerpt.Clip(spec)
	// No conversion shows Z for UTC, writes pm in lower case, or drops the zeros of a fraction.
	if strings.ContainsAny(layout, "Z9") || strings.Contains(layout, "pm") {
		return problem.Advise(advice).WithGuesses(spec)
	}
	return problem.Advise(advice, spec)
}

// conversionsFor translates a layout, and reports whether the result is a spec that leaves out nothing.
func conversionsFor(layout string) (spec string, ok bool) {
	var precision string
	var conversions strings.Builder
	for s := (syntax.Scanner{Text: layout}); !s.Done(); {
		i := slices.IndexFunc(layoutElements, func(e layoutElement) bool { return strings.HasPrefix(s.Rest(), e.layout) })
		switch {
		case i >= 0:
			conversions.WriteString(layoutElements[i].conversion)
			s.Pos += len(layoutElements[i].layout)
		case strings.HasSuffix(layout[:s.Pos], "05") && s.Peek(0) == '.' && syntax.In(s.Peek(1), "09"):
			fraction := s.Rest()[1:]
			places := len(fraction) - len(strings.TrimLeft(fraction, fraction[:1]))
			precision = "." + strconv.Itoa(places)
			s.Pos += 1 + places
		case syntax.IsDigit(s.Peek(0)):
			return "", false
		default:
			conversions.WriteByte(s.Peek(0))
			s.Pos++
		}
	}
	return precision + conversions.String(), strings.HasPrefix(conversions.String(), "%")
}
