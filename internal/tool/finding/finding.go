// Package finding defines the analyzer's result. The analyzer reports in a way that
// every driver can show, and its result has the details that only our own can use.
package finding

import (
	"go/token"

	"golang.org/x/tools/go/analysis"
)

// A Result is that of the analyzer on one package.
type Result struct {
	Findings []Finding // all that it has reported
	// Silenced are those that //nolint:fmtx has kept from being reported.
	Silenced []analysis.Diagnostic
	Messages []Message
	// Failures describe each panic in the check of a call. Such a call has a finding too.
	Failures []string
	// Explanations answer the flag -why.
	Explanations []string
}

// A Finding is a diagnostic with its details.
type Finding struct {
	analysis.Diagnostic
	// Notes are the places that it is about. Most drivers would print each as if it were a finding.
	Notes []Note
	// Chain leads from the callee to the function that formats, as in "Warnf → emit → log.Printf". It may be empty.
	Chain string
	// InCatalog, if not nil, is where it truly lies. golangci-lint and gopls would drop a finding outside Go code.
	InCatalog *CatalogLine
}

// A Note says what a piece of code has to do with a finding. It has either positions or a place.
type Note struct {
	Pos, End token.Pos
	Place    Place
	Name     string // what is declared at Pos, if anything
	Message  string
}

// A CatalogLine is a line of a .po or .mo file, with the message to show there.
type CatalogLine struct {
	Path    string
	Content []byte
	Line    int
	Message string
}

// FuncsMatcher is the result of the analyzer that resolves calls, as a driver sees it.
type FuncsMatcher interface {
	// MatchedFuncs returns the names in the flag -funcs that mean something in the package.
	MatchedFuncs() []string
}

// InDetail returns the diagnostic at the place where it truly lies. It adds a catalogue to the file set.
func (f Finding) InDetail(fset *token.FileSet) analysis.Diagnostic {
	d := f.Diagnostic
	if c := f.InCatalog; c != nil {
		file := fset.AddFile(c.Path, -1, len(c.Content))
		if len(c.Content) > 0 {
			file.SetLinesForContent(c.Content)
		}
		d.Pos, d.End, d.Message = file.LineStart(min(max(c.Line, 1), file.LineCount())), token.NoPos, c.Message
	}
	return d
}
