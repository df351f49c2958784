package kernel

import (
	"bytes"
	"strconv"
	"testing"
)

func TestQuotingTakesExactlyTheTextThatNeedsNoEscapes(t *testing.T) {
	for size := 1; size <= 20; size++ {
		for i := range size {
			for c := range 256 {
				text := bytes.Repeat([]byte("a"), size)
				text[i] = byte(c)
				want := strconv.QuoteToASCII(string(text))
				buf := make([]byte, Slack)
				end := putQuoted(buf, 0, text)
				if isPlain := len(want) == size+2; isPlain != (end != Declined) || isPlain && string(buf[:end]) != want {
					t.Fatalf("%s ends at %d in %q", want, end, buf)
				}
			}
		}
	}
}
