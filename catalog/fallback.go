package catalog

import "errors"

// ErrMissing is the Err of a [Fallback] for a message, or a plural form, that has no translation.
var ErrMissing = errors.New("no translation")

// A Fallback tells why a source message was printed in place of its translation.
type Fallback struct {
	// Language is the tag of the catalogue's language, such as "pt-BR". For a message that no
	// catalogue has, it is the first that was searched.
	Language string
	// Context and Message are the msgctxt and msgid. For a plural, Message is the singular.
	Context, Message string
	// File and Line are the place of the msgstr, if the message has an entry.
	File string
	Line int
	// Err is [ErrMissing], or else the fault. That is a *fmtx.Error if the format failed.
	Err error
}

// OnFallback sets a function that is called each time that a printer of c, made before or after, falls
// back to a source message. A printer of the source language misses nothing. nil removes the hook.
// A message that comes from a later preference is no fallback.
//
// The hook runs in the goroutine that prints, so it must be safe for concurrent use.
func (c *Catalog) OnFallback(hook func(Fallback)) {
	if c != nil {
		c.hook.Store(&hook)
	}
}

// reportMissing tells the hook of a message that has no entry.
func (p *Printer) reportMissing(message string) {
	if p.catalog != nil && p.order[0] != sourceIndex {
		p.report(message, &translation{language: p.order[0]}, 0, ErrMissing)
	}
}

func (p *Printer) report(message string, t *translation, line int, err error) {
	if hook := p.catalog.hook.Load(); hook != nil && *hook != nil {
		(*hook)(Fallback{p.catalog.languages[t.language].name(), p.context, message, t.file, line, err})
	}
}
