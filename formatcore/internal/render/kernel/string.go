package kernel

import (
	"encoding/binary"

	"github.com/fmtx/fmtx/formatcore/internal/text"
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
	case k.width == 0 && !k.quotes && len(v) <= len(buf)-at:
		return at + copy(buf[at:], v)
	}
	return putText(k, buf, at, v)
}

func putText[S string | []byte](k *Kernel, buf []byte, at int, v S) int {
	switch {
	case len(v) > len(buf)-at-k.width-wordSize:
		return Declined
	case k.quotes:
		return putQuoted(buf, at, v)
	case k.width > 0:
		return putPadded(k, buf, at, v)
	case len(v) > 2*wordSize:
		return at + copy(buf[at:], v)
	}
	copyText(buf[at:], v)
	return at + len(v)
}

// putPadded first writes v as if it were ASCII, and so as wide as it is long.
func putPadded[S string | []byte](k *Kernel, buf []byte, at int, v S) int {
	k.putFill(buf, at, k.width)
	padding := max(k.width-len(v), 0)
	union := copyText(buf[at+padding*k.textBefore>>1:], v)
	if union&(0x80*eachByte) == 0 {
		return at + padding + len(v)
	}
	padding = max(k.width-text.Measure(k.ruler, v), 0)
	before := padding * k.textBefore >> 1
	at = k.putFill(buf, at, before)
	at += copy(buf[at:], v)
	return k.putFill(buf, at, padding-before)
}

// copyText copies v in words that may overlap, which spares a short string a
// call, and returns their union.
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
	quoted := buf[at : at+len(v)+2]
	for i := range len(v) {
		c := v[i]
		if c < ' ' || c > '~' || c == '"' || c == '\\' {
			return Declined
		}
		quoted[i+1] = c
	}
	quoted[0], quoted[len(v)+1] = '"', '"'
	return at + len(quoted)
}
