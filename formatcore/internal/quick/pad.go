package quick

import "encoding/binary"

// A field is full of its fill before its value is written, so padding on the
// left needs only to be skipped. Digits spill over that on the right.

func (s *Step) putFill(buf []byte, at, count int) int {
	for i := 0; i < count; i += 8 {
		binary.LittleEndian.PutUint64(buf[at+i:], s.fill)
	}
	return at + count
}

// openNumber writes the sign and prefix of size bytes of digits. It returns
// where the digits go, and the padding due after them.
func (s *Step) openNumber(buf []byte, at int, sign byte, prefix string, size int) (digits, after int) {
	head := len(prefix)
	if sign != 0 {
		head++
	}
	padding := max(s.width-head-size, 0)
	before := padding * s.numberBefore >> 1
	digits = at + before + head
	if head > 0 {
		if !s.signFirst {
			at += before
		}
		if buf[at] = sign; prefix != "" {
			buf[at+head-2], buf[at+head-1] = prefix[0], prefix[1]
		}
	}
	return digits, padding - before
}
