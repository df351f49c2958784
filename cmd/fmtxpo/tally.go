package main

import (
	"fmt"
	"strings"
)

// A skipReason tells why the format of an entry is not checked.
type skipReason int

const (
	plainText skipReason = iota
	invalidMessage
	unsureMessage
	otherLanguage
	silenced
)

var skipReasons = [...]string{
	plainText:      "without fields",
	invalidMessage: "whose message is not a valid format",
	unsureMessage:  "whose % may be prose, a date or an unflagged language",
	otherLanguage:  "in another format language",
	silenced:       "turned off by a flag",
}

// A tally counts the translated entries of a run.
type tally struct {
	checked int
	skipped [len(skipReasons)]int
}

func (t *tally) String() string {
	summary := fmt.Sprintf("checked %d entries", t.checked)
	switch t.checked {
	case 0:
		summary = "no entry could be checked"
	case 1:
		summary = "checked 1 entry"
	}
	var total int
	var reasons []string
	for reason, n := range t.skipped {
		if n > 0 {
			total += n
			reasons = append(reasons, fmt.Sprint(n, " ", skipReasons[reason]))
		}
	}
	switch {
	case total > 0:
		return fmt.Sprintf("%s; skipped %d: %s", summary, total, strings.Join(reasons, "; "))
	case t.checked == 0:
		return summary + ": found no whole translation that is not fuzzy or obsolete"
	}
	return summary + "; skipped none"
}
