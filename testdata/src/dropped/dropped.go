// Package dropped has calls whose result is lost.
package dropped

import (
	"os"

	"github.com/fmtx/fmtx"
)

func lost(err error, buf []byte, t *fmtx.Template, loc fmtx.Locale) {
	fmtx.Errorf("open: {:w}", err) // want `unused-result: fmtx.Errorf prints nothing`
	(fmtx.Tcl.Format("%d", 3))     // want `unused-result`
	fmtx.Appendf(buf, "{}", 3)     // want `unused-result`
	t.Append(buf, 3)               // want `unused-result`
	defer loc.TryFormat("{}", 3)   // want `unused-result`
}

func meant(t *fmtx.Template) {
	_ = fmtx.Format("{}", 3)
	fmtx.Fprintf(os.Stderr, "{}", 3)
	t.Println(3)
	fmtx.MustCompile("{}")
}
