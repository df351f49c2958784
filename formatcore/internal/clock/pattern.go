// Package clock writes times and durations for every language. A language
// parses its own syntax into a [Pattern].
package clock

import (
	"slices"
	"strconv"

	"github.com/fmtx/fmtx/internal/text"
)

// A Unit is one thing that a pattern can show.
type Unit uint8

// The units.
const (
	Nothing Unit = iota // the item is only its text

	// Of times and durations.
	Hour
	Hour12
	Minute
	Second
	Fraction    // the first Digits digits of the second's fraction
	DotFraction // a point and as many digits as the call asks for, if any
	Meridiem
	YearDay // whole days, of a duration

	// Of durations.
	Count
	CountUnit

	// Of times.
	Year
	ShortYear
	Century
	ISOYear
	ShortISOYear
	Month
	MonthName
	ShortMonthName
	Day
	Weekday    // Sunday is 0
	ISOWeekday // Sunday is 7
	WeekdayName
	ShortWeekdayName
	SundayWeek
	MondayWeek
	ISOWeek
	Offset
	ColonOffset
	ZoneName

	// Of times in a locale, whose patterns they stand for.
	LocalDate
	LocalTime
	LocalDateTime
)

// An Item is a unit and the literal text after it.
type Item struct {
	Unit   Unit
	Digits uint8 // the least number of digits
	Spaces bool  // pad with spaces, not zeros
	Text   string
}

// A Pattern is a parsed time format.
type Pattern []Item

// WithText returns p followed by literal text. It may change p.
func (p Pattern) WithText(s string) Pattern {
	if last := len(p) - 1; last >= 0 && p[last].Text == "" {
		p[last].Text = s
		return p
	}
	return append(p, Item{Text: s})
}

// Has reports whether p shows the unit.
func (p Pattern) Has(unit Unit) bool {
	return slices.ContainsFunc(p, func(it Item) bool { return it.Unit == unit })
}

func (it *Item) appendNumber(dst []byte, n int64) []byte {
	if it.Digits == 2 && !it.Spaces && 0 <= n && n < 100 {
		return append(dst, '0'+byte(n)/10, '0'+byte(n)%10)
	}
	start := len(dst)
	dst = strconv.AppendInt(dst, n, 10)
	missing := int(it.Digits) - (len(dst) - start)
	if it.Spaces {
		return text.Insert(dst, start, " ", missing)
	}
	if n < 0 {
		start++
	}
	return text.Insert(dst, start, "0", missing)
}

// timeOfDay is what a time and a duration have in common.
type timeOfDay struct {
	hour, minute, second, nanosecond int
	places                           int // of DotFraction
}

func (d *timeOfDay) append(dst []byte, it *Item) []byte {
	switch it.Unit {
	case Hour:
		return it.appendNumber(dst, int64(d.hour))
	case Hour12:
		return it.appendNumber(dst, int64((d.hour+11)%12+1))
	case Minute:
		return it.appendNumber(dst, int64(d.minute))
	case Second:
		return it.appendNumber(dst, int64(d.second))
	case Fraction:
		return d.appendFraction(dst, int(it.Digits))
	case DotFraction:
		if d.places > 0 {
			return d.appendFraction(append(dst, '.'), d.places)
		}
	case Meridiem:
		if d.hour < 12 {
			return append(dst, "AM"...)
		}
		return append(dst, "PM"...)
	}
	return dst
}

// MaxPlaces is the most fraction digits that a time or duration has.
const MaxPlaces = 9

func (d *timeOfDay) appendFraction(dst []byte, places int) []byte {
	var digits [MaxPlaces]byte
	for i, n := MaxPlaces-1, uint32(d.nanosecond); i >= 0; i, n = i-1, n/10 {
		digits[i] = '0' + byte(n%10)
	}
	return append(dst, digits[:places]...)
}
