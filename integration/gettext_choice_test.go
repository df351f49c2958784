//go:build integration

package integration

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/catalog"
	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

// installChoices compiles a catalogue for each language. Each pair of them shares a message,
// which shows their order. A header has only the bare language, and each has its own plural rule.
func installChoices(t *testing.T, languages []string) (dir string, messages []string) {
	dir = t.TempDir()
	for i, language := range languages {
		po := fmt.Sprintf(`msgid "" msgstr "Language: %s\nContent-Type: text/plain; charset=UTF-8\nPlural-Forms: nplurals=2; plural=n>%d;\n"`, language[:2], i+1)
		po += fmt.Sprintf("\nmsgid \"cat %d\" msgid_plural \"cats\" msgstr[0] \"few\" msgstr[1] \"many\"\n", i)
		for j := range languages {
			message := fmt.Sprintf("pair %d %d", min(i, j), max(i, j))
			po += fmt.Sprintf("msgid %q msgstr %q\n", message, language)
			if i <= j {
				messages = append(messages, message)
			}
		}
		name := filepath.Join(language, "LC_MESSAGES", "app")
		scratch.Write(t, dir, map[string]string{name + ".po": po})
		scratch.Must(t, dir, "msgfmt", "-o", name+".mo", name+".po")
	}
	return dir, messages
}

const installedLocale = "en_US.UTF-8"

// installLocale gives the system's C.UTF-8 another name, since only older versions of glibc heed LANGUAGE under its own.
func installLocale(t *testing.T) {
	found, _ := filepath.Glob("/usr/lib/locale/C.[uU]*")
	if len(found) == 0 {
		t.Fatal("the locale C.UTF-8 is not installed")
	}
	dir := t.TempDir()
	if err := os.Symlink(found[0], filepath.Join(dir, installedLocale)); err != nil {
		t.Fatal(err)
	}
	t.Setenv("LOCPATH", dir)
}

// TestChoiceAgreesWithGettext needs GNU gettext.
func TestChoiceAgreesWithGettext(t *testing.T) {
	installLocale(t)
	for _, test := range []struct{ locale, preferences, languages string }{
		{installedLocale, "pt_BR", "pt pt_BR pt_PT"},
		{installedLocale, "sv:de", "sv de"},
		{installedLocale, "sv:C:de", "sv de"},
		{installedLocale, "de_AT:sv:de", "sv de"},
		{installedLocale, "ca_ES@valencia", "ca ca_ES ca@valencia"},
		{installedLocale, "en_US", "en@shaw en@boldquot en_GB"},
		{installedLocale, "en_GB@boldquot", "en@boldquot en_GB"},
		{installedLocale, "en_AU:en_GB", "en_GB"},
		{installedLocale, "kk_KZ:nb_NO:zh_TW", "ru da zh_CN"},
		{installedLocale, "sr_RS@latin", "sr@latin"},
		{installedLocale, "sr_RS", "sr sr@latin"},
		{"C", "de", "de"},
		{"", "de", "de"},
	} {
		t.Run(test.locale+" "+test.preferences, func(t *testing.T) {
			languages := strings.Fields(test.languages)
			dir, messages := installChoices(t, languages)
			for name, value := range map[string]string{
				"TEXTDOMAINDIR": dir, "LANGUAGE": test.preferences, "LC_ALL": test.locale, "LC_MESSAGES": "", "LANG": "",
			} {
				t.Setenv(name, value)
			}
			p := catalog.MustLoad(os.DirFS(dir), "*/LC_MESSAGES/app.mo", "en").Printer(catalog.UserLanguages()...)
			for _, message := range messages {
				if got, want := p.Format(message), scratch.Must(t, dir, "gettext", "app", message); got != want { //fmtx:ignore non-constant the test draws its messages
					t.Errorf("%s: got %q, but gettext gives %q", message, got, want)
				}
			}
			for i := range languages {
				const n = 2
				singular := fmt.Sprintf("cat %d", i)
				want := scratch.Must(t, dir, "ngettext", "-d", "app", singular, "cats", strconv.Itoa(n))
				if got := p.Plural(n, singular, "cats"); got != want { //fmtx:ignore non-constant the test draws its messages
					t.Errorf("%s: got %q, but ngettext gives %q", singular, got, want)
				}
			}
		})
	}
}
