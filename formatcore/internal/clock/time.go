package clock

import "time"

// AppendTime appends t in its own zone. DotFraction shows places digits.
func (p Pattern) AppendTime(dst []byte, t time.Time, places int) []byte {
	year, month, day := t.Date()
	clock := timeOfDay{nanosecond: t.Nanosecond(), places: places}
	clock.hour, clock.minute, clock.second = t.Clock()
	for i := range p {
		switch it := &p[i]; it.Unit {
		case Nothing, Hour, Hour12, Minute, Second, Fraction, DotFraction, Meridiem:
			dst = clock.append(dst, it)
		case Year:
			dst = it.appendNumber(dst, int64(year))
		case Month:
			dst = it.appendNumber(dst, int64(month))
		case Day:
			dst = it.appendNumber(dst, int64(day))
		case MonthName:
			dst = append(dst, month.String()...)
		case ShortMonthName:
			dst = append(dst, month.String()[:3]...)
		case WeekdayName:
			dst = append(dst, t.Weekday().String()...)
		case ShortWeekdayName:
			dst = append(dst, t.Weekday().String()[:3]...)
		case Offset, ColonOffset:
			dst = appendOffset(dst, t, it.Unit == ColonOffset)
		case ZoneName:
			dst = t.AppendFormat(dst, "MST")
		default:
			dst = it.appendNumber(dst, int64(calendarNumber(t, it.Unit)))
		}
		dst = append(dst, p[i].Text...)
	}
	return dst
}

func calendarNumber(t time.Time, unit Unit) int {
	switch unit {
	case ShortYear:
		return yearInCentury(t.Year())
	case Century:
		return (t.Year() - yearInCentury(t.Year())) / 100
	case YearDay:
		return t.YearDay()
	case Weekday:
		return int(t.Weekday())
	case ISOWeekday:
		return daysSinceMonday(t) + 1
	case SundayWeek:
		return (t.YearDay() + 6 - int(t.Weekday())) / 7
	case MondayWeek:
		return (t.YearDay() + 6 - daysSinceMonday(t)) / 7
	}
	year, week := t.ISOWeek()
	switch unit {
	case ISOYear:
		return year
	case ShortISOYear:
		return yearInCentury(year)
	}
	return week
}

func yearInCentury(year int) int { return (year%100 + 100) % 100 }

func daysSinceMonday(t time.Time) int { return (int(t.Weekday()) + 6) % 7 }

func appendOffset(dst []byte, t time.Time, colon bool) []byte {
	_, seconds := t.Zone()
	sign := byte('+')
	if seconds < 0 {
		sign, seconds = '-', -seconds
	}
	twoDigits := Item{Digits: 2}
	dst = twoDigits.appendNumber(append(dst, sign), int64(seconds/3600))
	if colon {
		dst = append(dst, ':')
	}
	return twoDigits.appendNumber(dst, int64(seconds/60%60))
}
