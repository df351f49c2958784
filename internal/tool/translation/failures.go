package translation

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// failures returns the faults for which a translation could not be formatted.
func (c *checker) failures(translated *text) []Finding {
	var findings []Finding
	if c.call != nil {
		findings = c.callErrors(translated)
	} else {
		findings = c.malformed(translated)
	}
	if len(findings) > 0 || !c.isValid() {
		return findings
	}
	findings = c.unknownFields(translated)
	if c.call == nil {
		findings = append(findings, c.misfits(translated)...)
	}
	return findings
}

// errorsOf returns the findings on a call that would make it fail.
func errorsOf(f *formatcore.Format, call formatcore.Call) []formatcore.Finding {
	call.Skip = func(name string) bool { return !rule.IsError(name) }
	return f.Check(call)
}

// An errorKind is the same for an error of a message and that error in its translation.
type errorKind struct {
	rule      string
	arg       argument
	malformed bool
}

func (t *text) kindOf(e formatcore.Finding) errorKind {
	f, wellFormed := t.fieldAt(e.Start)
	return errorKind{e.Rule, f.arg, !wellFormed}
}

// callErrors leaves out the errors that the message has too, since they are not the translator's.
func (c *checker) callErrors(translated *text) []Finding {
	errs := errorsOf(translated.core, *c.call)
	if len(errs) == 0 {
		return nil
	}
	inherited := map[errorKind]bool{}
	for _, message := range []*text{c.singular, c.plural} {
		for _, e := range errorsOf(message.core, *c.call) {
			inherited[message.kindOf(e)] = true
		}
	}
	var findings []Finding
	for _, e := range errs {
		if !inherited[translated.kindOf(e)] {
			findings = append(findings, c.failure(translated, e))
		}
	}
	return findings
}

// malformed returns the first fault that a translation has whatever the arguments are.
func (c *checker) malformed(translated *text) []Finding {
	if translated.fault == "" {
		return nil
	}
	if translated.core == nil {
		message := translated.fault
		if len(translated.fields) == 0 && len(c.plural.fields) == 1 {
			// Here the sign was meant to start a field, so advice to escape it would mislead.
			message, _, _ = strings.Cut(message, "; write ")
			message += fmt.Sprintf("; the message has %s", c.plural.fields[0])
		}
		return []Finding{{Rule: "syntax", Message: message}}
	}
	for _, e := range errorsOf(translated.core, formatcore.Call{Open: true}) {
		return []Finding{c.failure(translated, e)}
	}
	return nil
}

// failure words an error, and names the field of the message that the faulty one stands for if that is plain.
func (c *checker) failure(translated *text, e formatcore.Finding) Finding {
	f, wellFormed := translated.fieldAt(e.Start)
	originals := c.plural.shown(f.arg)
	if !wellFormed || len(originals) == 0 {
		originals = c.plural.missingFrom(translated)
	}
	if len(originals) != 1 {
		return Finding{Rule: e.Rule, Message: e.Message}
	}
	// Here the brace was meant to open a field, so this advice would mislead.
	message := strings.TrimSuffix(e.Message, "; write {{ for a literal brace")
	if strings.HasSuffix(message, "?") {
		return Finding{Rule: e.Rule, Message: fmt.Sprintf("%s The message has %s", message, originals[0])}
	}
	return Finding{Rule: e.Rule, Message: fmt.Sprintf("%s; the message has %s", message, originals[0])}
}

// unknownFields reports the fields whose arguments neither the message nor the call is known to have.
func (c *checker) unknownFields(translated *text) []Finding {
	unknown := slices.DeleteFunc(translated.missingFrom(c.plural), func(f field) bool {
		isPassed := c.call != nil && f.arg.name == "" && f.arg.index < len(c.call.Args)
		return isPassed || c.singular.uses(f.arg)
	})
	missing := c.plural.missingFrom(translated)
	var findings []Finding
	for _, f := range unknown {
		if c.call == nil && len(missing) == 0 && f.Name == "" && f.Path == "" && f.Index < c.leastArgs() {
			continue
		}
		message := fmt.Sprintf("field %s is not in the message", f)
		if f.Name == "" && f.Path == "" {
			message = fmt.Sprintf("field %s takes the %s argument, which the message does not use", f, ordinal(f.Index+1))
		}
		switch {
		case len(missing) == 0:
			message += "; remove it"
		case len(missing) == 1 && len(unknown) == 1:
			message += fmt.Sprintf("; write %s", missing[0])
		}
		findings = append(findings, Finding{Rule: "arg-missing", Message: message})
	}
	return findings
}

// leastArgs returns how many positional arguments any call of the message must have.
func (c *checker) leastArgs() int {
	var least int
	if c.language == Brace {
		least = max(len(c.singular.args), len(c.plural.args))
	}
	for _, arg := range slices.Concat(c.singular.args, c.plural.args) {
		if arg.name == "" {
			least = max(least, arg.index+1)
		}
	}
	return least
}

func ordinal(n int) string {
	suffix := "th"
	if last := n % 10; last >= 1 && last <= 3 && n%100/10 != 1 {
		suffix = []string{"st", "nd", "rd"}[last-1]
	}
	return fmt.Sprint(n, suffix)
}
