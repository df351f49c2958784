package translation_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/gettext"
	"github.com/fmtx/fmtx/internal/tool/translation"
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

func (tr trial) run(t *testing.T, language translation.Language, call *formatcore.Call, isCount func(int) bool) {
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
	got, _ := translation.Check(file, &file.Entries[0], language)
	if call != nil {
		got = translation.CheckCall(file, &file.Entries[0], call, isCount)
	}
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
		{"{a} to {b}", "{} bis {}", ""},
		{"{a} to {b}", "{}", "field {b} of the message is dropped"},
		{"{a} to {b}", "{} {} {}", "takes the 3rd argument"},
		{"{:.2f}", "{:.1f}", ""},
		{"{:.2Lf}", "{:L}", "lost the precision"},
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
		trial{singular: c[0], translated: c[1], want: c[2]}.run(t, translation.Brace, nil, nil)
	}
	for _, c := range [][3]string{
		{"%s of %d", "%2$s: %1$s", ""},
		{"%s", "%d", "arg-type"},
		{"%s", "{}", "field %s of the message is dropped"},
		{"%x", "%d", "lost the base 16"},
		{"%s", "%s %s", "arg-missing"},
	} {
		trial{singular: c[0], translated: c[1], want: c[2]}.run(t, translation.Tcl, nil, nil)
	}
}

func TestForeignLanguages(t *testing.T) {
	for language, cases := range map[translation.Language][][3]string{
		translation.Go: {
			{"%d in %q", "%[2]s: %[1]v", ""},
			{"%v", "%s", "arg-type"},
			{"%w", "%v", "does not wrap"},
			{"%.2f", "%f", "lost the precision"},
			{"%d%%", "%d %", "syntax"},
		},
		translation.C: {
			{"%.*s: %m, %d", "%3$Id %2$.*1$s %m", ""},
			{"%<PRIu64> left", "%<PRIu32>", "arg-type"},
			{"%.250s", "%s", ""},
			{"%d", "%s", "arg-type"},
			{"%s %s", "%2$s %s", "mixes"},
		},
		translation.PythonPercent: {
			{"%(a)d %(b)r", "%(b)s %(a)s", ""},
			{"%(a)s", "%s", "write %(a)s"},
			{"%(a)s", "%(a)", "syntax"},
		},
		translation.PythonBrace: {
			{"{} {a}", "{a!r:>9} {}", ""},
			{"{day}", "{day.year} {day:%m}", ""},
			{"{a.b}", "{a.c}", "write {a.b}"},
			{"{a[0]}", "{a[1]}", "write {a[0]}"},
			{"{a}", "{}", "arg-missing"},
			{"{:d}", "{:s}", "arg-type"},
		},
	} {
		for _, c := range cases {
			trial{singular: c[0], translated: c[1], want: c[2]}.run(t, language, nil, nil)
		}
	}
	trial{german, "%d cat", "%d cats", "one", ""}.run(t, translation.C, nil, nil)
	trial{german, "%d cat", "%d cats", "one", "dropped"}.run(t, translation.PythonPercent, nil, nil)
}

func TestDroppedCount(t *testing.T) {
	for _, tr := range []trial{
		{german, "{n} cat", "{n} cats", "one", ""},
		{german, "{} hour", "{} hours", "%s Stunde", "printed as it is; write {}"},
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
		tr.run(t, translation.Brace, nil, nil)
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
		tr.run(t, translation.Brace, call, func(arg int) bool { return arg == 1 })
	}
}
