package report

import (
	"cmp"
	"fmt"
	"io"
	"strings"
)

// GitHub writes each finding as an annotation of a GitHub Actions workflow.
func GitHub(w io.Writer, findings []Finding, sources *Sources) error {
	data := strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	property := strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
	var b strings.Builder
	for _, f := range findings {
		level := cmp.Or(map[string]string{"note": "notice"}[f.Rule.Severity], f.Rule.Severity)
		fmt.Fprintf(&b, "::%s file=%s,line=%d,col=%d", level, property.Replace(Printable(sources.Relative(f.File), true)),
			f.Line, sources.characterColumn(f.File, f.Line, f.Column))
		if f.EndLine == f.Line {
			fmt.Fprintf(&b, ",endColumn=%d", sources.characterColumn(f.File, f.EndLine, f.EndColumn))
		}
		fmt.Fprintf(&b, ",title=%s::%s\n", f.Rule.Name, data.Replace(Printable(f.Rule.Name+": "+f.Message, true)))
	}
	_, err := io.WriteString(w, b.String())
	return err
}
