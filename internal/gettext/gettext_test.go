package gettext

import (
	"encoding/binary"
	"errors"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

const sample = `#, fuzzy
msgid ""
msgstr ""
"Language: de\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=3; "
"plural=n%3;\n"

#, fuzzy
#~ msgid "gone"
#~ msgstr "weg"

#, tcl-format, no-wrap
msgctxt "door"
msgid "Op" "en"
msgstr ""
"Ö\t\"\\"
"\101\x42\n" # remark

#, fuzzy
#| msgid "older"
msgid "guess"
msgstr "geraten"

msgid "empty"
msgstr ""

msgid "cat"
msgid_plural "cats"
msgstr[0] "Kätzchen"
msgstr[1] ""
msgstr [2] "Katzen"
`

var sampleEntries = []Entry{
	{Context: "door", ID: "Open", Flags: []string{"tcl-format", "no-wrap"}, Forms: []Form{{"Ö\t\"\\AB\n", 16}}},
	{ID: "cat", PluralID: "cats", Forms: []Form{{"Kätzchen", 30}, {"", 31}, {"Katzen", 32}}},
}

func mustRead(t *testing.T, name, data string) *File {
	t.Helper()
	file, err := Read(name, []byte(data))
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestPOAsPeopleSaveIt(t *testing.T) {
	encode := func(e encoding.Encoding, text string) string {
		encoded, err := e.NewEncoder().String(text)
		if err != nil {
			t.Fatal(err)
		}
		return encoded
	}
	latin1 := strings.Replace(sample, "UTF-8", "ISO-8859-1", 1)
	for name, text := range map[string]string{
		"clean":            sample,
		"CRLF":             strings.ReplaceAll(sample, "\n", "\r\n"),
		"CR":               strings.ReplaceAll(sample, "\n", "\r"),
		"indented":         strings.ReplaceAll(sample, "\n", " \n\t"),
		"no blank lines":   strings.ReplaceAll(sample, "\n\n", "\n#\n"),
		"no final newline": strings.TrimSpace(sample),
		"mark":             "\uFEFF" + sample,
		"mark over header": "\uFEFF" + latin1,
		"placeholder":      strings.Replace(sample, "UTF-8", "CHARSET", 1),
		"Latin-1":          encode(charmap.ISO8859_1, latin1),
		"Latin-1 escapes":  strings.NewReplacer("Ö", `\326`, "ä", `\344`).Replace(latin1),
		"split escapes":    strings.Replace(sample, "ä", `\303" "\244`, 1),
		"UTF-16LE":         encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), sample),
		"UTF-16BE":         encode(unicode.UTF16(unicode.BigEndian, unicode.UseBOM), sample),
	} {
		t.Run(name, func(t *testing.T) {
			file := mustRead(t, "x.po", text)
			if file.Language != "de" || file.Plural.Count() != 3 || !reflect.DeepEqual(file.Entries, sampleEntries) {
				t.Errorf("got %+v", file)
			}
		})
	}
}

func TestBackslashAsHalfOfACharacter(t *testing.T) {
	const table = "\x95\x5c" // 表 in Shift JIS
	file := mustRead(t, "ja.po", `msgid "" msgstr "Last-Translator: `+table+`\n"
"Language-Team: `+table+`"
"\nContent-Type: text/plain; charset=Shift_JIS\n"
msgid "table" msgstr "`+table+`"`)
	if got := file.Entries[0].Forms[0].Text; got != "表" {
		t.Errorf("got %q", got)
	}
}

func TestBadPO(t *testing.T) {
	const good = "msgid \"a\"\nmsgstr \"b\"\n"
	for text, want := range map[string]string{
		"msgid \"a\nmsgstr \"b\"":                        "1: the string is unterminated",
		"msgid \"a\"\nmsgstr \"b\\":                      "2: the string is unterminated",
		"msgid \"a\"\nmsgstr \"\\q\"":                    `2: invalid escape \q`,
		"msgid \"a\"\nmsgstr b":                          "2: expected a quoted string after msgstr",
		"msgid \"a\"\nmsgstr \"\xe4\"":                   "2: the text is not valid UTF-8",
		"msgid \"x\"\n\n" + good:                         "1: the entry has no msgstr",
		"msgid \"a\"\nmsgstr[0] \"b\"":                   "2: expected msgstr, but found msgstr[0]",
		"msgid \"a\" msgid_plural \"b\"\nmsgstr[1] \"\"": "2: expected msgstr[0], but found msgstr[1]",
		good + "msgstr \"c\"":                            "3: expected msgid, but found msgstr",
		good + "<<<<<<< HEAD":                            "3: expected a keyword",
		good + good:                                      "3: duplicate message",
		strings.Replace(sample, "UTF-8", "klingon", 1):   `5: the charset "klingon"`,
		strings.Replace(sample, "n%3", "n%", 1):          "6: Plural-Forms: expected",
	} {
		if _, err := Read("x.po", []byte(text)); err == nil || !strings.HasPrefix(err.Error(), "x.po:"+want) {
			t.Errorf("%.50q: got %v, want %s", text, err, want)
		}
	}
}

