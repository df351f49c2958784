package text

import "slices"

// Align says where padding goes.
type Align uint8

// The alignments.
const (
	Unaligned Align = iota // none was given; pads as Right
	Left
	Right
	Center    // the odd column goes on the right
	AfterSign // between a number's sign or prefix and its digits
)

// AlignOf returns the alignment that Python's and {fmt}'s character stands for.
func AlignOf(c byte) Align {
	switch c {
	case '<':
		return Left
	case '>':
		return Right
	case '^':
		return Center
	case '=':
		return AfterSign
	}
	return Unaligned
}

// A Pad widens text to a minimum width.
type Pad struct {
	Fill  string // one character, counted as one column; a space if empty
	Width int
	Align Align
	Ruler Ruler
}

// WithDefaultAlign returns p with the alignment a, if it has none of its own.
func (p Pad) WithDefaultAlign(a Align) Pad {
	if p.Align == Unaligned {
		p.Align = a
	}
	return p
}

// Apply pads buf[start:] in place. A number's digits begin at buf[digits].
func (p Pad) Apply(buf []byte, start, digits int) []byte {
	if p.Width <= 0 {
		return buf
	}
	missing := Shortfall(p.Ruler, buf[start:], p.Width)
	if missing == 0 {
		return buf
	}
	fill := p.Fill
	if fill == "" {
		fill = " "
	}
	switch p.Align {
	case Left:
		return Insert(buf, len(buf), fill, missing)
	case Center:
		buf = Insert(buf, start, fill, missing/2)
		return Insert(buf, len(buf), fill, missing-missing/2)
	case AfterSign:
		return Insert(buf, digits, fill, missing)
	default:
		return Insert(buf, start, fill, missing)
	}
}

// Insert puts count copies of s before buf[at].
func Insert(buf []byte, at int, s string, count int) []byte {
	if count <= 0 {
		return buf
	}
	size := len(s) * count
	buf = Open(buf, at, size)
	gap := buf[at : at+size]
	for done := copy(gap, s); done < size; {
		done += copy(gap[done:], gap[:done])
	}
	return buf
}

// Open makes a gap of size bytes before buf[at], for the caller to fill.
func Open(buf []byte, at, size int) []byte {
	end := len(buf)
	buf = slices.Grow(buf, size)[:end+size]
	copy(buf[at+size:], buf[at:end])
	return buf
}
