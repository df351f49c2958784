package gettext

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
)

// A charset is the encoding of a file. The zero charset is UTF-8.
type charset struct {
	name   string
	legacy encoding.Encoding
}

// iconvNames translates the names that gettext takes from iconv and that x/text lacks.
var iconvNames = map[string]string{
	"cp874": "windows-874", "cp932": "shift_jis", "cp936": "gbk", "cp949": "euc-kr", "cp950": "big5",
	"eucjp": "euc-jp", "euckr": "euc-kr", "euc-cn": "gbk", "latin-1": "latin1",
}

// namesOfUTF8 include the lack of a name, and the placeholder of a template.
var namesOfUTF8 = []string{"", "charset", "utf-8", "utf8"}

func needsCharset(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
}

func isBeyondASCII(e Entry) bool {
	return slices.ContainsFunc(e.Forms, func(form Form) bool { return needsCharset(form.Text) })
}

// charsetNamed looks up a name in lower case.
func charsetNamed(name string) (charset, bool) {
	if slices.Contains(namesOfUTF8, name) || slices.Contains([]string{"ascii", "us-ascii", "ansi_x3.4-1968"}, name) {
		return charset{}, true
	}
	// A header that could be read as ASCII is not in this, whatever it says.
	if strings.HasPrefix(name, "utf-32") {
		return charset{}, false
	}
	standard := name
	if alias, ok := iconvNames[name]; ok {
		standard = alias
	}
	// The web's names come first because they read Latin-1 as Windows-1252, which is what editors write.
	legacy, err := htmlindex.Get(standard)
	if err != nil || legacy == encoding.Replacement {
		legacy, err = ianaindex.IANA.Encoding(standard)
	}
	return charset{name, legacy}, err == nil && legacy != nil
}

func (c charset) String() string {
	if c.legacy == nil {
		return "UTF-8"
	}
	return strings.ToUpper(c.name)
}

// decode converts text to UTF-8. Bytes that are not in the charset leave a result that is not valid.
func (c charset) decode(text string) string {
	if c.legacy == nil {
		return text
	}
	decoded, err := c.legacy.NewDecoder().String(text)
	if err != nil {
		return string(utf8.RuneError)
	}
	return decoded
}

// valid reports whether decoded came from well-formed text.
func (c charset) valid(decoded string) bool {
	if c.legacy == nil {
		return utf8.ValidString(decoded)
	}
	return !strings.ContainsRune(decoded, utf8.RuneError)
}

// check returns an error if any text of a decoded entry was not in the charset. line is that of its msgid.
func (c charset) check(entry *Entry, line int) *Error {
	const cause = "the text is not valid %v; declare the file's real charset in the header's Content-Type"
	if !c.valid(entry.Context) || !c.valid(entry.ID) || !c.valid(entry.PluralID) {
		return errorAt(line, cause, c)
	}
	for _, form := range entry.Forms {
		if !c.valid(form.Text) {
			return errorAt(form.Line, cause, c)
		}
	}
	return nil
}
