package quick

import (
	"encoding/binary"

	"github.com/fmtx/fmtx/formatcore/internal/text"
)

func (s *Step) putString(buf []byte, at int, v string) int {
	switch {
	case s.takes&Strings == 0 || len(v) > len(buf)-at-s.width-slack:
		return declined
	case s.quote:
		return putQuoted(buf, at, v)
	case s.width == 0 && len(v) > 16:
		return at + copy(buf[at:], v)
	}
	return s.putText(buf, at, v)
}

// putText bets that v is ASCII, and so as wide as it is long.
func (s *Step) putText(buf []byte, at int, v string) int {
	padding := max(s.width-len(v), 0)
	if copyText(buf[at+padding*s.textBefore>>1:], v)&(0x80*eachByte) == 0 || s.width == 0 {
		return at + padding + len(v)
	}
	padding = max(s.width-text.Measure(s.ruler, v), 0)
	before := padding * s.textBefore >> 1
	at = s.putFill(buf, at, before)
	return s.putFill(buf, at+copy(buf[at:], v), padding-before)
}

// copyText copies v in words that may overlap, which spares a short string a
// call, and returns their union.
func copyText(dst []byte, v string) (union uint64) {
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

func putQuoted(buf []byte, at int, v string) int {
	quoted := buf[at : at+len(v)+2]
	for i := range len(v) {
		if v[i]-' ' > '~'-' ' || v[i] == '"' || v[i] == '\\' {
			return declined
		}
		quoted[i+1] = v[i]
	}
	quoted[0], quoted[len(v)+1] = '"', '"'
	return at + len(quoted)
}
