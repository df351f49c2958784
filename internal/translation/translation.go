// Package translation holds a translation against its message, and against the
// arguments of a call if there is one. The analyzer and fmtxpo share it.
package translation

import (
	"slices"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/gettext"
)

// lossRule is the rule of a translation that formats, but loses something.
const lossRule = "translation"

// A Finding is a fault of one form of a translation.
type Finding struct {
	Line int
	// Rule is the rule under which the call would fail, or else "translation".
	Rule    string
	Message string
}

// Check returns the faults of an entry's forms, in their order.
//
// The call is nil if there is no Go code. The message then stands for the
// arguments, and one that is not valid in the dialect is passed over.
// isCount is nil if it is not known which arguments hold the count of a plural.
func Check(file *gettext.File, entry *gettext.Entry, d formatcore.Dialect, call *formatcore.Call, isCount func(arg int) bool) []Finding {
	c := checker{file: file, entry: entry, dialect: d, call: call, isCount: isCount}
	c.singular = c.parse(entry.ID)
	c.plural = c.singular
	if entry.PluralID != "" {
		c.plural = c.parse(entry.PluralID)
		c.pluralAddsField = len(c.plural.missingFrom(c.singular)) > 0
	}
	if call == nil && !c.isValid() {
		return nil
	}
	var findings []Finding
	for i, form := range entry.Forms {
		if form.Text == "" {
			continue
		}
		for _, finding := range c.checkForm(i, c.parse(form.Text)) {
			finding.Line = form.Line
			if !slices.Contains(findings, finding) {
				findings = append(findings, finding)
			}
		}
	}
	return findings
}

// A checker is the state of one [Check].
type checker struct {
	file    *gettext.File
	entry   *gettext.Entry
	dialect formatcore.Dialect
	call    *formatcore.Call
	isCount func(arg int) bool
	// The two are the same for a message without a plural.
	singular, plural *text
	pluralAddsField  bool
}

func (c *checker) isValid() bool { return c.singular.Err() == nil && c.plural.Err() == nil }

// checkForm reports losses only of a form that formats, because a field that
// fails is most often the one that seems to be lost.
func (c *checker) checkForm(form int, translated *text) []Finding {
	failures := c.failures(translated)
	if len(failures) > 0 || !c.isValid() {
		return failures
	}
	return c.losses(form, translated)
}
