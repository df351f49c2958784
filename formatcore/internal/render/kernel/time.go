package kernel

import (
	"slices"
	"strings"
	"time"

	"github.com/fmtx/fmtx/formatcore/internal/clock"
	"github.com/fmtx/fmtx/internal/text"
)

// A stencil is a time pattern whose text always has the same length, so that
// it can be copied whole and its digits filled in.
type stencil struct {
	text       [48]byte
	size       int
	pairs      []pair
	fractionAt int
	places     int
}

// A pair is two digits of a stencil.
type pair struct{ at, source uint8 }

// The sources of pairs.
const (
	century = iota
	year
	month
	day
	hour
	minute
	second
)

// pairUnits are the units of the sources, in their order.
var pairUnits = [...]clock.Unit{
	century: clock.Century, year: clock.ShortYear, month: clock.Month, day: clock.Day,
	hour: clock.Hour, minute: clock.Minute, second: clock.Second,
}

// newStencil returns nil unless the pattern is ASCII text and zero-padded numbers.
func newStencil(pattern clock.Pattern, places int) *stencil {
	var s stencil
	var b strings.Builder
	add := func(source uint8) {
		s.pairs = append(s.pairs, pair{uint8(b.Len()), source})
		b.WriteString("00")
	}
	for _, item := range pattern {
		source := slices.Index(pairUnits[:], item.Unit)
		switch {
		case item.Unit == clock.Nothing, item.Unit == clock.DotFraction && places == 0:
		case item.Spaces || b.Len() > len(s.text):
			return nil
		case source >= 0 && item.Digits == 2:
			add(uint8(source))
		case item.Unit == clock.Year && item.Digits == 4:
			add(century)
			add(year)
		case s.places == 0 && (item.Unit == clock.DotFraction || item.Unit == clock.Fraction):
			s.places = int(item.Digits)
			if item.Unit == clock.DotFraction {
				s.places = places
				b.WriteByte('.')
			}
			s.fractionAt = b.Len()
			b.WriteString(strings.Repeat("0", s.places))
		default:
			return nil
		}
		b.WriteString(item.Text)
	}
	if b.Len() > len(s.text) || text.Measure(text.CodePoints, b.String()) != b.Len() {
		return nil
	}
	s.size = copy(s.text[:], b.String())
	return &s
}

func (k *Kernel) putTime(buf []byte, at int, t time.Time) int {
	if k.stencil == nil {
		return k.putPattern(buf, at, t)
	}
	if !k.prefill(buf, at) {
		return Declined
	}
	_, offset := t.Zone()
	local := t.Unix() + int64(offset)
	y, m, d := time.Unix(local, 0).UTC().Date()
	if y < 0 || y > 9999 {
		return Declined
	}
	// Adding whole days leaves the time of day as it is, and makes every year from 0 on positive.
	const secondsPerDay, daysAdded = 86400, 720_000
	seconds := uint32(uint64(local+daysAdded*secondsPerDay) % secondsPerDay)
	values := [8]uint8{
		century: uint8(y / 100), year: uint8(y % 100), month: uint8(m), day: uint8(d),
		hour: uint8(seconds / 3600), minute: uint8(seconds / 60 % 60), second: uint8(seconds % 60),
	}
	st := k.stencil
	padding := max(k.width-st.size, 0)
	before := padding * k.textBefore >> 1
	at += before
	out := (*[len(st.text)]byte)(buf[at:])
	*out = st.text
	for _, p := range st.pairs {
		v := values[p.source&7]
		out[p.at], out[p.at+1] = '0'+v/10, '0'+v%10
	}
	if st.places > 0 {
		var digits [24]byte
		putDigits(digits[:], 0, uint64(t.Nanosecond()), clock.MaxPlaces)
		copy(out[st.fractionAt:], digits[:st.places])
	}
	return k.putFill(buf, at+st.size, padding-before)
}

// putPattern leaves the work to package clock.
func (k *Kernel) putPattern(buf []byte, at int, t time.Time) int {
	room := buf[at:at:len(buf)]
	if k.width > 0 || k.patternSize > cap(room) {
		return Declined
	}
	// Only a zone's name can be longer than was foreseen, and make append move the text.
	if size := len(k.pattern.AppendTime(room, t, k.places)); size <= cap(room) {
		return at + size
	}
	return Declined
}

// sizeOf returns the most that a pattern writes for a usual year and zone.
func sizeOf(pattern clock.Pattern) (size int) {
	for _, item := range pattern {
		size += len(".123456789") + len(item.Text)
	}
	return size
}
