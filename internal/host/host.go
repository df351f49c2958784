// Package host holds what packages fmtx, locale, formatcore and analyzer must share
// without exporting it.
package host

import "reflect"

// Path is the import path of package fmtx.
const Path = "github.com/fmtx/fmtx"

// Named is an argument with a name.
type Named struct {
	name  string
	value any
}

// NewNamed names a value. A value that has a name already is renamed.
func NewNamed(name string, value any) Named {
	if inner, ok := value.(Named); ok {
		value = inner.value
	}
	return Named{name, value}
}

// Unname returns the name and value of a [Named], and any other argument as it is.
func Unname(arg any) (name string, value any) {
	if n, ok := arg.(Named); ok {
		return n.name, n.value
	}
	return "", arg
}

// Package fmtx sets these as it initializes, because the core cannot import
// it to name fmtx.Formatter. No Formatter can exist before then.
var (
	FormatterType reflect.Type
	AppendSpec    func(formatter any, dst []byte, spec string, loc Locale) ([]byte, error)
)

// NoDialect is the dialect of a Template that was never compiled.
const NoDialect = 255
