package catalog

import (
	"errors"
	"io"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/base"
)

// A Printer formats messages, which are Brace formats, in a user's languages. It is safe for concurrent use.
// A nil or zero Printer prints the source messages in the zero Locale.
type Printer struct {
	// catalog and order are both nil or both set.
	catalog  *Catalog
	order    []int // the indexes of the languages to search, most wanted first
	context  string
	messages table // of that context
	locale   fmtx.Locale
}

// Locale returns the locale in which p writes numbers and dates.
func (p *Printer) Locale() fmtx.Locale {
	if p == nil {
		return fmtx.Locale{}
	}
	return p.locale
}

func (p *Printer) coreLocale() formatcore.Locale { return formatcore.Locale(p.Locale()) }

// Context returns a printer like p for the messages whose msgctxt is name. An empty name is no context.
func (p *Printer) Context(name string) *Printer {
	var within Printer
	if p != nil && p.catalog != nil {
		within = *p
		within.context, within.messages = name, p.catalog.contexts[name]
	}
	return &within
}

// find returns the most wanted translation of message. If there is none, it tells the hook and returns nil.
func (p *Printer) find(message string) *translation {
	if p == nil {
		return nil
	}
	byLanguage := p.messages[message]
	for _, i := range p.order {
		if i < len(byLanguage) && byLanguage[i] != nil {
			return byLanguage[i]
		}
	}
	p.reportMissing(message)
	return nil
}

// Format is like [fmtx.Format] with the translation of message.
func (p *Printer) Format(message string, args ...any) string {
	if t := p.find(message); t != nil {
		text, err := t.forms[0].format().Text(args, p.coreLocale())
		if err == nil {
			return text
		}
		p.report(message, t, t.forms[0].Line, err)
	}
	text, _ := prepare(message).Text(args, p.coreLocale())
	return text
}

// Plural is like [Printer.Format] with the form that the translation's language uses for n. The sign
// of n is ignored. Without a translation, the form is singular if n is 1, and otherwise plural.
//
// n only picks the form. To show it, pass it among args too.
func (p *Printer) Plural(n int, singular, plural string, args ...any) string {
	if t := p.find(singular); t != nil {
		var text string
		f, err := t.formFor(n)
		if err == nil {
			text, err = f.format().Text(args, p.coreLocale())
		}
		if err == nil {
			return text
		}
		p.report(singular, t, f.Line, err)
	}
	source := plural
	if isOne(n) {
		source = singular
	}
	text, _ := prepare(source).Text(args, p.coreLocale())
	return text
}

// Appendf is like [fmtx.Appendf] with the translation of message.
func (p *Printer) Appendf(dst []byte, message string, args ...any) []byte {
	if translated, ok := p.appendTranslation(dst, message, args); ok {
		return translated
	}
	dst, _ = prepare(message).Append(dst, args, p.coreLocale())
	return dst
}

// appendTranslation reports false if message must fall back.
func (p *Printer) appendTranslation(dst []byte, message string, args []any) ([]byte, bool) {
	t := p.find(message)
	if t == nil {
		return nil, false
	}
	dst, err := t.forms[0].format().Append(dst, args, p.coreLocale())
	if err != nil {
		p.report(message, t, t.forms[0].Line, err)
	}
	return dst, err == nil
}

// scratches hold a translation until it is known to have worked. A longer text outgrows its scratch, and is not kept.
var scratches = sync.Pool{New: func() any { return new([4096]byte) }}

// Fprintf is like [fmtx.Fprintf] with the translation of message. It writes once, and
// nothing of a translation that fails, which is no error.
func (p *Printer) Fprintf(w io.Writer, message string, args ...any) (int, error) {
	scratch := scratches.Get().(*[4096]byte)
	defer scratches.Put(scratch)
	text, ok := p.appendTranslation(scratch[:0], message, args)
	if !ok || w == nil {
		return prepare(message).Print(w, args, p.coreLocale(), "")
	}
	n, err := w.Write(text)
	if err == nil && n < len(text) {
		err = io.ErrShortWrite
	}
	return n, err
}

var errLostWrap = errors.New("the translation does not wrap every error that the message wraps with {:w}")

// Errorf is like [fmtx.Errorf] with the translation of message. A translation that does not wrap
// every error that message wraps falls back too, since it would change what errors.Is finds.
func (p *Printer) Errorf(message string, args ...any) error {
	if t := p.find(message); t != nil {
		made, err := t.forms[0].format().NewError(args, p.coreLocale())
		if err == nil && p.losesWrap(made, message, args) {
			err = errLostWrap
		}
		if err == nil {
			return made
		}
		p.report(message, t, t.forms[0].Line, err)
	}
	made, _ := prepare(message).NewError(args, p.coreLocale())
	return made
}

// losesWrap reports whether made fails to wrap an error that message would.
func (p *Printer) losesWrap(made error, message string, args []any) bool {
	// Every field that wraps ends in "w}", so a sound translation seldom needs the message to be rendered.
	fields, wrapped := strings.Count(message, "w}"), len(wrappedBy(made))
	if fields == 0 || wrapped >= fields && wrapped >= countErrors(args) {
		return false
	}
	source, _ := prepare(message).NewError(args, p.coreLocale())
	return wrapped < len(wrappedBy(source)) || slices.ContainsFunc(wrappedBy(source), func(err error) bool {
		return reflect.ValueOf(err).Comparable() && !errors.Is(made, err)
	})
}

func countErrors(args []any) (count int) {
	for _, arg := range args {
		if named, ok := arg.(fmtx.NamedArg); ok {
			_, arg = base.Named(named).Parts()
		}
		if _, ok := arg.(error); ok {
			count++
		}
	}
	return count
}

func wrappedBy(err error) []error {
	switch err := err.(type) { //nolint:errorlint // Only the outermost error is of interest.
	case interface{ Unwrap() error }:
		return []error{err.Unwrap()}
	case interface{ Unwrap() []error }:
		return err.Unwrap()
	}
	return nil
}
