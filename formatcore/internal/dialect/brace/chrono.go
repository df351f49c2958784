package brace

import (
	"cmp"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/clock"
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/text"
)

// A chrono is [[fill]align][width][.precision][L][conversions], the spec of a
// time or a duration.
type chrono struct {
	layout
	pattern clock.Pattern
	// localPattern is the pattern in a locale, or nil if no locale could change the text.
	localPattern clock.Pattern
	// inLocale makes read leave %c, %x and %X to the locale.
	inLocale bool
	// The first conversion that a time lacks, and that a duration lacks.
	notOfTime, notOfDuration string
	fault                    *fault.Fault
}

// conversions are the letters that stand for one unit.
var conversions = map[byte]clock.Item{
	'a': {Unit: clock.ShortWeekdayName},
	'A': {Unit: clock.WeekdayName},
	'b': {Unit: clock.ShortMonthName},
	'h': {Unit: clock.ShortMonthName},
	'B': {Unit: clock.MonthName},
	'C': {Unit: clock.Century, Digits: 2},
	'd': {Unit: clock.Day, Digits: 2},
	'e': {Unit: clock.Day, Digits: 2, Spaces: true},
	'g': {Unit: clock.ShortISOYear, Digits: 2},
	'G': {Unit: clock.ISOYear, Digits: 4},
	'H': {Unit: clock.Hour, Digits: 2},
	'I': {Unit: clock.Hour12, Digits: 2},
	'j': {Unit: clock.YearDay, Digits: 3},
	'm': {Unit: clock.Month, Digits: 2},
	'M': {Unit: clock.Minute, Digits: 2},
	'p': {Unit: clock.Meridiem},
	'q': {Unit: clock.CountUnit},
	'Q': {Unit: clock.Count},
	'S': {Unit: clock.Second, Digits: 2},
	'u': {Unit: clock.ISOWeekday},
	'U': {Unit: clock.SundayWeek, Digits: 2},
	'V': {Unit: clock.ISOWeek, Digits: 2},
	'w': {Unit: clock.Weekday},
	'W': {Unit: clock.MondayWeek, Digits: 2},
	'y': {Unit: clock.ShortYear, Digits: 2},
	'Y': {Unit: clock.Year, Digits: 4},
	'z': {Unit: clock.Offset},
	'Z': {Unit: clock.ZoneName},
	'n': {Text: "\n"},
	't': {Text: "\t"},
	'%': {Text: "%"},
}

// shorthands are the letters that stand for several conversions.
var shorthands = map[byte]string{
	'c': "%a %b %e %T %Y",
	'D': "%m/%d/%y",
	'x': "%m/%d/%y",
	'F': "%Y-%m-%d",
	'r': "%I:%M:%S %p",
	'R': "%H:%M",
	'T': "%H:%M:%S",
	'X': "%H:%M:%S",
}

// localShorthands are the shorthands that each locale defines for itself.
var localShorthands = map[byte]clock.Unit{'c': clock.LocalDateTime, 'x': clock.LocalDate, 'X': clock.LocalTime}

const (
	paddedConversions = "HIMSUVWYdjm"
	eraConversions    = "cCxXyYz"
	otherDigits       = "deHImMSuUVwWyz"
	ofDuration        = "HIMSRTrpjqQnt%"
	ofDurationAlone   = "qQ"
)

var defaultPattern = func() clock.Pattern {
	var c chrono
	c.read(&syntax.Scanner{Text: "%F %T"}, true)
	return c.pattern
}()

func parseChrono(spec *spec) *chrono {
	c := &chrono{layout: layout{v5: spec.v5}}
	s := &syntax.Scanner{Text: spec.text}
	c.readAlign(s)
	c.width = s.NumberOrField()
	c.fault = c.readPrecision(s)
	if c.fault != nil {
		return c
	}
	if !c.v5 && s.Take("L") {
		c.localPattern = readLocalPattern(s.Rest())
	}
	switch {
	case c.align == '=':
		c.fault = fault.New(fault.ArgType, "has =, which needs a number")
	case !s.Done() && s.Peek(0) != '%':
		c.fault = fault.New(fault.Option, "has %q where a conversion such as %%H must come first", text.First(s.Rest()))
	case strings.Contains(s.Rest(), "{"):
		c.fault = fault.New(fault.Syntax, "has a nested field among its conversions")
	case c.precision.Value > clock.MaxPlaces:
		c.fault = fault.New(fault.Option, "has a precision above %d, the digits of a nanosecond", clock.MaxPlaces)
	default:
		c.fault = c.read(s, true)
	}
	if c.fault == nil && c.precision.Given && c.pattern.Has(clock.Count) {
		c.fault = fault.New(fault.Option, "has a precision, which does not go with %%Q")
	}
	return c
}

