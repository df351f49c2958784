package report

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/fmtx/fmtx/internal/tool/driver"
)

// This file has the two forms that the standard drivers of go/analysis print, and that scripts rely on.

// Plain returns a line for each finding. Unless contextLines is negative, its source follows with so many lines around it.
func Plain(findings []driver.Finding, sources *Sources, contextLines int) string {
	var b strings.Builder
	for _, f := range findings {
		fmt.Fprintf(&b, "%s: %s\n", f.Start, f.Message)
		if contextLines < 0 {
			continue
		}
		content, _ := sources.ReadFile(f.Start.Filename)
		lines := strings.Split(string(content), "\n")
		for i := max(f.Start.Line-contextLines, 1); i <= min(max(f.Start.Line, f.End.Line)+contextLines, len(lines)); i++ {
			fmt.Fprintf(&b, "%d\t%s\n", i, lines[i-1])
		}
	}
	return b.String()
}

type (
	jsonFinding struct {
		Category string    `json:"category"`
		Start    string    `json:"posn"`
		End      string    `json:"end"`
		Message  string    `json:"message"`
		Fixes    []jsonFix `json:"suggested_fixes,omitempty"`
	}
	jsonFix struct {
		Message string     `json:"message"`
		Edits   []jsonEdit `json:"edits"`
	}
	jsonEdit struct {
		File  string `json:"filename"`
		Start int    `json:"start"`
		End   int    `json:"end"`
		Text  string `json:"new"`
	}
)

// JSON writes the findings by package and analyzer, as go vet -json does.
func JSON(w io.Writer, result *driver.Result, analyzer string) error {
	tree := map[string]map[string][]jsonFinding{}
	for _, pkg := range result.Packages {
		var all []jsonFinding
		for _, f := range pkg.Findings {
			converted := jsonFinding{Category: f.Rule, Start: f.Start.String(), End: cmp.Or(f.End, f.Start).String(), Message: f.Message}
			if f.Fix != nil {
				converted.Fixes = []jsonFix{{Message: f.Fix.Message}}
				for _, e := range f.Fix.Edits {
					converted.Fixes[0].Edits = append(converted.Fixes[0].Edits, jsonEdit{e.File, e.Start, e.End, e.Text})
				}
			}
			all = append(all, converted)
		}
		if all != nil {
			tree[pkg.ID] = map[string][]jsonFinding{analyzer: all}
		}
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "\t")
	return encoder.Encode(tree)
}
