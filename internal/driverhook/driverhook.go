// Package driverhook joins the analyzer and fmtxvet's own driver, without either
// exporting what only the other needs. The defaults are safe under any driver.
package driverhook

import (
	"go/types"
	"iter"

	"github.com/fmtx/fmtx/formatcore"
)

// The driver sets these before it runs the analyzer.
var (
	// ShowsAnyFile means that a finding may lie in a file that is not Go code.
	// golangci-lint and gopls would drop it.
	ShowsAnyFile bool
	// WantsRelated asks for the places that a finding is about as related
	// information. Other drivers would print each as if it were a finding.
	WantsRelated bool
)

// The analyzer sets these as it initializes.
var (
	// Rules returns the table of rules.
	Rules func() []formatcore.Rule
	// LookupRule returns the rule with a name, or an error that lists the rules.
	LookupRule func(name string) (formatcore.Rule, error)
	// UnmatchedFuncs returns the names in the flag -funcs that mean none of some objects.
	UnmatchedFuncs func(iter.Seq[types.Object]) []string
)