// readLocalPattern returns nil if the conversions are bad, or the same in every locale.
func readLocalPattern(conversions string) clock.Pattern {
	c := chrono{inLocale: true}
	if c.read(&syntax.Scanner{Text: conversions}, true) != nil || !c.pattern.DependsOnLocale() {
		return nil
	}
	return c.pattern
}

// read adds conversions and text to the pattern. With fraction, %S may show one.
func (c *chrono) read(s *syntax.Scanner, fraction bool) *fault.Fault {
	for !s.Done() {
		if literal, _, _ := strings.Cut(s.Rest(), "%"); literal != "" {
			c.pattern = c.pattern.WithText(literal)
			s.Pos += len(literal)
			continue
		}
		start := s.Pos
		s.Pos++
		padding, variant, letter := s.TakeOne("-_0"), s.TakeOne("EO"), s.Peek(0)
		if s.Done() {
			return fault.New(fault.Syntax, "ends in the unfinished conversion %s", s.Text[start:])
		}
		s.Pos += len(text.First(s.Rest()))
		written := s.Text[start:s.Pos]
		fits := variant == 0 || variant == 'E' && syntax.In(letter, eraConversions) || variant == 'O' && syntax.In(letter, otherDigits)
		if c.notOfDuration == "" && !syntax.In(letter, ofDuration) {
			c.notOfDuration = written
		}
		if c.notOfTime == "" && syntax.In(letter, ofDurationAlone) {
			c.notOfTime = written
		}
		if !fits || !c.add(letter, padding, variant, fraction) {
			return fault.New(fault.Option, "has the unknown conversion %s", written)
		}
	}
	return nil
}

func (c *chrono) add(letter, padding, variant byte, fraction bool) (known bool) {
	if unit, ok := localShorthands[letter]; ok && c.inLocale {
		c.pattern = append(c.pattern, clock.Item{Unit: unit})
		return true
	}
	if long, ok := shorthands[letter]; ok {
		return c.read(&syntax.Scanner{Text: long}, letter != 'r') == nil
	}
	item, ok := conversions[letter]
	if syntax.In(letter, paddedConversions) {
		item.Spaces = padding == '_'
		if padding == '-' {
			item.Digits = 0
		}
	}
	if letter == 'z' && variant != 0 {
		item.Unit = clock.ColonOffset
	}
	c.pattern = append(c.pattern, item)
	if letter == 'S' && fraction {
		c.pattern = append(c.pattern, clock.Item{Unit: clock.DotFraction})
	}
	return ok
}

func (s *spec) bindChrono(t *value.Type) *plan.Plan {
	c := s.chrono()
	if misfit := s.chronoMisfit(c, t); misfit != nil {
		return plan.Refuse(misfit)
	}
	p := plan.New(plan.Duration)
	p.Time = c.pattern
	if t.Class == value.Time {
		p.Form = plan.Time
		p.LocalTime = c.localPattern
		if c.pattern == nil {
			p.Time = defaultPattern
		}
	}
	c.addPadding(p, text.Left)
	c.precision.AddTo(p, plan.Count{Sets: plan.Precision, Role: "precision", High: clock.MaxPlaces})
	p.Idle = c.idleAlignment()
	if c.precision.Given && !p.Time.Has(clock.DotFraction) {
		p.Idle = plan.Idle("a precision", "there is no %S or %T")
	}
	return p
}

func (s *spec) chronoMisfit(c *chrono, t *value.Type) *fault.Fault {
	switch {
	case c.fault != nil && s.std.fault == nil && s.std.letter == 0:
		return cmp.Or(s.std.checkOptions(takesPrecision), c.fault)
	case c.fault != nil && s.isPercentage(): // On a time, the % is more likely an unfinished conversion.
		return c.fault
	case c.fault != nil:
		return s.explainMisreading(c.fault, t)
	case t.Class == value.Time && c.notOfTime != "":
		return fault.New(fault.ArgType, "has %s, which needs a time.Duration", c.notOfTime)
	case t.Class == value.Duration && c.notOfDuration != "":
		return fault.New(fault.ArgType, "has %s, which needs a time.Time", c.notOfDuration)
	case t.Class == value.Duration && c.precision.Given && c.pattern == nil:
		return fault.New(fault.Option, "has a precision, which on a duration needs %%S or %%T")
	}
	return nil
}
