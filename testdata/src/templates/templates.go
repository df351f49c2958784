// Package templates uses compiled formats.
package templates

import (
	"os"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/testdata/src/logs"
)

var (
	count  = fmtx.MustCompile("{:d}")
	broken = fmtx.MustCompile("{:d") // want `^syntax`
	late   *fmtx.Template
	first  = fmtx.MustCompile("{:d}")
	second = first
)

func init() { late = fmtx.Tcl.MustCompile("%d") }

func packageLevel(loc fmtx.Locale) {
	count.Format("x")               // want `^arg-type: count.Format field {:d} needs an integer, but "x" is a string`
	count.Append(nil)               // want `^arg-missing`
	count.Fprint(os.Stdout, 1, 2)   // want `^unused-arg`
	late.Println(1.5)               // want `^arg-type`
	second.Print("x")               // want `^arg-type`
	logs.Row.Format("a", "b")       // want `^arg-type`
	logs.Row.In(loc).TryFormat("a") // want `^arg-missing`
	logs.Frame.Format(300)          // want `^arg-value`
	count.Format(1)
	broken.Format(1)
	logs.Row.Format("a", 1)
	logs.Changing.Format("x")
}

func pair() (string, string) { return "", "" }

func local(loc fmtx.Locale, given *fmtx.Template, text, long bool) {
	fmtx.MustCompile("{:d}").Format("x") // want `^arg-type`
	t, err := fmtx.Compile("{} {:d}")
	if err != nil {
		return
	}
	t.Format(pair())                     // want `^arg-type: .* a result of pair\(\) is a string`
	(*fmtx.Template).Format(t, "a", "b") // want `^arg-type`
	localized := t.In(loc)
	show := localized.Format
	show("a", "b") // want `^arg-type`

	t = fmtx.MustCompile("{:s}")
	t.Format("x")
	if long {
		t = fmtx.MustCompile("{:>20d}")
	}
	t.Format("x") // want `^arg-type`

	u := fmtx.MustCompile("{:d}")
	if text {
		u = fmtx.MustCompile("{:s}")
	}
	if text {
		u.Format("x")
	}
	given.Format("x")
}
