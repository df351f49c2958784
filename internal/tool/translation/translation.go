// Package translation holds a translation against its message, and against the
// arguments of a call if there is one. The analyzer and fmtxpo share it.
package translation

import (
	"slices"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/gettext"
	"github.com/fmtx/fmtx/internal/tool/foreign"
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

// CheckCall returns the faults of an entry's forms as Brace formats of a call, in their order.
// isCount is nil if it is not known which arguments hold the count of a plural.
func CheckCall(file *gettext.File, entry *gettext.Entry, call *formatcore.Call, isCount func(arg int) bool) []Finding {
	c := &checker{file: file, entry: entry, language: Brace, call: call, isCount: isCount}
	c.parseMessages()
	return checkForms(entry, []*checker{c})
}

// Check returns the faults of an entry's forms, in their order. The message stands for the arguments.
//
// The languages are those that the entry may be in, the likeliest first, and a form is wrong only if it is
// wrong in all in which the message is valid. Check reports false if there is no such language.
func Check(file *gettext.File, entry *gettext.Entry, languages ...Language) ([]Finding, bool) {
	var readings []*checker
	for _, language := range languages {
		c := &checker{file: file, entry: entry, language: language}
		if c.parseMessages(); c.isValid() && (len(readings) == 0 || !c.hasOwnSpec()) {
			readings = append(readings, c)
		}
	}
	return checkForms(entry, readings), len(readings) > 0
}

func checkForms(entry *gettext.Entry, readings []*checker) []Finding {
	var findings []Finding
	for i, form := range entry.Forms {
		if form.Text == "" {
			continue
		}
		for _, finding := range commonFaults(readings, i, form.Text) {
			finding.Line = form.Line
			if !slices.Contains(findings, finding) {
				findings = append(findings, finding)
			}
		}
	}
	return findings
}

// commonFaults returns nothing if any reading finds a form right. Otherwise it
// returns the findings of the first reading, or of the first kind of printf in which the form is well formed.
func commonFaults(readings []*checker, form int, source string) []Finding {
	var best []Finding
	var isWellFormed bool
	for _, c := range readings {
		translated := c.parse(source)
		findings := c.checkForm(form, translated)
		if len(findings) == 0 {
			return nil
		}
		if best == nil || !isWellFormed && translated.fault == "" && c.language.isPrintf() {
			best, isWellFormed = findings, translated.fault == "" || !c.language.isPrintf()
		}
	}
	return best
}

// A checker is the state of one reading of an entry.
type checker struct {
	file     *gettext.File
	entry    *gettext.Entry
	language Language
	call     *formatcore.Call
	isCount  func(arg int) bool
	// The two are the same for a message without a plural.
	singular, plural *text
	pluralAddsField  bool
}

func (c *checker) parseMessages() {
	c.singular = c.parse(c.entry.ID)
	if c.entry.PluralID == "" {
		c.plural = c.singular
		return
	}
	c.plural = c.parse(c.entry.PluralID)
	c.pluralAddsField = len(c.plural.missingFrom(c.singular)) > 0
}

// hasOwnSpec reports whether Python takes a spec of the message only from a type with a __format__ of
// its own. That is too unlikely to excuse a fault of another reading, as in {:.2Lf}.
func (c *checker) hasOwnSpec() bool {
	isOwn := func(f field) bool { return f.Accepts == foreign.Other }
	return c.language == PythonBrace && slices.ContainsFunc(slices.Concat(c.singular.fields, c.plural.fields), isOwn)
}

func (c *checker) isValid() bool { return c.singular.fault == "" && c.plural.fault == "" }

// checkForm reports losses only of a form that formats, because a field that
// fails is most often the one that seems to be lost.
func (c *checker) checkForm(form int, translated *text) []Finding {
	failures := c.failures(translated)
	if len(failures) > 0 || !c.isValid() {
		return failures
	}
	return c.losses(form, translated)
}
