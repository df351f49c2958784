package habits

import (
	"io"
	"net/http"
	"os"
	"strings"

	"github.com/fmtx/fmtx"
)

// This file has the sources of text that is joined to a format.

func onlyConstants(route string) { fmtx.Errorf("at "+route+": {:w}", io.EOF) }
func handedOn(route string)      { onlyConstants(route + "/") }
func onlyEscaped(route string)   { fmtx.Errorf("at "+route+": {:w}", io.EOF) }
func withBrace(route string)     { fmtx.Errorf("at "+route+": {:w}", io.EOF) }
func fromOutside(route string)   { fmtx.Errorf("at "+route+": {:w}", io.EOF) }
func usedAsValue(route string)   { fmtx.Errorf("at "+route+": {:w}", io.EOF) }
func Exported(route string)      { fmtx.Errorf("at "+route+": {:w}", io.EOF) } // want `^non-constant`

func nested(indent string, depth int) {
	fmtx.Format(indent+"{}", depth)
	nested(indent+"  ", depth-1)
}

func each(routes ...string) {
	for _, route := range routes {
		fmtx.Errorf("at "+route+": {:w}", io.EOF)
	}
}

func Callers(route string) func(string) {
	onlyConstants("/users")
	handedOn("/posts")
	onlyEscaped("/users/{{id}}")
	onlyEscaped(escape(route))
	withBrace("/users")
	withBrace("/users/{id}") // want `^arg-missing` `^syntax`
	fromOutside("/users")
	fromOutside(route)
	usedAsValue("/users")
	Exported("/users")
	nested("", 3)
	each()
	each("/users", "/posts")
	local := func(step string) { fmtx.Errorf(step+": {:w}", io.EOF) }
	local("open")
	return usedAsValue
}

type Walker struct {
	Title                     string
	kind, indent, unset, name string
	routes                    []string
}

var prefix, version string

func newWalker(kind, name string) *Walker { return &Walker{kind: kind, name: name, routes: os.Args} }

func setPrefix(text string) { prefix = text }

func Walk(name string, r *http.Request, n int) {
	w := newWalker("tree", name)
	w.indent += "  "
	setPrefix("app: ")
	fmtx.Format(w.kind+w.indent+w.unset+prefix+version+r.Method+"{}", n)
	fmtx.Format(w.name+"{}", n)
	fmtx.Format(w.Title+"{}", n)    // want `^non-constant`
	fmtx.Format(r.URL.Path+"{}", n) // want `^non-constant`
	pad := ""
	for range n {
		pad += " "
	}
	fmtx.Format(pad+"{}", n)
}

func Ranges(routes, escaped []string, byName map[string]int, w *Walker, text string) {
	for _, route := range routes {
		fmtx.Errorf("at "+route+": {:w}", io.EOF) // want `^non-constant: .* string route `
	}
	for _, route := range w.routes {
		fmtx.Errorf("at "+route+": {:w}", io.EOF)
	}
	for name, n := range byName {
		fmtx.Format(name+": {}", n)
	}
	for name, value := range map[string]string{"text": text} {
		fmtx.Format(name+": {}", value)
	}
	for _, route := range []string{"/users", "/posts"} {
		fmtx.Errorf("at "+route+": {:w}", io.EOF)
	}
	for _, word := range strings.Fields(text) {
		fmtx.Errorf("at "+word+": {:w}", io.EOF)
	}
	for i := range escaped {
		escaped[i] = escape(escaped[i])
	}
	for _, route := range escaped {
		fmtx.Errorf("at "+route+": {:w}", io.EOF)
	}
}
