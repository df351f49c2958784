package kernel

import "encoding/binary"

// prefill fills the whole width of a field before its value is written, so that
// padding on the left needs only to be skipped. Padding on the right is written
// again, because digits spill over it. It reports whether the field has room.
func (k *Kernel) prefill(buf []byte, at int) bool {
	if k.width > len(buf)-at-Slack {
		return false
	}
	k.putFill(buf, at, k.width)
	return true
}

func (k *Kernel) putFill(buf []byte, at, count int) int {
	for i := 0; i < count; i += 8 {
		binary.LittleEndian.PutUint64(buf[at+i:], k.fill)
	}
	return at + count
}

// openNumber writes the sign and prefix of size bytes of digits. It returns
// where the digits go, and the padding due after them.
func (k *Kernel) openNumber(buf []byte, at int, sign byte, prefix string, size int) (digits, after int) {
	head := len(prefix)
	if sign != 0 {
		head++
	}
	padding := max(k.width-head-size, 0)
	before := padding * k.numberBefore >> 1
	digits = at + before + head
	if head > 0 {
		if !k.signFirst {
			at += before
		}
		buf[at] = sign
		if prefix != "" {
			buf[at+head-2], buf[at+head-1] = prefix[0], prefix[1]
		}
	}
	return digits, padding - before
}
