package number

import (
	"slices"

	"github.com/fmtx/fmtx/internal/localedata"
	"github.com/fmtx/fmtx/internal/text"
)

// Thousands returns the punctuation that groups by three with separator.
func Thousands(separator string) localedata.Punctuation {
	return localedata.Punctuation{
		Point: ".", Separator: separator, LastGroup: 3, OtherGroups: 3,
		Percent: localedata.Percent{AfterDigits: "%", LastGroup: 3, OtherGroups: 3},
	}
}

// Group puts separators between the digits buf[start:end], in place.
func Group(buf []byte, start, end int, p localedata.Punctuation) []byte {
	if p.LastGroup == 0 || end-start < p.LastGroup+max(p.MinGrouping, 1) {
		return buf
	}
	separators := 1 + (end-start-p.LastGroup-1)/p.OtherGroups
	to := end + separators*len(p.Separator)
	buf = text.Open(buf, end, to-end)
	for size := p.LastGroup; to > end; size = p.OtherGroups {
		to -= copy(buf[to-size:to], buf[end-size:end])
		to -= copy(buf[to-len(p.Separator):to], p.Separator)
		end -= size
	}
	return buf
}

// Localize groups the whole part of the decimal number at buf[start:] and
// replaces its point.
func Localize(buf []byte, start int, p localedata.Punctuation) []byte {
	end := start
	for end < len(buf) && '0' <= buf[end] && buf[end] <= '9' {
		end++
	}
	if end > start && end < len(buf) && buf[end] == '.' {
		buf = text.Insert(slices.Delete(buf, end, end+1), end, p.Point, 1)
	}
	return Group(buf, start, end, p)
}
