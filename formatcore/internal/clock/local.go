package clock

import (
	"slices"
	"strings"
	"time"

	"github.com/fmtx/fmtx/internal/localedata"
)

// DependsOnLocale reports whether [Pattern.AppendLocalTime] reads its calendar for p.
func (p Pattern) DependsOnLocale() bool {
	return slices.ContainsFunc(p, func(it Item) bool {
		switch it.Unit {
		case MonthName, ShortMonthName, WeekdayName, ShortWeekdayName, Meridiem, LocalDate, LocalTime, LocalDateTime:
			return true
		}
		return false
	})
}

// AppendLocalTime is like [Pattern.AppendTime], with the names and patterns of c.
func (p Pattern) AppendLocalTime(dst []byte, t time.Time, places int, c *localedata.Calendar) []byte {
	names := &c.Alone
	if p.Has(Day) || p.Has(LocalDate) || p.Has(LocalDateTime) {
		names = &c.InDate
	}
	local := localTime{t, places, c, names}
	for _, it := range p {
		dst = local.appendItem(dst, it)
	}
	return dst
}

// A localTime is a time and all that decides how it shows.
type localTime struct {
	time     time.Time
	places   int
	calendar *localedata.Calendar
	names    *localedata.Names
}

func (l *localTime) appendItem(dst []byte, it Item) []byte {
	switch it.Unit {
	case MonthName:
		dst = append(dst, l.names.Months.At(int(l.time.Month()-time.January))...)
	case ShortMonthName:
		dst = append(dst, l.names.ShortMonths.At(int(l.time.Month()-time.January))...)
	case WeekdayName:
		dst = append(dst, l.names.Weekdays.At(int(l.time.Weekday()))...)
	case ShortWeekdayName:
		dst = append(dst, l.names.ShortWeekdays.At(int(l.time.Weekday()))...)
	case Meridiem:
		dst = append(dst, l.calendar.Meridiems.At(l.time.Hour()/12)...)
	case LocalDate:
		dst = l.appendCLDR(dst, l.calendar.Date)
	case LocalTime:
		dst = l.appendCLDR(dst, l.calendar.Time)
	case LocalDateTime:
		dst = l.appendCLDR(dst, l.calendar.DateTime)
	default:
		return Pattern{it}.AppendTime(dst, l.time, l.places)
	}
	return append(dst, it.Text...)
}

// cldrUnits are the units of the letters in [localedata.PatternFields].
var cldrUnits = [256]Unit{'y': Year, 'M': Month, 'd': Day, 'H': Hour, 'h': Hour12, 'm': Minute, 's': Second, 'a': Meridiem}

// appendCLDR follows a pattern in which a run of one letter is a field, text
// between apostrophes is literal, and two apostrophes stand for one.
func (l *localTime) appendCLDR(dst []byte, pattern string) []byte {
	for quoted := false; pattern != ""; {
		size := 1
		switch first := pattern[0]; {
		case strings.HasPrefix(pattern, "''"):
			dst = append(dst, first)
			size = 2
		case first == '\'':
			quoted = !quoted
		case quoted || cldrUnits[first] == Nothing:
			dst = append(dst, first)
		default:
			size = len(pattern) - len(strings.TrimLeft(pattern, pattern[:1]))
			dst = l.appendField(dst, pattern[:size])
		}
		pattern = pattern[size:]
	}
	return dst
}

func (l *localTime) appendField(dst []byte, field string) []byte {
	it := Item{Unit: cldrUnits[field[0]], Digits: uint8(len(field))}
	switch field {
	case "yy":
		it.Unit = ShortYear
	case "MMM":
		it.Unit = ShortMonthName
	}
	dst = l.appendItem(dst, it)
	if it.Unit == Second {
		dst = l.appendItem(dst, Item{Unit: DotFraction})
	}
	return dst
}
