// Package rules reads call sites and reports. It holds the one table of all
// rules: those about a format, which package formatcore checks, and those about
// Go code, each of which is a file here. No rule follows a variable.
package rules

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/resolve"
	"github.com/fmtx/fmtx/formatcore"
)

// The severities, in the order in which the rules are listed.
const (
	Error   = "error"
	Warning = "warning"
	Note    = "note"
)

// A Rule is one kind of finding, with the checks that find it in Go code.
type Rule struct {
	formatcore.Rule

	checkSite func(*Pass, *resolve.Site)
	// checkOtherCall is called for each call that does not format.
	checkOtherCall func(*Pass, inspector.Cursor)
	// checkPackage is called after all calls have been seen.
	checkPackage func(*Pass)
}

// table holds the rules that have a check here. A rule of the core's that has
// one too takes its description from the core. unusedIgnore comes last, since it
// needs to know what the others have found.
var table = []Rule{translationRule, nonConstant, unusedResult, wrapper, foreignSyntax, unchecked, version, unusedIgnore}

// All returns every rule, the errors first.
func All() []formatcore.Rule {
	all := formatcore.Rules()
	for _, rule := range table {
		if rule.Description != "" {
			all = append(all, rule.Rule)
		}
	}
	order := []string{Error, Warning, Note}
	slices.SortStableFunc(all, func(a, b formatcore.Rule) int {
		return slices.Index(order, a.Severity) - slices.Index(order, b.Severity)
	})
	return all
}

// Lookup returns the rule with a name, or an error that lists the rules.
func Lookup(name string) (formatcore.Rule, error) {
	var names []string
	for _, rule := range All() {
		if rule.Name == name {
			return rule, nil
		}
		names = append(names, rule.Name)
	}
	return formatcore.Rule{}, fmt.Errorf("unknown rule %q; the rules are %s", name, strings.Join(names, ", "))
}

// A List is the value of a flag that names rules, joined by commas.
type List []string

// String implements [flag.Value].
func (l *List) String() string { return strings.Join(*l, ",") }

// Set implements [flag.Value].
func (l *List) Set(s string) error {
	names := strings.FieldsFunc(s, func(c rune) bool { return c == ',' || c == ' ' })
	for _, name := range names {
		if _, err := Lookup(name); err != nil {
			return err
		}
	}
	*l = names
	return nil
}
