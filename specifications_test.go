package fmtx_test

import (
	"math"
	"strings"
	"testing"
	"time"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/locale"
)

// These tests hold the examples that the originals' manuals give.

func TestExamplesOfBothFmtManuals(t *testing.T) {
	a, b, c := fmtx.Char('a'), fmtx.Char('b'), fmtx.Char('c')
	spaces := func(n int) string { return strings.Repeat(" ", n) }
	for _, d := range []fmtx.Dialect{fmtx.Brace, fmtx.BraceV5} {
		runExamples(t, d, []example{
			{"First, thou shalt count to {0}", of(3), "First, thou shalt count to 3"},
			{"Bring me a {}", of("cup"), "Bring me a cup"},
			{"From {} to {}", of(1, 2), "From 1 to 2"},
			{"From {0} to {1}", of(1, 2), "From 1 to 2"},
			{"{:+010}", of(120), "+000000120"},
			{"{:03.2f}", of(1.0), "1.00"},
			{"{0}, {1}, {2}", of(a, b, c), "a, b, c"},
			{"{}, {}, {}", of(a, b, c), "a, b, c"},
			{"{2}, {1}, {0}", of(a, b, c), "c, b, a"},
			{"{0}{1}{0}", of("abra", "cad"), "abracadabra"},
			{"{:<30}", of("left aligned"), "left aligned" + spaces(18)},
			{"{:>30}", of("right aligned"), spaces(17) + "right aligned"},
			{"{:^30}", of("centered"), spaces(11) + "centered" + spaces(11)},
			{"{:*^30}", of("centered"), "***********centered***********"},
			{"{:<{}}", of("left aligned", 30), "left aligned" + spaces(18)},
			{"{:.{}f}", of(3.14, 1), "3.1"},
			{"{:+f}; {:+f}", of(3.14, -3.14), "+3.140000; -3.140000"},
			{"{: f}; {: f}", of(3.14, -3.14), " 3.140000; -3.140000"},
			{"{:-f}; {:-f}", of(3.14, -3.14), "3.140000; -3.140000"},
			{"int: {0:d};  hex: {0:x};  oct: {0:o}; bin: {0:b}", of(42), "int: 42;  hex: 2a;  oct: 52; bin: 101010"},
			{"int: {0:d};  hex: {0:#x};  oct: {0:#o};  bin: {0:#b}", of(42), "int: 42;  hex: 0x2a;  oct: 052;  bin: 0b101010"},
			{"{:#04x}", of(0), "0x00"},
			{"{:%Y-%m-%d %H:%M:%S}", of(time.Date(2010, 8, 4, 12, 15, 58, 0, time.UTC)), "2010-08-04 12:15:58"},
			{"{:02X}{:02X}{:02X}{:02X}", of(192, 168, 0, 1), "C0A80001"},
			{"{0:{fill}{align}16}", of("left", fmtx.Named("fill", "<"), fmtx.Named("align", "<")), "!syntax"},
			{"{0:{width}{base}}", of(5, fmtx.Named("base", "d"), fmtx.Named("width", 5)), "!syntax"},
		})
	}
	runExamples(t, fmtx.BraceV5, []example{{"{:0=+10}", of(120), "+000000120"}, {"{:,}", of(1234567890), "!option"}})
}

func TestExamplesOfTodaysFmtManual(t *testing.T) {
	hello := []fmtx.Char("hello")
	runExamples(t, fmtx.Brace, []example{
		{"{}", of([]int{10, 20, 30}), "[10, 20, 30]"},
		{"{::#x}", of([]int{10, 20, 30}), "[0xa, 0x14, 0x1e]"},
		{"{}", of(hello), "['h', 'e', 'l', 'l', 'o']"},
		{"{:n}", of(hello), "'h', 'e', 'l', 'l', 'o'"},
		{"{:s}", of(hello), `"hello"`},
		{"{:?s}", of([]fmtx.Char("hello\n")), `"hello\n"`},
		{"{::}", of(hello), "[h, e, l, l, o]"},
		{"{::d}", of(hello), "[104, 101, 108, 108, 111]"},
		{
			"┌{0:─^{2}}┐\n│{1: ^{2}}│\n└{0:─^{2}}┘\n", of("", "Hello, world!", 20),
			"┌────────────────────┐\n│   Hello, world!    │\n└────────────────────┘\n",
		},
		{
			"{:%a|%A|%b|%B|%c|%C|%D|%F|%h|%r|%R|%x|%z|%Ez}", of(time.Date(1955, 11, 12, 22, 4, 0, 0, time.FixedZone("", -270*60))),
			"Sat|Saturday|Nov|November|Sat Nov 12 22:04:00 1955|19|11/12/55|1955-11-12|Nov|10:04:00 PM|22:04|11/12/55|-0430|-04:30",
		},
		{"{:%X|%j|%m|%z}", of(time.Date(1955, 1, 1, 10, 4, 0, 0, time.UTC)), "10:04:00|001|01|+0000"},
	})
	if got := locale.MustParse("en-US").Format("{:L}", 1234567890); got != "1,234,567,890" {
		t.Errorf("L in en-US gives %q", got)
	}
}

