package formatcore

import "github.com/fmtx/fmtx/formatcore/internal/rules"

// A Rule describes one kind of [Finding].
type Rule struct {
	Name string
	// Severity is "error" if the call fails at run time, "warning" if it probably does not
	// do what was meant, and "note" if the finding is about the check itself.
	Severity    string
	Description string
	// Example is Go code that has such a finding, usually followed by the corrected code.
	Example string
}

// Rules returns the rules that [Format.Check] reports under.
func Rules() []Rule {
	severities := [...]string{rules.Error: "error", rules.Warning: "warning", rules.Note: "note"}
	var all []Rule
	for _, r := range rules.All() {
		all = append(all, Rule{Name: r.Name, Severity: severities[r.Severity], Description: r.Description, Example: r.Example})
	}
	return all
}
