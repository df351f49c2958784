// Package formatterhook lets the core call a fmtx.Formatter. The core cannot
// import package fmtx to name that interface, so package fmtx sets these
// variables as it initializes. No Formatter can exist before then.
package formatterhook

import (
	"reflect"

	"github.com/fmtx/fmtx/internal/localedata"
)

var (
	// Interface is the type fmtx.Formatter.
	Interface reflect.Type
	// AppendSpec calls the method of a value that implements Interface.
	AppendSpec func(formatter any, dst []byte, spec string, loc localedata.Locale) ([]byte, error)
)
