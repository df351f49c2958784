package mtfmt

import (
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/clock"
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/internal/text"
)

// items gives each letter its unit and its longest run.
var items = map[byte]clock.Item{
	'y': {Unit: clock.Year, Digits: 5},
	'M': {Unit: clock.Month, Digits: 2},
	'd': {Unit: clock.Day, Digits: 2},
	'h': {Unit: clock.Hour12, Digits: 2},
	'H': {Unit: clock.Hour, Digits: 2},
	'm': {Unit: clock.Minute, Digits: 2},
	's': {Unit: clock.Second, Digits: 2},
	'x': {Unit: clock.Fraction, Digits: 4},
	'w': {Unit: clock.ISOWeekday, Digits: 1},
}

// strftime spells, in MtFmt, conversions that only the brace dialects have.
var strftime = map[byte]string{
	'Y': "%yyyy", 'S': "%ss", 'I': "%hh", 'F': "%yyyy-%MM-%dd", 'T': "%HH:%mm:%ss", 'R': "%HH:%mm", 'u': "%w",
}

const general = "%yyyy-%MM-%dd %HH:%mm:%ss.%xxxx"

var defaultPattern, _ = parsePattern("%g")

func parsePattern(source string) (pattern clock.Pattern, _ *fault.Fault) {
	s := &syntax.Scanner{Text: source}
	switch source {
	case "%g":
		s.Text = general
	case "%f":
		s.Text = general + " %w"
	}
	for !s.Done() {
		if literal, _, _ := strings.Cut(s.Rest(), "%"); literal != "" {
			pattern = pattern.WithText(literal)
			s.Pos += len(literal)
			continue
		}
		if pattern != nil && s.Take("%%") {
			pattern = pattern.WithText("%")
			continue
		}
		s.Pos++
		letter := s.Peek(0)
		item, ok := items[letter]
		if !ok {
			return nil, unknownItem(s)
		}
		longest := item.Digits
		for item.Digits = 0; item.Digits < longest && s.Peek(0) == letter; s.Pos++ {
			item.Digits++
		}
		if letter == 'y' && item.Digits <= 2 {
			item.Unit = clock.ShortYear
		}
		pattern = append(pattern, item)
	}
	return pattern, nil
}

func unknownItem(s *syntax.Scanner) *fault.Fault {
	letter := s.Peek(0)
	switch spelling, ok := strftime[letter]; {
	case ok: // no repair, since %m and %M beside it would still be swapped
		return fault.New(fault.Option, "has %%%c, which belongs to the brace dialects, not to MtFmt", letter).
			Advise("MtFmt's spelling is " + spelling + ", and in MtFmt %MM is the month and %mm the minute")
	case letter == 'f' || letter == 'g':
		return fault.New(fault.Option, "has %%%c, which must be the whole pattern", letter)
	case letter == '%' || s.Done():
		return fault.New(fault.Syntax, "has a %% that starts no time item")
	}
	return fault.New(fault.Option, "has the unknown time item %q", "%"+text.First(s.Rest()))
}
