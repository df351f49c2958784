package translation_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/gettext"
	"github.com/fmtx/fmtx/internal/translation"
)

const (
	german   = "nplurals=2; plural=n != 1;"
	french   = "nplurals=2; plural=n > 1;"
	japanese = "nplurals=1; plural=0;"
	dual     = "nplurals=3; plural=n==2 ? 0 : n==1 ? 1 : 2;"
	millions = "nplurals=2; plural=n==0 || n%1000000 != 0;"
	slavic   = "nplurals=2; plural=n%10 != 1 || n%100 == 11;"
)

// A trial is a translation, and a part of its only finding, or "" if it is right.
type trial struct {
	rule, singular, plural, translated, want string
}

func (tr trial) run(t *testing.T, d formatcore.Dialect, call *formatcore.Call, isCount func(int) bool) {
	t.Helper()
	source := fmt.Sprintf("msgid %q\nmsgstr %q\n", tr.singular, tr.translated)
	if tr.plural != "" {
		source = fmt.Sprintf("msgid \"\"\nmsgstr \"Plural-Forms: %s\\n\"\nmsgid %q\nmsgid_plural %q\nmsgstr[0] %q\n",
			tr.rule, tr.singular, tr.plural, tr.translated)
	}
	file, err := gettext.Read("xx.po", []byte(source))
	if err != nil {
		t.Fatal(err)
	}
	got := translation.Check(file, &file.Entries[0], d, call, isCount)
	if tr.want == "" && len(got) == 0 {
		return
	}
	if tr.want == "" || len(got) != 1 || got[0].Line != strings.Count(source, "\n") ||
		!strings.Contains(got[0].Rule+": "+got[0].Message, tr.want) {
		t.Errorf("%q as %q: got %v, want %q", tr.singular, tr.translated, got, tr.want)
	}
}

func TestAgainstTheMessage(t *testing.T) {
	for _, c := range [][3]string{
		{"{} to {}", "{1} von {0}", ""},
		{"{n}", "{n:L} {n:>4}", ""},
		{"{n}", "{n:n}", ""},
		{"{:#x}", "0x{:X}", ""},
		{"{}% done", "{}%ig, 5% davon, %{{", ""},
		{"{} as %d", "{} wie %d", ""},
		{"{a|b}", "{c", ""},
		{"{1}", "{0} {1}", ""},
		{"{} to {}", "{}", "translation: field {} of the message, for the 2nd argument, is dropped"},
		{"{:{w}}", "{}", "the size that field {:{w}}"},
		{"{:#x}", "{:#}", "translation: field {:#} has lost the base 16"},
		{"{::b}", "{}", "lost the base 2"},
		{"{:w}", "{}", "does not wrap"},
		{"a {who}", "ein %(who)s", "translation: %(who)s is a printf verb, which is printed as it is; write {who}"},
		{"a {}", "{} ein %s", "%s is a printf verb, which is printed as it is; remove it"},
		{"{}", "{} {}", "arg-missing: field {} takes the 2nd argument"},
		{"{who}", "{wer}", "arg-missing: field {wer} is not in the message; write {who}"},
		{"{who}", "{who", "syntax: field {who is not closed; the message has {who}"},
		{"{} {}", "{} {1}", "syntax: field {1} mixes"},
		{"{:d}", "{:s}", "fits no argument that the message's {:d} fits"},
		{"{}", "{:zz}", "fits no argument"},
	} {
		trial{singular: c[0], translated: c[1], want: c[2]}.run(t, formatcore.Brace, nil, nil)
	}
	for _, c := range [][3]string{
		{"%s of %d", "%2$s: %1$s", ""},
		{"%s", "{}", "field %s of the message is dropped"},
		{"%x", "%d", "lost the base 16"},
		{"%s", "%s %s", "arg-missing"},
	} {
		trial{singular: c[0], translated: c[1], want: c[2]}.run(t, formatcore.Tcl, nil, nil)
	}
}

func TestDroppedCount(t *testing.T) {
	for _, tr := range []trial{
		{german, "{n} cat", "{n} cats", "one", ""},
		{french, "{n} cat", "{n} cats", "one", ""},
		{dual, "a cat", "{n} cats", "two", ""},
		{german, "a cat", "{n} cats", "{n}", ""},
		{german, "feed {name}", "feed {n} cats", "{name}", ""},
		{german, "{i} of {n} cat", "{i} of {n} cats", "the cat", ""},
		{german, "{n} {kind} cat", "{n} {kind} cats", "one {kind}", ""},
		{slavic, "a cat", "{n} cats", "one", "form 0 serves 1, 21, 31 and so on"},
		{japanese, "a cat", "{n} cats", "cats", "serves 0, 1, 2"},
		{millions, "a cat", "{n} cats", "cats", "serves 1000000"},
		{german, "a cat in {box}", "{n} cats in {box}", "one", "{box}"},
		{german, "{n} cat in {box}", "{n} cats in {box}", "{n}", "{box}"},
		{german, "{who} fed {n} cat", "{who} fed {n} cats", "{n}", "{who}"},
	} {
		tr.run(t, formatcore.Brace, nil, nil)
	}
}

func TestAgainstACall(t *testing.T) {
	call := &formatcore.Call{Args: []formatcore.Arg{
		{Type: &formatcore.Type{Kind: reflect.String, Name: "string"}, Name: "who"},
		{Type: &formatcore.Type{Kind: reflect.Int, Name: "int"}, Name: "n"},
	}}
	for _, tr := range []trial{
		{"", "{who} {n}", "", "{1:L} {0}", ""},
		{"", "{who}", "", "{who} {n}", ""},
		{"", "{who:d}", "", "a {who:d}", ""},
		{"", "{who}", "", "{who:d}", "arg-type: "},
		{"", "{who:d} {n}", "", "{who:d} {n:s}", "field {n:s}"},
		{"", "{} {}", "", "{} {} {}", "arg-missing: "},
		{"", "{who} {n}", "", "{0}", "field {n} of the message is dropped"},
		{german, "{who} {n} cat", "{who} {n} cats", "{who}", ""},
		{german, "{who} {n} cat", "{who} {n} cats", "{n}", "{who}"},
	} {
		tr.run(t, formatcore.Brace, call, func(arg int) bool { return arg == 1 })
	}
}
