package locale_test

import (
	"strings"
	"testing"
	"time"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/locale"
)

func Example() {
	for _, tag := range []string{"en-US", "de-DE", "en-IN"} {
		fmtx.Printfln("{} {}", tag, locale.MustParse(tag).Format("{:.2Lf}", 1234567.5))
	}
	// Output:
	// en-US 1,234,567.50
	// de-DE 1.234.567,50
	// en-IN 12,34,567.50
}

func TestFormat(t *testing.T) {
	at := time.Date(2026, 3, 4, 15, 6, 7, 890e6, time.UTC)
	for _, c := range []struct {
		tag, format string
		arg         any
		want        string
	}{
		{"es", "{:L}", 1234, "1234"},
		{"es", "{:L}", -12345, "-12.345"},
		{"es", "{:L}", 1234.5, "1234,5"},
		{"es", "{:,}", 1234, "1,234"},
		{"fr", "{:7L}", 1234, "  1\u202f234"},
		{"no", "{:L}", -1234.5, "-1\u00a0234,5"},
		{"ar-EG", "{:L}", 1234.5, "1,234.5"},
		{"de", "{:.1L%}", 0.438, "43,8\u00a0%"},
		{"de", "{0:.1%} {0:,.1%} {0:.1L%}", -12.345, "-1234.5% -1,234.5% -1.234,5\u00a0%"},
		{"de", "{:8.1L%}", 0.438, "  43,8\u00a0%"},
		{"tr", "{0:.1L%} {0:+.1L%} {0:7.1L%}", 0.438, "%43,8 +%43,8   %43,8"},
		{"tr", "{0:.1L%} {0:08.1L%}", -0.438, "-%43,8 -%0043,8"},
		{"eu", "{:.1L%}", -0.438, "-%\u00a043,8"},
		{"blo", "{:.1L%}", -0.438, "%\u00a0-43,8"},
		{"es", "{:.0L%}", 12.34, "1234\u00a0%"},
		{"en-IN", "{:.0L%}", 12345.67, "12,34,567%"},
		{"kok", "{:.0L%}", 12345.67, "1,234,567%"},
		{"ar-EG", "{:4.0L%}", 0.5, " 50\u200e%\u200e"},
		{"ar-SA", "{:.0L%}", 0.5, "50\u066a"},
		{"tlh", "{:.1L%}", 12.345, "1,234.5%"},
		{"C", "{:.1L%}", 12.345, "1234.5%"},
		{"pl", "{0:L%B}, {0:L%e %B}, {0:%B}", at, "marzec,  4 marca, March"},
		{"de", "{:L%a %b|%x|%X|%c}", at, "Mi. März|04.03.26|15:06:07|04.03.2026, 15:06:07"},
		{"de", "{0:L} {0:L%D} {0:.2L%X}", at, "2026-03-04 15:06:07 03/04/26 15:06:07.89"},
		{"de", "{:*>10L%A}", at, "**Mittwoch"},
		{"de", "{::L%A}", []time.Time{at}, "[Mittwoch]"},
		{"en", "{:L%c}", at, "Mar 4, 2026, 3:06:07\u202fPM"},
		{"fr-CA", "{:L%X}", at, "15 h 06 min 07 s"},
		{"ja", "{:L%r}", at, "03:06:07 午後"},
		{"ja", "{:L%p}", 13 * time.Hour, "PM"},
		{"C", "{:L%c|%x|%X}", at, "Wed Mar  4 15:06:07 2026|03/04/26|15:06:07"},
		{"tlh", "{:L%B %x}", at, "March 03/04/26"},
	} {
		// The later calls find the plan remembered, and may try a kernel.
		for range 3 {
			if got := locale.MustParse(c.tag).Format(c.format, c.arg); got != c.want {
				t.Errorf("%s in %s gives %q, want %q", c.format, c.tag, got, c.want)
			}
		}
	}
}

func TestTagsLeadToTheirData(t *testing.T) {
	sample := func(tag string) string {
		return locale.MustParse(tag).Format("{0:L} {1:L} {2:L%A %B %c}", 1234, 1234567.5, time.Unix(0, 0).UTC())
	}
	for _, c := range []struct{ tag, like, unlike string }{
		{"no", "nb", "en"}, {"iw", "he", "en"}, {"cmn", "zh", "en"}, {"prs", "fa-AF", "fa"},
		{"zh-TW", "zh-Hant", "zh"}, {"zh-HK", "zh-Hant-HK", "zh-Hans-HK"}, {"sr-ME", "sr-Latn-ME", "sr-Cyrl-ME"},
		{"es-JP", "es-419", "es"}, {"de-JP", "de", "de-AT"}, {"de-Latn-AT-1996-u-co-phonebk", "de-AT", "de"},
		{"ru-Latn", "und", "ru"}, {"tok-US", "tok", "und"},
	} {
		if got := sample(c.tag); got != sample(c.like) || got == sample(c.unlike) {
			t.Errorf("%s gives %q, which should be like %s and unlike %s", c.tag, got, c.like, c.unlike)
		}
	}
}

func TestIdentity(t *testing.T) {
	for name, tag := range map[string]string{
		"": "C", "POSIX": "C", "C.UTF-8": "C", "de_de": "de-DE", "de_DE.UTF-8": "de-DE", "de_DE.ISO-8859-15@euro": "de-DE",
		"sr_RS@latin": "sr-Latn-RS", "uz_UZ.utf8@cyrillic": "uz-Cyrl-UZ", "ca_ES@valencia": "ca-ES-valencia", "TOK_us": "tok-US",
	} {
		if got := locale.MustParse(name); got != locale.MustParse(tag) || got.String() != tag {
			t.Errorf("%q gives %s, want %s", name, got, tag)
		}
	}
	if locale.MustParse("C") != (fmtx.Locale{}) || locale.MustParse("de") == locale.MustParse("de-DE") {
		t.Error("locales are not equal exactly if their tags are")
	}
}

func TestBadTags(t *testing.T) {
	for _, tag := range []string{"no such tag", ".UTF-8", "@latin", "de.", "de@", "de.a b", "C.", "xx", "tok-!"} {
		if _, err := locale.Parse(tag); err == nil || !strings.Contains(err.Error(), tag) {
			t.Errorf("%q gives %v", tag, err)
		}
	}
}
