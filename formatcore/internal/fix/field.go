package fix

import (
	"strings"
	"unicode/utf8"

	"github.com/fmtx/fmtx/formatcore/internal/rules"
)

// fieldFix returns the first repair of a finding that cures it, or nil.
func fieldFix(call *rules.Call, finding rules.Finding, all []rules.Finding) *Fix {
	for _, repair := range finding.Repairs {
		edit := leastEdit(call.Format.Source, finding.Start, finding.End, repair)
		fix := &Fix{Message: "Change to " + repair, Edits: []Edit{edit}}
		if fix.cures(finding.Rule, call, all) {
			return fix
		}
	}
	return nil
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
