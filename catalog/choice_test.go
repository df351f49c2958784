package catalog_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/catalog"
)

// searched returns the catalogues that a preference uses, in order, by removing the message from each in turn.
func searched(preference string, names []string) string {
	texts := map[string]string{}
	for _, name := range names {
		texts[name+".po"] = hello(name)
	}
	var order []string
	for {
		name := catalog.MustLoad(files(texts), "*", "en").Printer(preference).Format("Hello")
		if name == "Hello" {
			return strings.Join(order, " ")
		}
		order = append(order, name)
		texts[name+".po"] = `msgid "Other" msgstr "Other"`
	}
}

func TestOrderOfCatalogues(t *testing.T) {
	for _, test := range [][3]string{
		{"pt_BR", "pt pt_BR pt_PT", "pt_BR pt"},
		{"sv:de", "de sv", "sv de"},
		{"sv:en:de", "de en sv", "sv en"},
		{"sv:C:de", "de sv", "sv"},
		{"en_AU:de:en_GB", "de en en_GB", "en_GB en"},
		{"en_US:en_GB", "en_GB en@shaw en@boldquot", ""},
		{"en_GB@quot", "en_GB en@quot en@boldquot", "en@quot en_GB"},
		{"en@shaw", "en@shaw en@quot", "en@shaw"},
		{"ca_ES@valencia", "ca ca_ES ca@valencia", "ca@valencia ca_ES ca"},
		{"ca", "ca@valencia", ""},
		{"kk_KZ:nb_NO:zh_TW", "ru da nn zh zh_CN", ""},
		{"sr_RS@latin", "sr sr@latin sr@ije", "sr@latin"},
		{"de_DE@euro", "de", "de"},
		{"es_MX", "es es-419 es_ES", "es-419 es"},
		{"es_MX:es_AR", "es_AR es_ES", "es_AR"},
		{"pt", "pt_AO pt_BR", "pt_BR"},
		{"nb_NO", "nb no", "nb no"},
		{"fr-CA, fr;q=0", "fr fr_FR", ""},
		{"fr-CA, fr;q=0", "fr fr_CA", "fr_CA"},
		{"fr, fr-CA;q=0", "fr_CA", ""},
		{"fr-CA, fr;q=x", "fr", "fr"},
	} {
		if got := searched(test[0], strings.Fields(test[1])); got != test[2] {
			t.Errorf("%q: got %q", test, got)
		}
	}
}

func TestLaterPreference(t *testing.T) {
	c := sample()
	var heard []string
	c.OnFallback(func(f catalog.Fallback) { heard = append(heard, f.Language) })
	got := c.Printer("de:ru").Plural(21, "{} cat", "{} cats", 21)
	p := c.Printer("ru:de")
	got += p.Context("door").Format("Hello") + p.Format("{:L} left", 1) + p.Format("!")
	if got != "21 котHerein1 left!" || !slices.Equal(heard, []string{"de", "ru"}) {
		t.Errorf("got %q, and fallbacks in %q", got, heard)
	}
}

func TestLanguages(t *testing.T) {
	texts := map[string]string{"en@quot.po": hello("en-x-quot"), "sr@latin.po": hello("sr-Latn"), "en.po": hello("en"), "de.po": hello("de")}
	c := catalog.MustLoad(files(texts), "*", "en")
	if got := c.Languages(); !slices.Equal(got, []string{"en", "de", "en-x-quot", "sr-Latn"}) {
		t.Errorf("got %q", got)
	}
	for _, tag := range c.Languages() {
		if p := c.Printer(tag); p.Format("Hello") != tag || p.Locale() == (fmtx.Locale{}) {
			t.Errorf("%s: got %s in %v", tag, p.Format("Hello"), p.Locale())
		}
	}
	if got := (*catalog.Catalog)(nil).Languages(); got != nil {
		t.Errorf("got %q", got)
	}
}

func TestUserLanguages(t *testing.T) {
	for _, test := range [][5]string{
		{"", "", "", "", ""},
		{"", "", "", "de", "de"},
		{"", "", "fr", "de", "fr"},
		{"", "it", "fr", "de", "it"},
		{"sv::da", "it", "", "", "sv da"},
		{"sv", "C", "", "de", "C"},
		{"sv", "", "", "C.UTF-8", "C.UTF-8"},
		{"sv", "", "", "ca_ES.UTF-8", "sv"},
		{"sv", "", "", "", ""},
	} {
		for i, name := range []string{"LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"} {
			t.Setenv(name, test[i])
		}
		if got := catalog.UserLanguages(); !slices.Equal(got, strings.Fields(test[4])) {
			t.Errorf("%q: got %q", test, got)
		}
	}
}
