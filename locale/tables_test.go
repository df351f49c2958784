package locale

import (
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/localedata"
)

func TestEveryLocaleIsReachedByItsTag(t *testing.T) {
	for _, e := range locales {
		tag := strings.ReplaceAll(e.key, "--", "-")
		loc, err := Parse(tag)
		if err != nil || localedata.CalendarOf(localedata.Locale(loc)) != e.value.calendar {
			t.Errorf("%s gives the data of another locale, or the error %v", tag, err)
		}
	}
}

func TestEveryListIsComplete(t *testing.T) {
	check := func(l localedata.List, want int) {
		if words := strings.Split(string(l), "|"); len(words) != want || slices.Contains(words, "") {
			t.Errorf("%q should have %d words", l, want)
		}
	}
	for _, c := range calendars {
		check(c.Meridiems, 2)
		for _, names := range []localedata.Names{c.InDate, c.Alone} {
			check(names.Months, 12)
			check(names.ShortMonths, 12)
			check(names.Weekdays, 7)
			check(names.ShortWeekdays, 7)
		}
	}
}

func BenchmarkParse(b *testing.B) {
	for b.Loop() {
		MustParse("de-AT")
	}
}
