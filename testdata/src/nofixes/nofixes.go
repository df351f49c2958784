// Package nofixes has findings that must come without a fix.
package nofixes

import (
	"strings"

	"github.com/fmtx/fmtx"
)

const shared = "{:d}"

var template = fmtx.MustCompile("{:d}")

func next() uint8 { return 0 }

func findings(r rune, name, message string) {
	fmtx.Format(shared, name) // want `^arg-type`
	template.Format(name)     // want `^arg-type`
	twice := "{:d}"
	fmtx.Format(twice, 1)
	fmtx.Format(twice, name)                           // want `^arg-type`
	fmtx.Format("{}", r)                               // want `^surprising`
	fmtx.Format("{:x}", name)                          // want `^arg-type`
	fmtx.Format("{:=5}", 1)                            // want `^option`
	fmtx.Format("%d %d", 1)                            // want `^foreign-syntax`
	fmtx.Format("%d", name)                            // want `^foreign-syntax`
	fmtx.Format("{user}", fmtx.Named("count", 1))      // want `^arg-missing`
	fmtx.Format("{{" + message)                        // want `^non-constant`
	fmtx.MtFmt.Format("{1:u8} {0:u8}", next(), next()) // want `^arg-order`
}

var escaped = strings.Clone("{{}}")

func more(message string) (returned string) {
	fmtx.Format(escaped)                                 // want `^non-constant`
	fmtx.TryFormat(message)                              // want `^non-constant`
	fmtx.Format("{name} {name2}", fmtx.Named("name", 1)) // want `^arg-missing`
	returned = "%d"
	fmtx.Format(returned, 1) // want `^foreign-syntax`
	return
}
