package text

import (
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/clipperhouse/displaywidth"
)

// windowSize is how many bytes are split into clusters at a time, unless one cluster is longer.
const windowSize = 64

// windows holds copies of the text being split. The splitter lets its input
// escape, which would move the buffer of every caller to the heap.
var windows = sync.Pool{New: func() any { return new([windowSize + utf8.UTFMax]byte) }}

// columnPrefix is prefix in columns, for an s whose first ascii bytes are ASCII
// and fit the limit. It spares text of plain characters the search for clusters.
func columnPrefix[S string | []byte](s S, ascii, limit int) (size, width int) {
	size, width = ascii, ascii
	// The last character may yet turn out to be the base of a cluster.
	lastSize := max(ascii-1, 0)
	lastWidth := lastSize
	for size < len(s) {
		c, step := decode(s[size:])
		columns := plainColumns(c)
		if columns == 0 {
			moreSize, moreWidth := clusterPrefix(s[lastSize:], limit-lastWidth)
			return lastSize + moreSize, lastWidth + moreWidth
		}
		if columns > limit-width {
			break
		}
		lastSize, lastWidth = size, width
		size += step
		width += columns
	}
	return size, width
}

// plainColumns returns the width of c if it is in a set of common characters that
// never join one another in a cluster. Otherwise it returns 0.
func plainColumns(c rune) int {
	const softHyphen = 0xAD
	switch {
	case c < 0x300 && c != softHyphen, 0x370 <= c && c <= 0x482: // Latin, Greek and Cyrillic
		return 1
	case 0x3041 <= c && c <= 0x3096, 0x30A0 <= c && c <= 0x30FF, // kana
		0x4E00 <= c && c <= 0x9FFF, 0xAC00 <= c && c <= 0xD7A3: // Han and Hangul
		return 2
	}
	return 0
}

// clusterPrefix is prefix in columns, for any text.
func clusterPrefix[S string | []byte](s S, limit int) (size, width int) {
	window := windows.Get().(*[windowSize + utf8.UTFMax]byte)
	defer windows.Put(window)
	for reach := windowSize; size < len(s); {
		run := textRun(s[size:], reach)
		if run == 0 { // A control or an invalid byte stands alone, in one column.
			if width == limit {
				break
			}
			_, step := decode(s[size:])
			size += step
			width++
			continue
		}
		start, end := size, size+run
		mayGoOn := run >= reach && end < len(s)
		clusters := displaywidth.BytesGraphemes(append(window[:0], s[start:end]...))
		for clusters.Next() {
			next := size + len(clusters.Value())
			if next == end && mayGoOn {
				break // The next window starts with this cluster, and sees the rest of it.
			}
			columns := 1
			if s[next-1] >= utf8.RuneSelf {
				columns = clusters.Width()
			}
			if columns > limit-width {
				return size, width
			}
			size = next
			width += columns
		}
		if size == start {
			reach *= 2
		} else {
			reach = windowSize
		}
	}
	return size, width
}

// textRun returns how many bytes of s precede its first control or
// invalid byte. It stops at the first character boundary from reach on.
func textRun[S string | []byte](s S, reach int) (size int) {
	for size < min(len(s), reach) {
		if ' ' <= s[size] && s[size] <= '~' {
			size++
			continue
		}
		c, step := decode(s[size:])
		if step == 1 || unicode.IsControl(c) {
			break
		}
		size += step
	}
	return size
}
