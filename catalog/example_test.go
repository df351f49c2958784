package catalog_test

import (
	"fmt"
	"testing/fstest"

	"github.com/fmtx/fmtx/catalog"
)

func Example() {
	// A program would embed its files.
	po := fstest.MapFS{"po/de.po": {Data: []byte(`
msgid "{:L} file"
msgid_plural "{:L} files"
msgstr[0] "{:L} Datei"
msgstr[1] "{:L} Dateien"

msgid "Saved {}"
msgstr "{1} gespeichert"
`)}}
	messages := catalog.MustLoad(po, "po/*.po", "en")
	messages.OnFallback(func(f catalog.Fallback) { fmt.Printf("%s:%d is broken\n", f.File, f.Line) })

	p := messages.Printer("de_DE.UTF-8")
	fmt.Println(p.Plural(12000, "{:L} file", "{:L} files", 12000))
	fmt.Println(p.Format("Saved {}", "a.txt"))
	// Output:
	// 12.000 Dateien
	// po/de.po:8 is broken
	// Saved a.txt
}
