package main

import (
	"fmt"
	"log"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/fmtx/fmtx/internal/tool/finding"
)

// header has no date, so that the same code gives the same file. It has no Plural-Forms,
// because msgfmt --check refuses a placeholder there. msginit adds that of the language.
const header = `#, fuzzy
msgid ""
msgstr ""
"Project-Id-Version: PACKAGE VERSION\n"
"PO-Revision-Date: YEAR-MO-DA HO:MI+ZONE\n"
"Last-Translator: FULL NAME <EMAIL@ADDRESS>\n"
"Language-Team: LANGUAGE <LL@li.org>\n"
"Language: \n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"
`

// An entry is a message with what all its calls tell a translator.
type entry struct {
	context, singular, plural string
	comments, args, places    []string
}

// merge makes one entry of the uses that gettext would look up by one key, and
// warns of those that a catalogue cannot hold.
func merge(uses []use, warnings *log.Logger) []*entry {
	var entries []*entry
	byKey := map[[2]string]*entry{}
	for _, u := range uses {
		if u.Singular == "" {
			continue // This is the key of the header.
		}
		if all := u.Context + " " + u.Singular + " " + u.Plural; !utf8.ValidString(all) || strings.ContainsAny(all, "\x00\x04") {
			warnings.Printf("%s: warning: %q is left out: gettext needs UTF-8 without the bytes 0 and 4\n", u.place, u.Singular)
			continue
		}
		key := [2]string{u.Context, u.Singular}
		e := byKey[key]
		if e == nil {
			e = &entry{context: u.Context, singular: u.Singular}
			byKey[key] = e
			entries = append(entries, e)
		}
		if e.plural == "" {
			e.plural = u.Plural
		}
		if u.Plural != "" && u.Plural != e.plural {
			warnings.Printf("%s: warning: %q already has the plural %q; give one of them a context\n", u.place, u.Singular, e.plural)
		}
		e.comments = appendNew(e.comments, strings.Join(u.comment, "\n"))
		e.args = appendNew(e.args, describeArgs(u.Args))
		e.places = appendNew(e.places, fmt.Sprintf("%s:%d", isolated(u.place.Filename), u.place.Line))
	}
	return entries
}

func appendNew(list []string, s string) []string {
	if s == "" || slices.Contains(list, s) {
		return list
	}
	return append(list, s)
}

// isolated marks a file name with spaces as gettext does, so that it stays one place.
func isolated(name string) string {
	if strings.ContainsAny(name, " \t") {
		return "\u2068" + name + "\u2069"
	}
	return name
}

// describeArgs returns a line for each argument, such as "{0}: user.Name (string)".
func describeArgs(args []finding.Arg) string {
	lines := make([]string, len(args))
	for i, arg := range args {
		id := arg.Name
		if id == "" {
			id = fmt.Sprint(i)
		}
		lines[i] = strings.Join(strings.Fields(fmt.Sprintf("{%s}: %s (%s)", id, arg.Source, arg.Type)), " ")
	}
	return strings.Join(lines, "\n")
}

// template returns the text of a .pot file.
func template(entries []*entry) string {
	var b strings.Builder
	b.WriteString(header)
	for _, e := range entries {
		b.WriteString("\n")
		for _, comment := range slices.Concat(e.comments, e.args) {
			b.WriteString("#. " + strings.ReplaceAll(comment, "\n", "\n#. ") + "\n")
		}
		for _, place := range e.places {
			b.WriteString("#: " + place + "\n")
		}
		if e.context != "" {
			writeString(&b, "msgctxt", e.context)
		}
		writeString(&b, "msgid", e.singular)
		if e.plural == "" {
			b.WriteString("msgstr \"\"\n")
			continue
		}
		writeString(&b, "msgid_plural", e.plural)
		b.WriteString("msgstr[0] \"\"\nmsgstr[1] \"\"\n")
	}
	return b.String()
}

// writeString gives each line of a text of several a line of the file.
func writeString(b *strings.Builder, keyword, text string) {
	b.WriteString(keyword + " ")
	if strings.Contains(strings.TrimSuffix(text, "\n"), "\n") {
		b.WriteString("\"\"\n")
	}
	for line := range strings.Lines(text) {
		b.WriteString(quote(line) + "\n")
	}
}

// quote uses only C's escapes, since gettext does not know Go's \u.
func quote(s string) string {
	const special, escapes = "\"\\\n\t\r\a\b\f\v", `"\ntrabfv`
	var b strings.Builder
	for _, c := range []byte(s) {
		switch i := strings.IndexByte(special, c); {
		case i >= 0:
			b.WriteString(`\` + escapes[i:i+1])
		case c < ' ' || c == 0x7f:
			fmt.Fprintf(&b, `\%03o`, c)
		default:
			b.WriteByte(c)
		}
	}
	return `"` + b.String() + `"`
}
