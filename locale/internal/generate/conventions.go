package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/fmtx/fmtx/internal/localedata"
)

// punctuation returns the marks that a locale uses with ASCII digits.
func (r release) punctuation(tag string) (localedata.Punctuation, error) {
	var numbers struct {
		MinimumGroupingDigits int                                          `json:",string"`
		Symbols               struct{ Decimal, Group, PercentSign string } `json:"symbols-numberSystem-latn"`
		Formats               struct{ Standard string }                    `json:"decimalFormats-numberSystem-latn"`
		PercentFormats        struct{ Standard string }                    `json:"percentFormats-numberSystem-latn"`
	}
	err := r.read(&numbers, "cldr-numbers-full/main/"+tag+"/numbers.json", "main", tag, "numbers")
	if err != nil {
		return localedata.Punctuation{}, err
	}
	p := localedata.Punctuation{Point: numbers.Symbols.Decimal, Separator: numbers.Symbols.Group, MinGrouping: numbers.MinimumGroupingDigits}
	p.LastGroup, p.OtherGroups = groupSizes(numbers.Formats.Standard)
	p.Percent, err = percent(numbers.PercentFormats.Standard, numbers.Symbols.PercentSign)
	return p, err
}

// groupSizes returns the sizes of the groups in the digits of a number pattern.
func groupSizes(digits string) (last, others int) {
	whole, _, _ := strings.Cut(digits, ".")
	// What comes before the first comma is no full group.
	if groups := strings.Split(whole, ",")[1:]; len(groups) > 0 {
		return len(groups[len(groups)-1]), len(groups[max(len(groups)-2, 0)])
	}
	return 0, 0
}

var percentPattern = regexp.MustCompile(`^([%\pZ]*)([#,0]+)([%\pZ]*)$`)

// percent reads a CLDR percent pattern, in which % stands for symbol. It fails
// if a localedata.Percent could not express the pattern.
func percent(pattern, symbol string) (localedata.Percent, error) {
	positive, negative, _ := strings.Cut(pattern, ";")
	parts := percentPattern.FindStringSubmatch(positive)
	if parts == nil || strings.Count(positive, "%") != 1 {
		return localedata.Percent{}, fmt.Errorf("the percent pattern %q has an unknown form", pattern)
	}
	before, digits, after := parts[1], parts[2], parts[3]
	p := localedata.Percent{AfterDigits: strings.ReplaceAll(after, "%", symbol)}
	p.LastGroup, p.OtherGroups = groupSizes(digits)
	switch negative {
	case "", "-" + positive:
		p.BeforeDigits = strings.ReplaceAll(before, "%", symbol)
	case before + "-" + digits + after:
		p.BeforeSign = strings.ReplaceAll(before, "%", symbol)
	default:
		return localedata.Percent{}, fmt.Errorf("the percent pattern %q has its minus sign in an unknown place", pattern)
	}
	return p, nil
}

type widths struct{ Abbreviated, Wide map[string]string }

type contexts struct {
	Format     widths
	StandAlone widths `json:"stand-alone"`
}

// usedBy returns the names that a pattern shows: the letters L and c ask for
// the stand-alone ones, and M and E for the others.
func (c contexts) usedBy(p pattern, standAloneLetter string) widths {
	if strings.Contains(quoted.ReplaceAllString(string(p), ""), standAloneLetter) {
		return c.StandAlone
	}
	return c.Format
}

// A pattern is a CLDR date pattern. Its choice of numerals is dropped.
type pattern string

func (p *pattern) UnmarshalJSON(data []byte) error {
	if data[0] == '"' {
		return json.Unmarshal(data, (*string)(p))
	}
	return json.Unmarshal(data, &struct {
		Value *pattern `json:"_value"`
	}{p})
}

var (
	quoted = regexp.MustCompile(`'[^']*'`)
	field  = regexp.MustCompile(`y+|M+|d+|H+|h+|m+|s+|a+|[a-zA-Z]`)
)

// check fails if package clock could not follow p.
func (p pattern) check() error {
	known := strings.Split(string(localedata.PatternFields), "|")
	for _, f := range field.FindAllString(quoted.ReplaceAllString(string(p), " "), -1) {
		if !slices.Contains(known, f) {
			return fmt.Errorf("the pattern %q has the unknown field %s", p, f)
		}
	}
	return nil
}

func (r release) calendar(tag string) (localedata.Calendar, error) {
	var g struct {
		Months, Days, DayPeriods contexts
		DateFormats, TimeFormats struct{ Full, Medium, Short pattern }
		DateTimeFormats          struct{ AvailableFormats map[string]pattern }
		AtTime                   struct{ Standard struct{ Medium string } } `json:"dateTimeFormats-atTime"`
	}
	if err := r.read(&g, "cldr-dates-full/main/"+tag+"/ca-gregorian.json", "main", tag, "dates", "calendars", "gregorian"); err != nil {
		return localedata.Calendar{}, err
	}
	// AM and PM stand in for B, the finer periods such as "at night".
	clock := strings.Replace(string(g.TimeFormats.Medium), "Bh", "ah", 1)
	// As in ICU, a name has the form that the locale's own pattern for the purpose gives it.
	alone := g.DateTimeFormats.AvailableFormats
	c := localedata.Calendar{
		InDate:    names(g.Months.Format, g.Days.usedBy(g.DateFormats.Full, "c")),
		Alone:     names(g.Months.usedBy(cmp.Or(alone["MMMM"], alone["MMM"]), "L"), g.Days.usedBy(alone["E"], "c")),
		Meridiems: list(g.DayPeriods.Format.Abbreviated, "am", "pm"),
		Date:      string(g.DateFormats.Short),
		Time:      clock,
		DateTime:  strings.NewReplacer("{0}", clock, "{1}", string(g.DateFormats.Medium)).Replace(g.AtTime.Standard.Medium),
	}
	return c, cmp.Or(pattern(c.Date).check(), pattern(c.DateTime).check())
}

func names(months, days widths) localedata.Names {
	var monthKeys []string
	for month := range 12 {
		monthKeys = append(monthKeys, strconv.Itoa(month+1))
	}
	dayKeys := []string{"sun", "mon", "tue", "wed", "thu", "fri", "sat"}
	return localedata.Names{
		Months: list(months.Wide, monthKeys...), ShortMonths: list(months.Abbreviated, monthKeys...),
		Weekdays: list(days.Wide, dayKeys...), ShortWeekdays: list(days.Abbreviated, dayKeys...),
	}
}

func list(words map[string]string, keys ...string) localedata.List {
	var ordered []string
	for _, key := range keys {
		// A few languages write a click with the separator, in place of the letter U+01C0.
		ordered = append(ordered, strings.ReplaceAll(words[key], "|", "\u01c0"))
	}
	return localedata.List(strings.Join(ordered, "|"))
}
