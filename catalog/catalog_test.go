package catalog_test

import (
	"errors"
	"io"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/catalog"
)

const german = `msgid "{:L} km"
msgstr "{:L} Kilometer"
msgid "{:L} left"
msgstr "noch {:L} {}"
msgid "open: {:w}"
msgstr "öffnen: {:w}"
msgid "close: {:w}"
msgstr "schließen: {}"
msgid "{0:w} after {1}"
msgstr "{0} nach {1:w}"
msgid "{a:w} before {b}"
msgstr "{a} vor {b:w}"
msgid "{0:w} despite {1}"
msgstr "trotz {1} {0:w}"
msgctxt "door"
msgid "Hello"
msgstr "Herein"
`

const russian = `msgid ""
msgstr "Plural-Forms: nplurals=4; plural=n==7 ? 1/0 : n==8 ? 9 : n==9 ? 3 : n%10==1 ? 0 : n<5 ? 1 : 2\n"
msgid "{} cat"
msgid_plural "{} cats"
msgstr[0] "{} кот"
msgstr[1] "{} кота"
msgstr[2] ""
`

func hello(text string) string { return "msgid \"Hello\"\nmsgstr \"" + text + "\"\n" }

func files(texts map[string]string) fstest.MapFS {
	fsys := fstest.MapFS{}
	for name, text := range texts {
		fsys[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return fsys
}

func sample() *catalog.Catalog {
	return catalog.MustLoad(files(map[string]string{
		"de.po":       german,
		"more.po":     `msgid "" msgstr "Language: de\n"` + hello("Hallo") + `msgid "{:L} km" msgstr "too late"`,
		"ru.po":       russian + hello("Привет"),
		"pt_BR.po":    hello("Oi"),
		"pt.po":       hello("Olá"),
		"sr.po":       hello("Здраво"),
		"sr@latin.po": hello("Zdravo"),
		"zh_CN.po":    hello("简"),
		"zh_TW.po":    hello("繁"),
		"README":      "This is no catalogue.",
	}), "*", "en")
}

func TestPreferences(t *testing.T) {
	c := sample()
	for _, test := range []struct {
		preferences  []string
		text, locale string
	}{
		{nil, "Hello", "en"},
		{[]string{"ja"}, "Hello", "en"},
		{[]string{"en-IN", "de"}, "Hello", "en-IN"},
		{[]string{"de-AT", "de"}, "Hallo", "de-AT"},
		{[]string{"de-AT", "en"}, "Hallo", "de-AT"},
		{[]string{"", "?!", "und", "ja", "de_CH.UTF-8"}, "Hallo", "de-CH"},
		{[]string{"en;q=0.5, de-AT;q=0.9, ru;q=0, *;q=0.1"}, "Hallo", "de-AT"},
		{[]string{"ru;q=x,%%,de;q=NaN,pt"}, "Olá", "pt"},
		{[]string{"de-CH,en;q=0.9"}, "Hallo", "de-CH"},
		{[]string{"ja:ru"}, "Привет", "ru"},
		{[]string{"pt-BR"}, "Oi", "pt-BR"},
		{[]string{"sr_RS@latin"}, "Zdravo", "sr-Latn-RS"},
		{[]string{"sr_RS"}, "Здраво", "sr-RS"},
		{[]string{"zh-HK"}, "繁", "zh-HK"},
		{[]string{"zh"}, "简", "zh"},
		{[]string{"C.UTF-8", "de"}, "Hello", fmtx.Locale{}.String()},
	} {
		p := c.Printer(test.preferences...)
		if text, locale := p.Format("Hello"), p.Locale().String(); text != test.text || locale != test.locale {
			t.Errorf("%q: got %s in %s, want %s in %s", test.preferences, text, locale, test.text, test.locale)
		}
	}
}

func TestLanguageFromPath(t *testing.T) {
	for _, name := range []string{"po/de.po", "x/de/LC_MESSAGES/it.po", "de/app.po", "de/messages.po", "app.de.po", "de_DE.UTF-8.po"} {
		c, err := catalog.Load(files(map[string]string{name: hello("Hallo")}), name, "en")
		if got := c.Printer("de").Format("Hello"); got != "Hallo" {
			t.Errorf("%s: got %s, %v", name, got, err)
		}
	}
}

func TestLoadErrors(t *testing.T) {
	fsys := files(map[string]string{"de.po": "\nmsgid \"a", "app.po": hello("?")})
	for _, test := range [][3]string{
		{"de.po", "en", "de.po:2: the string is unterminated"},
		{"app.po", "en", "app.po:1: neither the header"},
		{"*.mo", "en", "matches no"},
		{"[", "en", "syntax error"},
		{"de.po", "?", "source language"},
	} {
		if _, err := catalog.Load(fsys, test[0], test[1]); err == nil || !strings.Contains(err.Error(), test[2]) {
			t.Errorf("%q: got %v", test, err)
		}
	}
	if _, err := catalog.Load(nil, "*", "en"); err == nil {
		t.Error("a nil file system was accepted")
	}
}

func TestEveryMethodFallsBack(t *testing.T) {
	c := sample()
	p := c.Printer("de")
	var lines []int
	c.OnFallback(func(f catalog.Fallback) {
		if errors.Is(f.Err, catalog.ErrMissing) != (f.File == "") || f.Language != "de" {
			t.Errorf("got %+v", f)
		}
		lines = append(lines, f.Line)
	})
	for name, method := range map[string]func(string, ...any) string{
		"Format":  p.Format,
		"Plural":  func(m string, args ...any) string { return p.Plural(1, m, "", args...) },
		"Appendf": func(m string, args ...any) string { return string(p.Appendf([]byte(">"), m, args...)[1:]) },
		"Errorf":  func(m string, args ...any) string { return p.Errorf(m, args...).Error() },
		"Fprintf": func(m string, args ...any) string {
			var b strings.Builder
			if n, err := p.Fprintf(&b, m, args...); n != b.Len() || err != nil {
				t.Errorf("Fprintf returned %d, %v", n, err)
			}
			return b.String()
		},
	} {
		lines = nil
		got := []string{method("{:L} km", 12345), method("{:L} left", 12345), method("{:L} new", 12345)}
		if !slices.Equal(got, []string{"12.345 Kilometer", "12.345 left", "12.345 new"}) || !slices.Equal(lines, []int{4, 0}) {
			t.Errorf("%s: got %q, and fallbacks at %v", name, got, lines)
		}
	}
	_ = c.Printer("en").Format("The source language misses nothing.")
	c.OnFallback(nil)
	_ = p.Format("Nobody hears of this.")
	if len(lines) != 2 {
		t.Errorf("got fallbacks at %v", lines)
	}
}

func TestPlural(t *testing.T) {
	p := sample().Printer("ru")
	for n, want := range map[int]string{1: "1 кот", 21: "21 кот", -2: "-2 кота", 5: "5 cats", 7: "7 cats", 8: "8 cats", 9: "9 cats"} {
		if got := p.Plural(n, "{} cat", "{} cats", n); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestContext(t *testing.T) {
	door := sample().Printer("de").Context("door")
	got := []string{door.Format("Hello"), door.Context("").Format("Hello"), door.Context("other").Format("Hello")}
	if !slices.Equal(got, []string{"Herein", "Hallo", "Hello"}) {
		t.Errorf("got %q", got)
	}
}

func TestErrorfAlwaysWraps(t *testing.T) {
	p := sample().Printer("de")
	for message, want := range map[string]string{"open: {:w}": "öffnen: EOF", "close: {:w}": "close: EOF"} {
		if err := p.Errorf(message, io.EOF); err.Error() != want || !errors.Is(err, io.EOF) {
			t.Errorf("got %#v, want %q", err, want)
		}
	}
}

func TestErrorfWrapsTheSameErrorAsItsMessage(t *testing.T) {
	p := sample().Printer("de")
	other := errors.New("other")
	for want, err := range map[string]error{
		"EOF after other":  p.Errorf("{0:w} after {1}", io.EOF, other),
		"EOF before other": p.Errorf("{a:w} before {b}", fmtx.Named("a", io.EOF), fmtx.Named("b", other)),
		"trotz other EOF":  p.Errorf("{0:w} despite {1}", io.EOF, other),
	} {
		if err.Error() != want || !errors.Is(err, io.EOF) {
			t.Errorf("got %#v, want %q", err, want)
		}
	}
}

func TestNilAndZero(t *testing.T) {
	var none *catalog.Catalog
	none.OnFallback(nil)
	for _, p := range []*catalog.Printer{nil, {}, none.Printer("de"), new(catalog.Catalog).Printer("de")} {
		got := p.Context("c").Format("{}", 1) + p.Plural(2, "a", "b") + p.Errorf("c").Error() + string(p.Appendf(nil, "d"))
		if got != "1bcd" {
			t.Errorf("got %q", got)
		}
	}
	if _, err := sample().Printer("de").Fprintf(nil, "Hello"); err == nil {
		t.Error("a nil writer was accepted")
	}
}

func TestConcurrentUse(t *testing.T) {
	c := sample()
	p := c.Printer("de")
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			c.OnFallback(func(catalog.Fallback) {})
			if got := p.Format("Hello") + p.Format("!"); got != "Hallo!" {
				t.Errorf("got %q", got)
			}
		})
	}
	group.Wait()
}
