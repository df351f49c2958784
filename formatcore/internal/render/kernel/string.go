package kernel

import (
	"encoding/binary"

	"github.com/fmtx/fmtx/internal/text"
)

// PutString writes a string, or the text that the kernel's Method has returned.
//
// If it were inlined, another package would call the generic putText directly,
// and the compiler would then assume that the buffer escapes.
//
//go:noinline
func (k *Kernel) PutString(buf []byte, at int, v string) int {
	switch {
	case k.input != texts:
		return Declined
	case k.width > 0 || k.quotes || len(v) > len(buf)-at:
		return putText(k, buf, at, v)
	}
	// Most strings are short enough to be copied as overlapping words, which saves a call.
	to := buf[at:][:len(v)]
	switch n := len(v); {
	case n > 2*wordSize || n < 4:
		copy(to, v)
	case n >= wordSize:
		binary.LittleEndian.PutUint64(to, binary.LittleEndian.Uint64([]byte(v)))
		binary.LittleEndian.PutUint64(to[n-8:], binary.LittleEndian.Uint64([]byte(v[n-8:])))
	default:
		binary.LittleEndian.PutUint32(to, binary.LittleEndian.Uint32([]byte(v)))
		binary.LittleEndian.PutUint32(to[n-4:], binary.LittleEndian.Uint32([]byte(v[n-4:])))
	}
	return at + len(v)
}

func putText[S string | []byte](k *Kernel, buf []byte, at int, v S) int {
	switch {
	case len(v) > len(buf)-at-k.width-2*wordSize:
		return Declined
	case k.quotes:
		return putQuoted(buf, at, v)
	case k.width > 0:
		return putPadded(k, buf, at, v)
	}
	return at + copy(buf[at:], v)
}

// putPadded first writes v as if it were ASCII, and so as wide as it is long:
// by every ruler a control character counts as one, and CR LF as two.
func putPadded[S string | []byte](k *Kernel, buf []byte, at int, v S) int {
	k.putFill(buf, at, k.width)
	padding := max(k.width-len(v), 0)
	union := copyText(buf[at+padding*k.textBefore>>1:], v)
	if union&(0x80*eachByte) == 0 {
		return at + padding + len(v)
	}
	padding = text.Shortfall(k.ruler, v, k.width)
	before := padding * k.textBefore >> 1
	at = k.putFill(buf, at, before)
	at += copy(buf[at:], v)
	return k.putFill(buf, at, padding-before)
}

// copyText copies v in words that may overlap, which saves a call for a short string.
// It returns the bitwise OR of those words.
func copyText[S string | []byte](dst []byte, v S) (union uint64) {
	switch n := len(v); {
	case n >= 8:
		for i := 0; i < n-8; i += 8 {
			word := binary.LittleEndian.Uint64([]byte(v[i : i+8]))
			binary.LittleEndian.PutUint64(dst[i:], word)
			union |= word
		}
		last := binary.LittleEndian.Uint64([]byte(v[n-8:]))
		binary.LittleEndian.PutUint64(dst[n-8:], last)
		return union | last
	case n >= 4:
		first, last := binary.LittleEndian.Uint32([]byte(v[:4])), binary.LittleEndian.Uint32([]byte(v[n-4:]))
		binary.LittleEndian.PutUint32(dst, first)
		binary.LittleEndian.PutUint32(dst[n-4:], last)
		return uint64(first | last)
	case n > 0:
		dst[0], dst[n/2], dst[n-1] = v[0], v[n/2], v[n-1]
		return uint64(v[0] | v[n/2] | v[n-1])
	}
	return 0
}

// putQuoted takes only text that needs no escapes, on which Go and {fmt} agree.
func putQuoted[S string | []byte](buf []byte, at int, v S) int {
	inner := buf[at+1:][:len(v)+wordSize]
	var needsEscape uint64
	for i := 0; i < len(v); i += wordSize {
		word := wordAt(v, i)
		binary.LittleEndian.PutUint64(inner[i:], word)
		needsEscape |= escapesIn(word)
	}
	if needsEscape != 0 {
		return Declined
	}
	buf[at], inner[len(v)] = '"', '"'
	return at + len(v) + 2
}

// wordAt returns the eight bytes of v from index i on, with spaces past its end.
func wordAt[S string | []byte](v S, i int) uint64 {
	const spaces = ' ' * eachByte
	n := len(v)
	missing := uint(i+wordSize-n) * 8 // in bits
	switch {
	case i+wordSize <= n:
		return binary.LittleEndian.Uint64([]byte(v[i:]))
	case n >= wordSize:
		return binary.LittleEndian.Uint64([]byte(v[n-wordSize:]))>>missing | spaces<<(64-missing)
	case n >= 4:
		first, last := binary.LittleEndian.Uint32([]byte(v)), binary.LittleEndian.Uint32([]byte(v[n-4:]))
		return uint64(first) | uint64(last)<<(32-missing) | spaces<<(64-missing)
	}
	return uint64(v[0]) | uint64(v[n/2])<<(n/2*8) | uint64(v[n-1])<<(56-missing) | spaces<<(64-missing)
}

// escapesIn returns 0 exactly if all bytes of a word are printable ASCII other
// than the quote and the backslash. Each term sets the top bit of such a byte.
func escapesIn(word uint64) uint64 {
	control := word - ' '*eachByte
	beyondASCII := word | (word + eachByte)
	quote := (word ^ '"'*eachByte) - eachByte
	backslash := (word ^ '\\'*eachByte) - eachByte
	return (control | beyondASCII | quote | backslash) & (0x80 * eachByte)
}
