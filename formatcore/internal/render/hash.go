package render

import (
	"encoding/binary"
	"math/bits"

	"github.com/fmtx/fmtx/formatcore/internal/dialect"
)

// hashOf is a multiply-and-fold hash. It is here because the calls that
// hash/maphash makes cost a short format more than the hashing does. Formats
// chosen to collide can only evict one another.
func hashOf(d dialect.Dialect, s string) uint64 {
	const a, b = 0x9E3779B97F4A7C15, 0xD6E8FEB86659FD93
	h := uint64(len(s))<<8 | uint64(d)
	if len(s) < 8 {
		for i := range len(s) {
			h = h*131 + uint64(s[i])
		}
		return fold(h^a, b)
	}
	last := word(s[len(s)-8:])
	for ; len(s) > 16; s = s[16:] {
		h = fold(word(s)^a, word(s[8:])^b^h)
	}
	if len(s) > 8 {
		h ^= word(s)
	}
	return fold(fold(last^a, h^b), a)
}

// roughHashOf reads only the start, the middle and the end of a format.
func roughHashOf(d dialect.Dialect, s string) uint64 {
	if len(s) < 8 {
		return hashOf(d, s)
	}
	ends := word(s) ^ bits.RotateLeft64(word(s[len(s)-8:]), 29)
	return fold(ends+word(s[(len(s)-8)/2:])+uint64(len(s))<<8+uint64(d), 0x9E3779B97F4A7C15)
}

func fold(x, y uint64) uint64 {
	high, low := bits.Mul64(x, y)
	return high ^ low
}

func word(s string) uint64 { return binary.LittleEndian.Uint64([]byte(s[:8])) }
