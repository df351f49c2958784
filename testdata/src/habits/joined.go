package habits

import (
	"io"
	"os"
	"strings"

	"github.com/fmtx/fmtx"
)

type request struct{ Path, escaped string }

func newRequest(path string) request { return request{Path: path, escaped: escape(path)} }

func escape(s string) string { return strings.NewReplacer("{", "{{", "}", "}}").Replace(s) }

func joined(route, width, safe string, r *request, n int) {
	fmtx.Errorf("at "+route+": {:w}", io.EOF) // want `^non-constant: fmtx.Errorf joins the run-time string route .*; write a field in its place`
	fmtx.Format(r.Path+": {}", n)
	fmtx.Format(os.Args[0]+": {}", n) // want `^non-constant`
	path := r.Path
	fmtx.Format(path+": {}", n)

	fmtx.Format(route+" {}", n, n)
	fmtx.Format("{:>"+width+"}", n)
	fmtx.Format(escape(route)+": {}", n)
	fmtx.Format(r.escaped+": {}", n)
	indent, known := strings.Repeat(" ", n), "at"
	fmtx.Format(indent+known+"{}", n)
	safe = escape(safe)
	fmtx.Format(safe+"{}", n)
}
