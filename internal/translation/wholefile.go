package translation

import (
	"path"
	"path/filepath"

	"github.com/fmtx/fmtx/internal/cataloglanguage"
	"github.com/fmtx/fmtx/internal/gettext"
)

// CheckFile returns the faults of a catalogue that have nothing to do with formats. A file without any can be loaded.
func CheckFile(file *gettext.File) (findings []Finding) {
	name, _ := filepath.Abs(file.Name) // The directories above may tell the language.
	if _, err := cataloglanguage.OfFile(filepath.ToSlash(name), file.Language); err != nil && path.Ext(file.Name) != ".pot" {
		findings = append(findings, Finding{Line: 1, Rule: "unreadable", Message: err.Error()})
	}
	for _, fault := range file.Faults() {
		if fault.Entry == nil || !IsIgnored(fault.Entry) {
			findings = append(findings, Finding{Line: fault.Line, Rule: lossRule, Message: fault.Message})
		}
	}
	return findings
}
