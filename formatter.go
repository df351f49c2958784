package fmtx

import (
	"reflect"

	"github.com/fmtx/fmtx/internal/base"
	"github.com/fmtx/fmtx/internal/localedata"
)

// A Formatter is a type with a mini-language of its own.
//
// AppendSpec appends the value to dst as spec says, padding included, and must
// not keep dst. An error makes the call a bad one, under the rule option. In
// [Brace], the whole specs v, +v, #v, T and w keep their usual meaning and
// never reach the method.
type Formatter interface {
	AppendSpec(dst []byte, spec Spec) ([]byte, error)
}

// A Spec is what a field asks of a [Formatter].
type Spec struct {
	text   string
	locale Locale
}

// String returns the text after the field's colon, with nested fields filled in.
func (s Spec) String() string { return s.text }

// Locale returns the locale of the call.
func (s Spec) Locale() Locale { return s.locale }

func init() {
	base.FormatterType = reflect.TypeFor[Formatter]()
	base.AppendSpec = func(formatter any, dst []byte, spec string, loc localedata.Locale) ([]byte, error) {
		return formatter.(Formatter).AppendSpec(dst, Spec{spec, Locale(loc)})
	}
}
