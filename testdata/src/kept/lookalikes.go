package kept

import (
	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/testdata/src/keeper"
)

func messageIDs(c *keeper.Catalog, log keeper.Log) {
	fmtx.Printfln(c.Lookup("user.greeting"), "Ada")
	fmtx.Printfln(c.Lookup("welcome"))
	c.Sayf("files", 3)
	c.Sayf("All done.", 3)              // want `^unused-arg`
	fmtx.Printfln(c.Lookup("{} {}"), 1) // want `^arg-missing`
	log.Debugf("trimmed", 1)            // want `^unused-arg`
}

func builtPrefixes(c keeper.Component) {
	c.Infof("{0:d} {0}", 1)
	c.Infof("{:d}", "a") // want `^arg-type`
	c.Warnf("plain")
	c.Warnf("{:d}", 1)
	c.Warnf("{:d}", "a") // want `^arg-type`
	c.Warnf("{}")        // want `^arg-missing`
	c.Quotedf("{} {}", 1)
}

type resettable struct{ format string }

func (r *resettable) reset() { *r = resettable{"{:s}"} }

func overwrittenThroughPointer() {
	r := &resettable{"{:d}"}
	r.reset()
	fmtx.Printfln(r.format, "a")
	fmtx.Printfln(r.format) // want `^arg-missing`
}

type decodedLater struct{ Format string }

var settings = decodedLater{"{:d}"}

func decoderTarget() any { return &settings }

func returnedAsAny() { fmtx.Printfln(settings.Format, "a") }

var (
	leads   = map[string]string{"bare": "", "counted": "{} "}
	trailer string
)

func verbose() { trailer = " {}" }

func emptyParts(key string) {
	fmtx.Printfln(leads[key]+"{}", 1)
	fmtx.Printfln("{}"+trailer, 1)
	fmtx.Printfln("{}"+trailer, 1, 2, 3) // want `^unused-arg`
}

var arities = []struct {
	format string
	n      int
}{{"{}", 1}, {"{} {}", 2}}

func shortCircuit() {
	for _, a := range arities {
		_ = a.n == 1 && fmtx.Format(a.format, 1) != ""
	}
	for _, a := range arities[:1] {
		fmtx.Printfln(a.format, 1)
	}
	for _, a := range arities {
		fmtx.Printfln(a.format, 1) // want `^arg-missing`
	}
}