func sampleMO(order binary.AppendByteOrder) []byte {
	texts := []string{
		"", "cat\x00cats", "door\x04Open",
		"Language: de\nContent-Type: text/plain; charset=CP1252\n", "K\xe4tzchen\x00Katzen", "Auf",
	}
	var data []byte
	for _, word := range []uint32{moMagic, 0, 3, moHeaderSize, moHeaderSize + 3*moRowSize} {
		data = order.AppendUint32(data, word)
	}
	offset := moHeaderSize + len(texts)*moRowSize
	for _, text := range texts {
		data = order.AppendUint32(data, uint32(len(text)))
		data = order.AppendUint32(data, uint32(offset))
		offset += len(text) + 1
	}
	return append(data, strings.Join(texts, "\x00")...)
}

func TestMO(t *testing.T) {
	want := []Entry{
		{ID: "cat", PluralID: "cats", Forms: []Form{{"Kätzchen", 1}, {"Katzen", 1}}},
		{Context: "door", ID: "Open", Forms: []Form{{"Auf", 1}}},
	}
	for _, order := range []binary.AppendByteOrder{binary.LittleEndian, binary.BigEndian} {
		data := sampleMO(order)
		if file := mustRead(t, "x.mo", string(data)); file.Language != "de" || !reflect.DeepEqual(file.Entries, want) {
			t.Errorf("%v: got %+v", order, file)
		}
		for size := range data {
			if _, err := Read("x.mo", data[:size]); err == nil {
				t.Errorf("%v: the first %d bytes were accepted", order, size)
			}
		}
	}
}

func TestMOOfOverlappingStrings(t *testing.T) {
	const count = 100
	words := []uint32{moMagic, 0, count, moHeaderSize, moHeaderSize}
	for range count {
		words = append(words, count*moRowSize, 0)
	}
	data, _ := binary.Append(nil, binary.LittleEndian, words)
	if _, err := Read("x.mo", data); err == nil || !strings.Contains(err.Error(), "add up to") {
		t.Errorf("got %v", err)
	}
}

func FuzzPO(f *testing.F) {
	f.Add([]byte(sample))
	f.Add([]byte(strings.Replace(sample, "UTF-8", "Big5", 1)))
	f.Fuzz(func(t *testing.T, data []byte) { checkRead(t, "x.po", data) })
}

func FuzzMO(f *testing.F) {
	f.Add(sampleMO(binary.LittleEndian))
	f.Add(sampleMO(binary.BigEndian))
	f.Fuzz(func(t *testing.T, data []byte) { checkRead(t, "x.mo", data) })
}

// checkRead checks what Read promises for any input.
func checkRead(t *testing.T, name string, data []byte) {
	file, err := Read(name, data)
	if err != nil {
		if e, ok := errors.AsType[*Error](err); !ok || e.File != name || e.Line < 1 || e.Cause == "" {
			t.Errorf("the error lacks a file, line or cause: %v", err)
		}
		return
	}
	if file.Plural.Count() < 1 {
		t.Error("the rule has no forms")
	}
	for _, entry := range file.Entries {
		if first := entry.Forms[0]; first.Text == "" || first.Line < 1 || !utf8.ValidString(first.Text) {
			t.Errorf("bad entry %+v", entry)
		}
	}
}

func TestBrokenRuleThatNoEntryNeeds(t *testing.T) {
	file, err := Read("ja.po", []byte(`msgid "" msgstr "Plural-Forms: nplural=1; plural=0;" msgid "a" msgstr "b"`))
	if err != nil || len(file.Entries) != 1 || file.Plural != englishRule {
		t.Errorf("got %+v, %v", file, err)
	}
}
