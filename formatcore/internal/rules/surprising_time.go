package rules

import (
	"slices"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/clock"
	"github.com/fmtx/fmtx/formatcore/internal/dialect"
	"github.com/fmtx/fmtx/formatcore/internal/fault"
)

// surpriseOfPattern warns of a minute in the place of a month, or the reverse.
// Their letters differ only in case, so it goes by the units beside them.
func surpriseOfPattern(pattern clock.Pattern, d dialect.Dialect) *fault.Fault {
	advice := "%m is the month, and %M the minute"
	if d == dialect.MtFmt {
		advice = "%MM is the month, and %mm the minute"
	}
	hasMonth := pattern.Has(clock.MonthName) || pattern.Has(clock.ShortMonthName)
	hasMinute := false
	for i, item := range pattern {
		hasMonth = hasMonth || item.Unit == clock.Month && !isInTimeOfDay(pattern, i, timeSeparators)
		hasMinute = hasMinute || item.Unit == clock.Minute && dateNeighbours(pattern, i, dateSeparators) == 0
	}
	for i, item := range pattern {
		switch {
		case item.Unit == clock.Minute && standsForMonth(pattern, i, hasMonth):
			return surprise("shows the minute in the place of a month", advice)
		case item.Unit == clock.Month && standsForMinute(pattern, i, hasMinute):
			return surprise("shows the month in the place of a minute", advice)
		}
	}
	return nil
}

// The characters that may join the units of a date, and of a time of day.
const (
	dateSeparators = "-/._年月"
	timeSeparators = ":.-_hm時时分"
)

func standsForMonth(pattern clock.Pattern, i int, hasMonth bool) bool {
	count := dateNeighbours(pattern, i, dateSeparators+" ")
	return !isInTimeOfDay(pattern, i, timeSeparators+" ") && (count == 2 || count == 1 && !hasMonth)
}

func standsForMinute(pattern clock.Pattern, i int, hasMinute bool) bool {
	if dateNeighbours(pattern, i, dateSeparators) > 0 {
		return false
	}
	return isInTimeOfDay(pattern, i, ":") || !hasMinute && isInTimeOfDay(pattern, i, timeSeparators)
}

// isInTimeOfDay reports whether the item i follows an hour or precedes a second.
func isInTimeOfDay(pattern clock.Pattern, i int, separators string) bool {
	before, after := neighbours(pattern, i, separators)
	return before == clock.Hour || before == clock.Hour12 || after == clock.Second
}

// dateNeighbours counts the years and days that are joined to the item i.
func dateNeighbours(pattern clock.Pattern, i int, separators string) (count int) {
	before, after := neighbours(pattern, i, separators)
	for _, unit := range []clock.Unit{before, after} {
		if slices.Contains([]clock.Unit{clock.Year, clock.ShortYear, clock.ISOYear, clock.ShortISOYear, clock.Day}, unit) {
			count++
		}
	}
	return count
}

// neighbours returns the units beside the item i, or [clock.Nothing] on a side
// where other text than the separators lies between.
func neighbours(pattern clock.Pattern, i int, separators string) (before, after clock.Unit) {
	if i > 0 && strings.Trim(pattern[i-1].Text, separators) == "" {
		before = pattern[i-1].Unit
	}
	if i+1 < len(pattern) && strings.Trim(pattern[i].Text, separators) == "" {
		after = pattern[i+1].Unit
	}
	return before, after
}
