package driver

import (
	"cmp"
	"go/token"
	"os"
	"slices"

	"github.com/fmtx/fmtx/internal/tool/finding"
	"github.com/fmtx/fmtx/internal/tool/rewrite"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// A Result is that of one run.
type Result struct {
	// Packages are the named ones and their variants for tests, each after its imports.
	Packages []Package
	// Errors say what keeps some package from compiling, and Failures why one could not be analyzed.
	Errors   []string
	Failures []error
	// Broken are the paths of the packages that have such errors.
	Broken []string
	// UnmatchedFuncs are the names in the flag -funcs that mean nothing.
	UnmatchedFuncs []string
	// Explanations answer the flag -why, each once.
	Explanations []string
	// Modules are the directories of the modules that can be edited, and Files the sources in them that were used.
	Modules, Files []string

	overlay map[string]string
}

// ReadFile returns a file as the run has seen it, which an overlay may have replaced.
func (r *Result) ReadFile(path string) ([]byte, error) {
	return os.ReadFile(cmp.Or(r.overlay[path], path))
}

// A Package has what was found in one.
type Package struct {
	ID       string
	Findings []Finding
	Messages []Message

	files []string
}

// A Span is a piece of a file. Its end may be invalid.
type Span struct{ Start, End token.Position }

// A Finding is a diagnostic with its positions worked out.
type Finding struct {
	Span
	Rule    string
	Message string // it starts with the rule
	Notes   []Note
	Chain   string
	Fix     *Fix
}

// A Note says what a piece of code has to do with a finding.
type Note struct {
	Span
	Message string
	// Place stands for the span until the run has found its file.
	Place finding.Place
}

// A Fix is the edits that mend a finding.
type Fix struct {
	Message string
	Edits   []rewrite.Edit
	// IsInGeneratedFile means that it is not to be made.
	IsInGeneratedFile bool
}

// A Message is one that is translated.
type Message struct {
	finding.Message
	// At is the start of its call, and InFile the same without regard to //line directives.
	At, InFile token.Position
}

func (r *Result) addSources(u *unit) {
	r.Files = slices.Concat(r.Files, u.GoFiles, u.OtherFiles, u.EmbedFiles, u.IgnoredFiles)
	if u.Module != nil && u.Module.Dir != "" && !slices.Contains(r.Modules, u.Module.Dir) {
		r.Modules = append(r.Modules, u.Module.Dir)
	}
}

type complaint struct {
	Span
	message string
}

// withdrawDisputed withdraws a fix, and the finding of an unused //fmtx:ignore, unless
// every analysis of its file agrees. A package is analyzed with and without its
// tests, and a test that gives a type a method may hide a finding from one of the two.
func (r *Result) withdrawDisputed() {
	analyses, complaints := map[string]int{}, map[complaint]int{}
	for _, pkg := range r.Packages {
		for _, file := range pkg.files {
			analyses[file]++
		}
		for _, f := range pkg.Findings {
			complaints[complaint{f.Span, f.Message}]++
		}
	}
	isDisputed := func(f Finding) bool { return complaints[complaint{f.Span, f.Message}] < analyses[f.Start.Filename] }
	for i := range r.Packages {
		pkg := &r.Packages[i]
		pkg.Findings = slices.DeleteFunc(pkg.Findings, func(f Finding) bool { return f.Rule == rule.UnusedIgnore && isDisputed(f) })
		for j, f := range pkg.Findings {
			if isDisputed(f) {
				pkg.Findings[j].Fix = nil
			}
		}
	}
}

// Findings returns each finding once, in the order of the packages. A file that is part
// of a package and of its tests is analyzed twice.
func (r *Result) Findings() (all []Finding) {
	seen := map[complaint]bool{}
	for _, pkg := range r.Packages {
		for _, f := range pkg.Findings {
			if key := (complaint{f.Span, f.Message}); !seen[key] {
				seen[key] = true
				all = append(all, f)
			}
		}
	}
	return all
}

// Sorted returns each finding once, in the order of their places.
func (r *Result) Sorted() []Finding {
	return slices.SortedStableFunc(slices.Values(r.Findings()), func(a, b Finding) int {
		return cmp.Or(cmp.Compare(a.Start.Filename, b.Start.Filename), a.Start.Line-b.Start.Line, a.Start.Column-b.Start.Column, cmp.Compare(a.Message, b.Message))
	})
}
