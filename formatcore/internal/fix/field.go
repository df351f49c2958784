package fix

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/fmtx/fmtx/formatcore/internal/rules"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// fieldFix returns the repair that cures a finding or, if that would be a
// guess, advice. It returns neither if it knows no cure.
func fieldFix(call *rules.Call, finding rules.Finding, all []rules.Finding) (fix *Fix, advice string) {
	cure := func(text string) *Fix {
		edit := leastEdit(call.Format.Source, finding.Start, finding.End, text)
		return &Fix{Message: "Change to " + text, Edits: []Edit{edit}}
	}
	fails := func(text string) bool { return !cure(text).cures(finding.Rule, call, all) }
	repairs := slices.DeleteFunc(slices.Clone(finding.Repairs), fails)
	cures := repairs
	if len(repairs) == 0 {
		cures = slices.DeleteFunc(slices.Clone(finding.Guesses), fails)
	}
	cures = slices.Compact(cures)
	if len(cures) == 0 {
		return nil, ""
	}
	if other, found := swapPartner(call, finding, all); found {
		return nil, "it may have changed places with " + call.Subject(other).Name
	}
	if len(repairs) == 1 && !mayHaveWrongArg(finding, all) {
		return cure(repairs[0]), ""
	}
	return nil, excerpt.OneLine(excerpt.Clip(strings.Join(cures, " or "))) + " would fit, if that is what is meant"
}

// leastEdit leaves alone what a replacement shares with the old text, so that
// a tool need not spell those characters anew.
func leastEdit(format string, start, end int, text string) Edit {
	for start < end {
		_, size := utf8.DecodeRuneInString(format[start:end])
		rest, shared := strings.CutPrefix(text, format[start:start+size])
		if !shared {
			break
		}
		start += size
		text = rest
	}
	for start < end {
		_, size := utf8.DecodeLastRuneInString(format[start:end])
		rest, shared := strings.CutSuffix(text, format[end-size:end])
		if !shared {
			break
		}
		end -= size
		text = rest
	}
	return Edit{start, end, text}
}
