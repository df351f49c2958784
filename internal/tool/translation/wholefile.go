package translation

import (
	"fmt"
	"path"
	"path/filepath"

	"github.com/fmtx/fmtx/internal/gettext"
)

// CheckFile returns the faults of a catalogue that have nothing to do with formats. A file without any can be loaded.
func CheckFile(file *gettext.File) (findings []Finding) {
	name := filepath.ToSlash(file.Name)
	if _, err := gettext.LanguageOfFile(name, file.Language); err != nil && path.Ext(name) != ".pot" {
		findings = append(findings, Finding{Line: 1, Rule: "unreadable", Message: err.Error()})
	}
	if gettext.NameContradictsHeader(name, file.Language) {
		message := fmt.Sprintf("the file's name is that of another language than the header's %.60q, whose users would get this text", file.Language)
		findings = append(findings, Finding{Line: 1, Rule: lossRule, Message: message})
	}
	for _, fault := range file.Faults() {
		if fault.Entry == nil || !IsIgnored(fault.Entry) {
			findings = append(findings, Finding{Line: fault.Line, Rule: lossRule, Message: fault.Message})
		}
	}
	return findings
}
