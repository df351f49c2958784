package clock

import (
	"math"
	"math/rand/v2"
	"testing"
	"time"
)

func TestTimesAgreeWithPackageTime(t *testing.T) {
	layouts := map[string]Item{
		"2006": {Unit: Year, Digits: 4}, "06": {Unit: ShortYear, Digits: 2}, "1": {Unit: Month}, "January": {Unit: MonthName},
		"Jan": {Unit: ShortMonthName}, "_2": {Unit: Day, Digits: 2, Spaces: true}, "002": {Unit: YearDay, Digits: 3},
		"Monday": {Unit: WeekdayName}, "Mon": {Unit: ShortWeekdayName}, "15": {Unit: Hour, Digits: 2}, "3": {Unit: Hour12},
		"04": {Unit: Minute, Digits: 2}, "05": {Unit: Second, Digits: 2}, ".000": {Unit: DotFraction}, "PM": {Unit: Meridiem},
		"-0700": {Unit: Offset}, "-07:00": {Unit: ColonOffset}, "MST": {Unit: ZoneName},
	}
	r := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		at := time.Unix(r.Int64N(2e11)-6e10, r.Int64N(1e9)).In(time.FixedZone("ABC", (r.IntN(97)-48)*900))
		for layout, item := range layouts {
			if got, want := (Pattern{item}).AppendTime(nil, at, 3), at.Format(layout); string(got) != want {
				t.Fatalf("%+v of %v = %q, want %q", item, at, got, want)
			}
		}
	}
}

func TestWeeksAreCountedAcrossTheNewYear(t *testing.T) {
	var p Pattern
	for _, unit := range []Unit{Century, ISOYear, ShortISOYear, ISOWeek, SundayWeek, MondayWeek, Weekday, ISOWeekday} {
		p = append(p, Item{Unit: unit}).WithText(" ")
	}
	for date, want := range map[string]string{
		"2023-01-01": "20 2022 22 52 1 0 0 7 ",  // a Sunday
		"2024-01-01": "20 2024 24 1 0 1 1 1 ",   // a Monday
		"2024-12-31": "20 2025 25 1 52 53 2 2 ", // a Tuesday
	} {
		at, err := time.Parse(time.DateOnly, date)
		if got := p.AppendTime(nil, at, 0); err != nil || string(got) != want {
			t.Errorf("%s gives %q, %v, want %q", date, got, err, want)
		}
	}
}

func TestDurationsShowTheCoarsestExactUnit(t *testing.T) {
	clock := Pattern{{Text: "T"}, {Unit: YearDay, Text: "d"}, {Unit: Hour, Digits: 2, Text: ":"}, {Unit: Minute, Digits: 2, Text: ":"}, {Unit: Second, Digits: 2}, {Unit: DotFraction}}
	count := Pattern{{Unit: Count}, {Unit: CountUnit}}
	for _, c := range []struct {
		d            time.Duration
		places       int
		clock, count string
	}{
		{0, -1, "T0d00:00:00", "0s"},
		{-90 * time.Second, -1, "T-0d00:01:30", "-90s"},
		{25 * time.Hour, 2, "T1d01:00:00.00", "90000s"},
		{1500 * time.Millisecond, -1, "T0d00:00:01.500", "1500ms"},
		{1999 * time.Millisecond, 0, "T0d00:00:01", "1999ms"},
		{time.Microsecond, -1, "T0d00:00:00.000001", "1µs"},
		{math.MinInt64, -1, "T-106751d23:47:16.854775808", "-9223372036854775808ns"},
	} {
		if a, b := clock.AppendDuration(nil, c.d, c.places), count.AppendDuration(nil, c.d, -1); string(a) != c.clock || string(b) != c.count {
			t.Errorf("%v gives %q and %q, want %q and %q", c.d, a, b, c.clock, c.count)
		}
	}
}
