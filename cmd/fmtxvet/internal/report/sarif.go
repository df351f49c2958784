package report

import (
	"encoding/json"
	"io"
	"net/url"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// A Tool is what a SARIF log says of the program that wrote it.
type Tool struct {
	Name, Version string
	RulesPage     string // a URL with an anchor for each rule
	Rules         []formatcore.Rule
}

// These types are the parts of SARIF 2.1.0 that a log uses.
type (
	sarifLog struct {
		Schema  string     `json:"$schema"`
		Version string     `json:"version"`
		Runs    []sarifRun `json:"runs"`
	}
	sarifRun struct {
		Tool struct {
			Driver sarifDriver `json:"driver"`
		} `json:"tool"`
		ColumnKind string        `json:"columnKind"`
		Results    []sarifResult `json:"results"`
	}
	sarifDriver struct {
		Name           string      `json:"name"`
		Version        string      `json:"version"`
		InformationURI string      `json:"informationUri"`
		Rules          []sarifRule `json:"rules"`
	}
	sarifRule struct {
		ID                   string    `json:"id"`
		ShortDescription     sarifText `json:"shortDescription"`
		FullDescription      sarifText `json:"fullDescription"`
		Help                 sarifText `json:"help"`
		HelpURI              string    `json:"helpUri"`
		DefaultConfiguration struct {
			Level string `json:"level"`
		} `json:"defaultConfiguration"`
	}
	sarifResult struct {
		RuleID           string          `json:"ruleId"`
		RuleIndex        int             `json:"ruleIndex"`
		Level            string          `json:"level"`
		Message          sarifText       `json:"message"`
		Locations        []sarifLocation `json:"locations"`
		RelatedLocations []sarifLocation `json:"relatedLocations,omitempty"`
	}
	sarifLocation struct {
		PhysicalLocation struct {
			ArtifactLocation struct {
				URI string `json:"uri"`
			} `json:"artifactLocation"`
			Region sarifRegion `json:"region"`
		} `json:"physicalLocation"`
		Message sarifText `json:"message,omitzero"`
	}
	sarifRegion struct {
		StartLine   int `json:"startLine"`
		StartColumn int `json:"startColumn"`
		EndLine     int `json:"endLine,omitempty"`
		EndColumn   int `json:"endColumn,omitempty"`
	}
	sarifText struct {
		Text string `json:"text"`
	}
)

// SARIF writes the findings as a SARIF 2.1.0 log.
func SARIF(w io.Writer, findings []Finding, sources *Sources, tool Tool) error {
	run := sarifRun{ColumnKind: "unicodeCodePoints", Results: []sarifResult{}}
	run.Tool.Driver = sarifDriver{Name: tool.Name, Version: tool.Version, InformationURI: tool.RulesPage}
	for _, r := range tool.Rules {
		described := sarifRule{
			ID: r.Name, ShortDescription: plainText(r.Description), HelpURI: tool.RulesPage + "#" + r.Name,
			FullDescription: plainText(r.Description),
			Help:            plainText(helpFor(r)),
		}
		described.DefaultConfiguration.Level = r.Severity
		run.Tool.Driver.Rules = append(run.Tool.Driver.Rules, described)
	}
	for _, f := range findings {
		result := sarifResult{
			RuleID: f.Rule.Name, RuleIndex: slices.Index(tool.Rules, f.Rule), Level: f.Rule.Severity,
			Message: plainText(f.Message), Locations: []sarifLocation{sources.location(Label{Span: f.Span})},
		}
		for _, label := range f.Related {
			result.RelatedLocations = append(result.RelatedLocations, sources.location(label))
		}
		run.Results = append(run.Results, result)
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(sarifLog{"https://json.schemastore.org/sarif-2.1.0.json", "2.1.0", []sarifRun{run}})
}

// plainText escapes what SARIF would read as a placeholder, such as {0}, or as a link.
func plainText(s string) sarifText {
	s = strings.NewReplacer("{", "{{", "}", "}}").Replace(Printable(s, true))
	if strings.Contains(s, "](") {
		s = strings.NewReplacer("[", `\[`, "]", `\]`).Replace(s)
	}
	return sarifText{s}
}

func (s *Sources) location(label Label) (l sarifLocation) {
	l.Message = plainText(label.Text)
	l.PhysicalLocation.ArtifactLocation.URI = (&url.URL{Path: s.Relative(label.File)}).String()
	region := &l.PhysicalLocation.Region
	region.StartLine = label.Line
	region.StartColumn = s.characterColumn(label.File, label.Line, label.Column)
	if label.EndLine > 0 {
		region.EndLine = label.EndLine
		region.EndColumn = s.characterColumn(label.File, label.EndLine, label.EndColumn)
	}
	return l
}

func helpFor(r formatcore.Rule) string {
	paragraphs := []string{r.Description}
	for _, example := range rule.Examples(r) {
		paragraphs = append(paragraphs, example.Title+":\n"+example.Code)
	}
	return strings.Join(paragraphs, "\n\n")
}
