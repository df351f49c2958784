package localedata

import "strings"

// A Calendar is how a locale writes Gregorian dates and times of day.
type Calendar struct {
	// Many languages inflect a name that stands beside a day of the month.
	InDate, Alone Names
	// Meridiems are AM and PM.
	Meridiems List
	// The patterns are in CLDR's syntax, and use only the fields in
	// [PatternFields].
	Date, Time, DateTime string
}

// PatternFields are the fields that the patterns of a [Calendar] may have.
const PatternFields List = "y|yy|M|MM|MMM|d|dd|H|HH|h|hh|m|mm|s|ss|a"

// Names are the months from January on and the weekdays from Sunday on.
type Names struct{ Months, ShortMonths, Weekdays, ShortWeekdays List }

// A List is words with | between them. It takes far less room in a binary than
// an array of strings.
type List string

// At returns the word at index i.
func (l List) At(i int) string {
	rest := string(l)
	for range i {
		_, rest, _ = strings.Cut(rest, "|")
	}
	word, _, _ := strings.Cut(rest, "|")
	return word
}
