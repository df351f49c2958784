package fmtx

import (
	"errors"
	"io"
	"os"

	"github.com/fmtx/fmtx/formatcore"
)

// A TemplateFor is a [Brace] format that was checked in full against T when it
// was compiled. It suits a format that a user gives in a flag or a file. It is
// safe for concurrent use, except for UnmarshalText.
//
// If T is a struct or a pointer to one, a field of the format names an exported
// field, by its fmtx tag or else its Go name, and {A.B} goes deeper. The tag
// fmtx:"-" hides a field. If T is a map with string keys, a field names a key.
// Otherwise T is the one argument. Pointers are followed, and a nil one shows
// as <nil>.
//
// The format calls no method by name, and shows no struct that has no text of
// its own, so it never reaches an unexported or hidden field.
type TemplateFor[T any] struct {
	format *formatcore.FormatFor[T] // nil if the template was never compiled
	locale formatcore.Locale
}

// CompileFor parses a format and checks it against T. It returns an [*Error] for
// every fault that the types decide. Only the values in interfaces, the keys of
// maps and faults of a value are left for the time of use.
func CompileFor[T any](format string) (*TemplateFor[T], error) {
	parsed, err := formatcore.ParseFor[T](format)
	if err != nil {
		return nil, err
	}
	return &TemplateFor[T]{format: parsed}, nil
}

// MustCompileFor is like [CompileFor], but panics with the error.
func MustCompileFor[T any](format string) *TemplateFor[T] {
	t, err := CompileFor[T](format)
	if err != nil {
		panic(err)
	}
	return t
}

func (t *TemplateFor[T]) isCompiled() bool { return t != nil && t.format != nil }

// In returns the same template in a locale.
func (t *TemplateFor[T]) In(loc Locale) *TemplateFor[T] {
	localized := &TemplateFor[T]{locale: formatcore.Locale(loc)}
	if t != nil {
		localized.format = t.format
	}
	return localized
}

// String returns the format that t was compiled from.
func (t *TemplateFor[T]) String() string {
	if !t.isCompiled() {
		return ""
	}
	return t.format.String()
}

// Format returns the formatted value, with a marker at each fault.
func (t *TemplateFor[T]) Format(value T) string {
	if !t.isCompiled() {
		return notCompiled.Format()
	}
	s, _ := t.format.Text(&value, t.locale)
	return s
}

// TryFormat returns the formatted value, or "" and an [*Error].
func (t *TemplateFor[T]) TryFormat(value T) (string, error) {
	if !t.isCompiled() {
		return notCompiled.TryFormat()
	}
	return strictly(t.format.Text(&value, t.locale))
}

// Append appends to dst what [TemplateFor.Format] returns.
func (t *TemplateFor[T]) Append(dst []byte, value T) []byte {
	if !t.isCompiled() {
		return notCompiled.Append(dst)
	}
	dst, _ = t.format.Append(dst, &value, t.locale)
	return dst
}

// Fprint writes what [TemplateFor.Format] returns to w; see [Dialect.Fprintf].
func (t *TemplateFor[T]) Fprint(w io.Writer, value T) (int, error) {
	if !t.isCompiled() {
		return notCompiled.Fprint(w)
	}
	return t.format.Print(w, &value, t.locale, "")
}

// Print is [TemplateFor.Fprint] to standard output.
func (t *TemplateFor[T]) Print(value T) (int, error) { return t.Fprint(os.Stdout, value) }

// Println is [TemplateFor.Print] with a newline at the end.
func (t *TemplateFor[T]) Println(value T) (int, error) {
	if !t.isCompiled() {
		return notCompiled.Println()
	}
	return t.format.Print(os.Stdout, &value, t.locale, "\n")
}

// MarshalText returns the format. Unlike the other methods it has a value as
// its receiver, so that an encoder finds it in a struct that it got by value.
func (t TemplateFor[T]) MarshalText() ([]byte, error) { return []byte(t.String()), nil }

// UnmarshalText compiles a format into t, which keeps its locale. If that
// fails, it returns the [*Error] and leaves t as it was.
func (t *TemplateFor[T]) UnmarshalText(text []byte) error {
	if t == nil {
		return errors.New("fmtx: UnmarshalText on a nil TemplateFor")
	}
	parsed, err := formatcore.ParseFor[T](string(text))
	if err == nil {
		t.format = parsed
	}
	return err
}
