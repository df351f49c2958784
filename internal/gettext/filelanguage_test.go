package gettext_test

import (
	"testing"

	"github.com/fmtx/fmtx/internal/gettext"
)

func TestOfFile(t *testing.T) {
	for _, test := range [][3]string{
		{"sr@latin/LC_MESSAGES/app.mo", "sr", "sr-Latn"},
		{"nb/LC_MESSAGES/app.mo", "da", "nb"},
		{"app/LC_MESSAGES/app.mo", "de", "de"},
		{"sr@latin.po", "sr", "sr-Latn"},
		{"sr@Latn/app.po", "sr", "sr-Latn"},
		{"sr_RS.po", "sr@latin", "sr-Latn"},
		{"sr@ijekavianlatin.po", "", "sr-Latn-x-ijekavia-n"},
		{"en@shaw.po", "en", "en-Shaw"},
		{"app.en@boldquot.po", "", "en-x-boldquot"},
		{"ca.po", "ca@valencia", "ca-valencia"},
		{"de_DE@euro.po", "German", "de-DE"},
		{"pt.po", "pt_PT", "pt"},
		{"pt_BR.po", "pt", "pt-BR"},
		{"zh.po", "zh_TW", "zh-TW"},
		{"zh_TW.po", "zh_CN", "zh-TW"},
		{"it.po", "de", "de"},
	} {
		if got, err := gettext.LanguageOfFile(test[0], test[1]); err != nil || got.Tag.String() != test[2] {
			t.Errorf("%q: got %v, %v", test, got.Tag, err)
		}
	}
	for _, name := range []string{"app.po", "mo/app.mo", ""} {
		if got, err := gettext.LanguageOfFile(name, "German"); err == nil {
			t.Errorf("%q: got %v", name, got.Tag)
		}
	}
}

func TestOfFileLooksAtAllOfThePath(t *testing.T) {
	for _, test := range [][3]string{
		{"app-sr@latin.po", "sr", "sr-Latn"},
		{"sr@latin/po/app.po", "sr", "sr-Latn"},
		{"app_en@shaw.po", "en", "en-Shaw"},
		{"app-zh_TW.po", "zh", "zh-TW"},
		{"de/man.po", "", "de"},
		{"ast.po", "", "ast"},
	} {
		if got, err := gettext.LanguageOfFile(test[0], test[1]); err != nil || got.Tag.String() != test[2] {
			t.Errorf("%q gives %v, %v", test, got.Tag, err)
		}
	}
}
