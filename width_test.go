package fmtx_test

import (
	"strings"
	"testing"

	"github.com/fmtx/fmtx"
)

func TestWidthIsWhatPaddingCounts(t *testing.T) {
	for s, want := range map[string]int{
		"": 0, "disk": 4, "データベース": 12, "ﾃﾞｰﾀ": 3, "e\u0301": 1, "🇯🇵": 2, "👩\u200d🔬": 2, "a\r\n": 3, "\xff\xfe": 2,
	} {
		if got := fmtx.Width(s); got != want {
			t.Errorf("Width(%q) = %d, want %d", s, got, want)
		}
		if got := fmtx.Format("{:*<20}", s); got != s+strings.Repeat("*", 20-want) {
			t.Errorf("%q is padded to %q", s, got)
		}
	}
}
