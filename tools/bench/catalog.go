package main

import (
	"testing/fstest"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/catalog"
)

const (
	plainMessage, plainTranslation = "Nothing was changed", "Es wurde nichts geändert"
	shortMessage, shortTranslation = "Saved {}", "{} gespeichert"
	longMessage, longTranslation   = "{} has copied {} files", "{1} Dateien wurden von {0} kopiert"
)

// germanFiles returns a catalogue with the messages above, and as many others as filler says.
func germanFiles(filler int) fstest.MapFS {
	const entry = "#: main.go:1\nmsgid \"{}\"\nmsgstr \"{}\"\n\n"
	po := fmtx.Appendf(nil, entry, plainMessage, plainTranslation)
	po = fmtx.Appendf(po, entry, shortMessage, shortTranslation)
	po = fmtx.Appendf(po, entry, longMessage, longTranslation)
	po = append(po, `msgid "{} file" msgid_plural "{} files" msgstr[0] "{} Datei" msgstr[1] "{} Dateien"`+"\n"...)
	for i := range filler {
		po = fmtx.Appendf(po, entry, fmtx.Format("This is message {:06}", i), fmtx.Format("Das ist die Meldung {:06}", i))
	}
	return fstest.MapFS{"de.po": {Data: po}}
}

func reportCatalog() {
	p := catalog.MustLoad(germanFiles(1000), "*.po", "en").Printer("de")
	compare := func(measure string, translated, direct func(*values, *output)) {
		ns := race(callLoop(translated), callLoop(direct))
		row(measure+", cost against `fmtx.Format`", "{:.2f}× ({:.0f} ns, {:.0f} ns)", ns[0]/ns[1], ns[0], ns[1])
	}
	compare("`Printer.Format` with no field",
		func(_ *values, out *output) { out.text = p.Format(plainMessage) },
		func(_ *values, out *output) { out.text = fmtx.Format(plainTranslation) })
	compare("`Printer.Format` with one field",
		func(v *values, out *output) { out.text = p.Format(shortMessage, v.name) },
		func(v *values, out *output) { out.text = fmtx.Format(shortTranslation, v.name) })
	compare("`Printer.Format` with two fields",
		func(v *values, out *output) { out.text = p.Format(longMessage, v.name, v.count) },
		func(v *values, out *output) { out.text = fmtx.Format(longTranslation, v.name, v.count) })
	compare("`Printer.Plural`",
		func(v *values, out *output) { out.text = p.Plural(v.count, "{} file", "{} files", v.count) },
		func(v *values, out *output) { out.text = fmtx.Format("{} Dateien", v.count) })

	files := germanFiles(1000)
	files["sv.po"] = &fstest.MapFile{Data: []byte(`msgid "Yes" msgstr "Ja"`)}
	files["sv_FI.po"], files["de_AT.po"] = files["sv.po"], files["sv.po"]
	later := catalog.MustLoad(files, "*.po", "en").Printer("sv_FI:de_AT")
	compare("`Printer.Format` with no field, from the fourth catalogue",
		func(_ *values, out *output) { out.text = later.Format(plainMessage) },
		func(_ *values, out *output) { out.text = fmtx.Format(plainTranslation) })

	loading := func(entries int) loop {
		files := germanFiles(entries)
		return callLoop(func(_ *values, out *output) { _, out.err = catalog.Load(files, "*.po", "en") })
	}
	ns := race(loading(10_000), loading(1000))
	row("`catalog.Load` of 10,000 entries against 1,000", "{:.1f}× ({:.1f} ms, {:.1f} ms)", ns[0]/ns[1], ns[0]/1e6, ns[1]/1e6)
}
