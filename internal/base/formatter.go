package base

import (
	"reflect"

	"github.com/fmtx/fmtx/internal/localedata"
)

// These let the core call a fmtx.Formatter. The core cannot import package fmtx to name that
// interface, so package fmtx sets them as it initializes. No Formatter can exist before then.
var (
	// FormatterType is the type fmtx.Formatter.
	FormatterType reflect.Type
	// AppendSpec calls the method of a value that implements FormatterType.
	AppendSpec func(formatter any, dst []byte, spec string, loc localedata.Locale) ([]byte, error)
)