func TestExamplesOfTclsManual(t *testing.T) {
	purchase := of(123, "Global BigCorp", 19.37)
	runExamples(t, fmtx.Tcl, []example{
		{"%c", of(120), "x"},
		{"%2$d", of(1, 2), "2"},
		{"%.2f seconds to execute", of(1234567 / 1e6), "1.23 seconds to execute"},
		{"#%02x%02x%02x", of(255, 8, 0), "#ff0800"},
		{"Today, %d shares in %s were bought at $%.2f each", purchase, "Today, 123 shares in Global BigCorp were bought at $19.37 each"},
		{"Bought %2$s equity ($%3$.2f x %1$d) today", purchase, "Bought Global BigCorp equity ($19.37 x 123) today"},
		{"| %-*s | %-*s |", of(5, "Index", 10, "Power"), "| Index | Power      |"},
		{"| %*d | %*ld |", of(5, 0, 10, 1), "|     0 |          1 |"},
		{"| %*d | %*ld |", of(5, 20, 10, int64(3486784401)), "|    20 | 3486784401 |"},
	})
}

func TestExamplesOfMtFmtsManual(t *testing.T) {
	sunday := time.Date(1919, 5, 4, 14, 1, 2, 123_400_000, time.UTC)
	runExamples(t, fmtx.MtFmt, []example{
		{"{0:u32} + {1:u32}", of(1, 2), "1 + 2"},
		{"{0:u32} + {1:u32} + {0:u32}", of(1, 2), "1 + 2 + 1"},
		{"{1:u32} + {0:u32}", of(1, 2), "!arg-order"},
		{"{0:q12} {1:q12u} {2:F12.4} {3:F12.4u}", of(-2048, 1024, -40, 32), "-0.5 0.25 -2.5 2"},
		{"{0:i32:#<8} {0:i32:#=8} {0:i32:#>8}", of(1), "1####### ###1#### #######1"},
		{"{0:i32:+},{1:i32:+}", of(1, -1), "+1,-1"},
		{"{0:i32:-},{1:i32:-}", of(1, -1), "1,-1"},
		{"%{0:i32: },{1:i32: }%", of(1, -1), "% 1,-1%"},
		{"{0:i32:b} {0:i32:d} {0:i32:o} {0:i32:h} {0:i32:H} {0:i32:x} {0:i32:X}", of(10), "1010 10 12 a A 0xa 0XA"},
		{"{0:t:%f}", of(sunday), "1919-05-04 14:01:02.1234 7"},
		{"{0:t:%g}", of(sunday), "1919-05-04 14:01:02.1234"},
		{"{0:t:%w}", of(sunday), "7"},
		{"{0:t:%y %yy}", of(time.Date(1901, 1, 1, 0, 0, 0, 0, time.UTC)), "1 01"},
		{"{0:t:%yyy %yyyy %M %MM %d %dd}", of(time.Date(224, 1, 1, 0, 0, 0, 0, time.UTC)), "224 0224 1 01 1 01"},
		{"{0:t:%h %hh %m %mm %s %ss}", of(time.Date(1, 1, 1, 13, 4, 2, 0, time.UTC)), "1 01 4 04 2 02"},
		{"{0:t:%H %HH %x %xx %xxx %xxxx}", of(time.Date(1, 1, 1, 3, 14, 52, 13_140_000, time.UTC)), "3 03 0 01 013 0131"},
	})
}

func TestExamplesOfSciformsManual(t *testing.T) {
	runExamples(t, fmtx.Brace, []example{
		{"{:0=4}", of(fmtx.Sci(123)), "00123"},
		{"{0:.2f} {0:!2f}", of(fmtx.Sci(123.456)), "123.46 120"},
		{"{}", of(fmtx.Sci(math.Nextafter(0.3, 1))), "0.30000000000000004"},
		{"{0:r} {0:rp}", of(fmtx.Sci(123e3)), "123e+03 123 k"},
		{"{0:#B} {0:#Bp}", of(fmtx.Sci(857.2 * (1 << 20))), "857.2B+20 857.2 Mi"},
	})
}
