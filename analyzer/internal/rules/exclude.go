package rules

import (
	"fmt"
	"go/ast"
	"go/token"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/internal/tool/catalogfiles"
	"github.com/fmtx/fmtx/internal/tool/finding"
)

// generatedFiles is the pattern of the flag -exclude that stands for all generated files.
const generatedFiles = "generated"

// Exclusions are the value of the flag -exclude: patterns of files and directories, from the root of their module.
type Exclusions []string

// String implements [flag.Value].
func (e *Exclusions) String() string { return strings.Join(*e, ",") }

// Set implements [flag.Value].
func (e *Exclusions) Set(s string) error {
	var patterns []string
	for pattern := range strings.SplitSeq(s, ",") {
		pattern = filepath.ToSlash(strings.TrimSpace(pattern))
		if _, err := path.Match(pattern, ""); err != nil {
			return fmt.Errorf("%q: %w", pattern, err)
		}
		if path.IsAbs(pattern) {
			return fmt.Errorf("%q is absolute, but a pattern starts at the root of the module", pattern)
		}
		if pattern != "" {
			patterns = append(patterns, pattern)
		}
	}
	*e = append(*e, patterns...)
	return nil
}

// isExcluded reports whether the flag -exclude drops a finding.
func (p *Pass) isExcluded(f finding.Finding) bool {
	if len(p.Exclude) == 0 {
		return false
	}
	name := p.Fset.Position(f.Pos).Filename
	if f.InCatalog != nil {
		name = f.InCatalog.Path
	}
	if _, isKnown := p.excluded[name]; !isKnown {
		relative, err := filepath.Rel(catalogfiles.ModuleRoot(filepath.Dir(name)), name)
		p.excluded[name] = slices.ContainsFunc(p.Exclude, func(pattern string) bool {
			if pattern == generatedFiles {
				return f.InCatalog == nil && p.isGenerated(f.Pos)
			}
			return err == nil && matchesStart(strings.Split(path.Clean(strings.TrimSuffix(pattern, "/...")), "/"), strings.Split(filepath.ToSlash(relative), "/"))
		})
	}
	return p.excluded[name]
}

// isGenerated is false for cgo's copy of a file, which is marked as generated although its source need not be.
func (p *Pass) isGenerated(pos token.Pos) bool {
	return slices.ContainsFunc(p.Files, func(file *ast.File) bool {
		return file.FileStart <= pos && pos <= file.FileEnd && ast.IsGenerated(file) && !strings.Contains(file.Comments[0].Text(), "by cmd/cgo")
	})
}

// matchesStart reports whether the elements of a pattern match a path, or a directory above it. The element ** matches any number.
func matchesStart(pattern, elements []string) bool {
	switch {
	case len(pattern) == 0 || pattern[0] == ".":
		return true
	case len(elements) == 0:
		return false
	case pattern[0] == "**":
		return matchesStart(pattern[1:], elements) || matchesStart(pattern, elements[1:])
	}
	matches, _ := path.Match(pattern[0], elements[0])
	return matches && matchesStart(pattern[1:], elements[1:])
}
