package text

import (
	"strings"
	"testing"
)

func TestMeasureAndTruncateCountByTheRuler(t *testing.T) {
	for _, c := range []struct {
		ruler        Ruler
		s            string
		width, limit int
		cut          string
	}{
		{Columns, "", 0, 1, ""},
		{Columns, "abc", 3, 0, ""},
		{Columns, "abc", 3, -1, "abc"},
		{Columns, "日本語", 6, 3, "日"},
		{Columns, "a日b", 4, 3, "a日"},
		{CodePoints, "日本語", 3, 2, "日本"},
		{Columns, "\xff\xe6\x97a", 4, 2, "\xff\xe6"},
		{Columns, "✅🚀", 4, 3, "✅"},
		{Columns, "e\u0301e\u0301", 2, 1, "e\u0301"},
		{Columns, "🇯🇵🇩🇪", 4, 3, "🇯🇵"},
		{Columns, "a1\ufe0f\u20e3", 3, 2, "a"},
		{Columns, "👩\u200d💻x", 3, 2, "👩\u200d💻"},
		{Columns, "\t\r\n\x7f", 4, 2, "\t\r"},
		{Columns, "é\t\r\n\x7f", 5, 3, "é\t\r"},
		{Columns, "é\xf0\x9f\x9a日\ufffd", 7, 3, "é\xf0\x9f"},
		{Columns, "✅\u0080\u0085", 4, 3, "✅\u0080"},
		{Columns, "日か\u3099a", 5, 4, "日か\u3099"},
		{Columns, "\u06001", 1, 0, ""},
		{CodePoints, "e\u0301", 2, 1, "e"},
		{CodePoints, "\xff日", 2, 9, "\xff日"},
	} {
		if a, b := Measure(c.ruler, c.s), Measure(c.ruler, []byte(c.s)); a != c.width || b != c.width {
			t.Errorf("Measure(%d, %q) = %d, and %d as bytes, want %d", c.ruler, c.s, a, b, c.width)
		}
		if got := Truncate(c.ruler, c.s, c.limit); got != c.cut {
			t.Errorf("Truncate(%d, %q, %d) = %q, want %q", c.ruler, c.s, c.limit, got, c.cut)
		}
	}
}

func TestPadLeavesEarlierTextAlone(t *testing.T) {
	for _, c := range []struct {
		pad     Pad
		s, want string
	}{
		{Pad{Width: 2}, "abc", "abc"},
		{Pad{Width: 4}, "ab", "  ab"},
		{Pad{Width: 4, Align: AlignOf('<')}.WithDefaultAlign(Right), "ab", "ab  "},
		{Pad{Width: 4}.WithDefaultAlign(Left), "ab", "ab  "},
		{Pad{Width: 5, Align: AlignOf('^'), Fill: "*"}, "ab", "*ab**"},
		{Pad{Width: 5, Align: AlignOf('='), Fill: "0"}, "-7", "-0007"},
		{Pad{Width: 6, Align: AlignOf('>'), Fill: "日"}, "a", "日日日日日a"},
		{Pad{Width: 3}, "日", " 日"},
		{Pad{Width: 3, Ruler: CodePoints}, "日", "  日"},
	} {
		if got := c.pad.Apply([]byte("x="+c.s), 2, 3); string(got) != "x="+c.want {
			t.Errorf("%+v of %q = %q, want %q", c.pad, c.s, got, "x="+c.want)
		}
	}
}

func TestAppendQuotedEscapesWhatCannotBePrinted(t *testing.T) {
	for _, c := range []struct{ s, want string }{
		{"", `""`},
		{`"'\`, `"\"'\\"`},
		{`"'`, `'"\''`},
		{"\n\r\t\a\x7f", `"\n\r\t\x07\x7f"`},
		{"日\xff\ufffd", "\"日\\xff\ufffd\""},
		{"\u0085\u2028\U0010ffff", `"\x85\u2028\U0010ffff"`},
	} {
		if got := AppendQuoted(nil, c.s, c.want[0]); string(got) != c.want {
			t.Errorf("AppendQuoted(%q) = %s, want %s", c.s, got, c.want)
		}
	}
}

func TestFirstReturnsOneCharacterOrInvalidByte(t *testing.T) {
	for s, want := range map[string]string{"": "", "ab": "a", "日本": "日", "\xe6\x97": "\xe6"} {
		if got := First(s); got != want {
			t.Errorf("First(%q) = %q, want %q", s, got, want)
		}
	}
}

func TestClustersSurviveTheEndOfAWindow(t *testing.T) {
	for cluster, columns := range map[string]int{"🇯🇵": 2, "👨\u200d👩\u200d👧": 2, "e" + strings.Repeat("\u0301", 300): 1} {
		for lead := range 2 * windowSize {
			start := "é" + strings.Repeat("a", lead)
			s := start + strings.Repeat(cluster, 20)
			if got, want := Measure(Columns, s), 1+lead+20*columns; got != want {
				t.Fatalf("Measure(%q) = %d, want %d", s, got, want)
			}
			if got, want := Truncate(Columns, s, lead+10*columns), start+strings.Repeat(cluster, 9); got != want {
				t.Fatalf("Truncate(%q) = %q, want %q", s, got, want)
			}
		}
	}
}

func TestPlainCharactersAgreeWithUnicodeData(t *testing.T) {
	for c := range rune(0x10000) {
		if want := 2 * plainColumns(c); want > 0 {
			if _, got := clusterPrefix(string([]rune{c, c}), 4); got != want {
				t.Errorf("two of %U are %d columns wide, want %d", c, got, want)
			}
		}
	}
}
