package main

import (
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

const sayPackage = `package say

import "github.com/fmtx/fmtx/catalog"

var P *catalog.Printer

func T(message string, args ...any) string { return P.Format(message, args...) }
`

const program = `package main

import (
	"github.com/fmtx/fmtx"
	"user/say"
)

func main() {
	n, name := 2, "Ann"
	// Greet first.
	// TRANSLATORS: A greeting,
	// not too formal.
	println(
		say.T("Hi \"{who}\"\nand\tbye", fmtx.Named("who", name)))
	println(say.T("{} cat", n)) // TRANSLATORS: The animal.
	println(say.P.Plural(n, "{} cat", "{} cats", n))
	println(say.P.Context("menu").Format("Open"), say.T(""))
}
`

const wantEntries = `
#. TRANSLATORS: A greeting,
#. not too formal.
#. {who}: name (string)
#: main.go:14
msgid ""
"Hi \"{who}\"\n"
"and\tbye"
msgstr ""

#. TRANSLATORS: The animal.
#. {0}: n (int)
#: main.go:15
#: main.go:16
msgid "{} cat"
msgid_plural "{} cats"
msgstr[0] ""
msgstr[1] ""

#: main.go:17
msgctxt "menu"
msgid "Open"
msgstr ""
`

func TestExtractFindsEachMessageThatAnImportedFunctionReturns(t *testing.T) {
	t.Chdir(scratch.Module(t, map[string]string{
		"say/say.go": sayPackage + "func State(on bool) string {\nif on {\nreturn \"Running\"\n}\nreturn \"Stopped\"\n}\n",
		"main.go":    "package main\nimport \"user/say\"\nfunc main() { println(say.T(say.State(true))) }\n",
	}))
	if out, errs, _ := fmtxpo("extract", "."); !strings.Contains(out, `msgid "Running"`) || !strings.Contains(out, `msgid "Stopped"`) {
		t.Errorf("got:\n%s%s", out, errs)
	}
}

func TestExtract(t *testing.T) {
	t.Chdir(scratch.Module(t, map[string]string{
		"say/say.go": sayPackage,
		"main.go":    program,
		"tagged.go":  "//go:build extra\n\npackage main\n\nimport \"user/say\"\n\nvar _ = say.T(\"Extra\")\n",
		"broken.go":  "//go:build broken\n\npackage main\n\nvar _ = undefined\n",
	}))
	if out, errs, status := fmtxpo("extract", "./..."); out != header+wantEntries || status != succeeded {
		t.Errorf("status %d:\n%s%s", status, out, errs)
	}
	if out, errs, _ := fmtxpo("extract", "-tags=extra", "./..."); !strings.Contains(out, `msgid "Extra"`) {
		t.Errorf("with a tag:\n%s%s", out, errs)
	}
	if out, errs, status := fmtxpo("extract", "-tags=broken"); out != "" || status != failed || !strings.Contains(errs, "undefined") {
		t.Errorf("of broken code: status %d:\n%s%s", status, out, errs)
	}
}

func TestExtractWarnsOfWhatItLeavesOut(t *testing.T) {
	t.Chdir(scratch.Module(t, map[string]string{"say/say.go": sayPackage, "main.go": `package main
import ("os"; "user/say")
func main() {
	println(say.T("Hi "+os.Args[0]+", you have {}", 1))
	println(say.P.Plural(2, "one dog", os.Args[0]))
	println(say.P.Context(os.Args[0]).Format("Open"))
	println(say.T("Known"))
}
`}))
	const want = `main.go:4: warning: the template leaves out a message, because the message is not known until run time
main.go:5: warning: the template leaves out a message, because the plural is not known until run time
main.go:6: warning: the template leaves out a message, because its context is not known until run time
`
	if out, errs, status := fmtxpo("extract", "./..."); errs != want || status != succeeded || !strings.Contains(out, `msgid "Known"`) {
		t.Errorf("status %d:\n%s%s", status, out, errs)
	}
}

func TestExtractSaysWhyItMayHaveFoundNothing(t *testing.T) {
	t.Chdir(scratch.Module(t, map[string]string{"main.go": "package main\nimport \"fmt\"\nfunc main() { fmt.Printf(\"Hello\") }\n"}))
	if out, errs, status := fmtxpo("extract", "./..."); errs != whyNoMessages+"\n" || status != succeeded || !strings.HasPrefix(header, out) {
		t.Errorf("status %d:\n%s%s", status, out, errs)
	}
}
