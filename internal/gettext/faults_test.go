package gettext

import (
	"fmt"
	"strings"
	"testing"
)

func TestFaults(t *testing.T) {
	const (
		twoForms = `msgid "" msgstr "Plural-Forms: nplurals=2; plural=n!=1;\n"` + "\n"
		plural   = `msgid "a" msgid_plural "b" msgstr[0] "c"`
		latin1   = `msgid "" msgstr "Content-Type: text/plain; charset=ISO-8859-1\n"` + "\n"
	)
	withRule := func(count, rule string) string {
		return `msgid "" msgstr "Plural-Forms: nplurals=` + count + `; plural=` + rule + `;\n"` + "\n"
	}
	for source, want := range map[string]string{
		twoForms + plural + ` msgstr[1] "d"`:                                              "",
		twoForms + plural:                                                                 "2: the translation of \"a\" has the wrong number of plural forms: it has 1,",
		twoForms + plural + ` msgstr[1] "d" msgstr[2] "e"`:                                "it has 3, and the header's Plural-Forms has 2",
		"\n" + plural + ` msgstr[1] "d"`:                                                  "2: the file has plural forms, but its header has no Plural-Forms",
		twoForms + plural + ` msgstr[1] ""`:                                               `2: form 1 of "a" is empty, so gettext shows nothing for n = 0`,
		twoForms + `msgid "a" msgid_plural "b" msgstr[0] "" msgstr[1] "d"`:                `2: form 0 of "a" is empty`,
		twoForms + `msgid "a" msgid_plural "b" msgstr[0] "" msgstr[1] ""`:                 "",
		twoForms + "#, fuzzy\n" + `msgid "a" msgid_plural "b" msgstr[0] "" msgstr[1] "d"`: "",
		withRule("3", "n!=1") + plural + ` msgstr[1] "d" msgstr[2] ""`:                    "",
		withRule("2", "n"):                                                                "1: the rule in Plural-Forms gives form 2 for n = 2",
		withRule("2", "n>5000 ? 2 : 0"):                                                   "gives form 2 for n = 5001",
		withRule("2", "n-1"):                                                              "gives form -1 for n = 0",
		withRule("2", "1/n"):                                                              "divides by zero for n = 0",
		withRule("2", "n!=0 && 1/n"):                                                      "",
		`msgid "a\n" msgstr "b"`:                                                          `1: the message "a\n" ends with \n, but its translation does not`,
		`msgid "\na" msgstr "b"`:                                                          `starts with \n`,
		`msgid "a" msgstr "b\n"`:                                                          `does not end with \n`,
		`msgid "\na\n" msgstr "\nb\n"`:                                                    "",
		latin1 + `msgid "a" msgstr "ä"`:                                                   "1: the text is UTF-8, but the header declares ISO-8859-1",
		latin1 + "msgid \"a\" msgstr \"\xe4\"":                                            "",
		latin1 + "# By Jörg.\n" + `msgid "a" msgstr "b"`:                                  "",
	} {
		file, err := Read("de.po", []byte(source))
		if err != nil {
			t.Fatal(err)
		}
		got := ""
		for _, fault := range file.Faults() {
			got += fmt.Sprintf("%d: %s\n", fault.Line, fault.Message)
		}
		if !strings.Contains(got, want) || want == "" && got != "" || strings.Count(got, "\n") > 1 {
			t.Errorf("%s\nhas the faults %q, want %q", source, got, want)
		}
		if strings.HasPrefix(source, latin1) && file.Entries[0].Forms[0].Text != "ä" && file.Entries[0].Forms[0].Text != "b" {
			t.Errorf("%s\nis read as %q", source, file.Entries[0].Forms[0].Text)
		}
	}
}

func TestUTF16IsNamedWhenItIsRefused(t *testing.T) {
	for _, source := range []string{"m\x00s\x00g\x00", "\x00m\x00s\x00g", `msgid "" msgstr "Content-Type: text/plain; charset=UTF-16\n"`} {
		if _, err := Read("de.po", []byte(source)); err == nil || !strings.Contains(err.Error(), "UTF-16") {
			t.Errorf("%q gives %v", source, err)
		}
	}
}
