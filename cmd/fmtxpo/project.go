package main

import (
	"strings"

	"github.com/fmtx/fmtx/internal/gettext"
	"github.com/fmtx/fmtx/internal/tool/translation"
)

// verbsPerBrace is how many messages with verbs a catalogue needs for each with braces, for the braces to be prose.
const verbsPerBrace = 20

// A project is what a whole catalogue tells of the entries that have no flag.
type project struct {
	isTcl, isGo bool
	// flagsItsVerbs means that the extractor has flagged the formats of printf, so that an entry without a flag is none.
	flagsItsVerbs bool
	// bracesAreProse is true of a program in C, whose few braces are those of usage texts and patterns.
	bracesAreProse bool
	// printf has the languages that verbs may be in.
	printf reading
}

// projectOf goes by the flags of a catalogue, and by the messages whose verbs only some languages have.
func projectOf(file *gettext.File) project {
	var p project
	var hasBraceFlag, hasOtherPrintf bool
	// Python's extractors write flags, but a compiled catalogue has lost them.
	mayBePython := strings.HasSuffix(file.Name, "mo")
	var braces, verbs, flagged, onlyGo, notGo int
	for _, entry := range file.Entries {
		p.isTcl = p.isTcl || hasFlag(&entry, "tcl-format")
		hasBraceFlag = hasBraceFlag || hasFlag(&entry, "c++-format", "python-brace-format", "python-format")
		hasOtherPrintf = hasOtherPrintf || hasFlag(&entry, "c-format", "python-format")
		if hasFields(entry.ID) {
			braces++
		}
		if !hasVerbs(entry.ID) || isDatePattern(entry.ID) {
			continue
		}
		if verbs++; hasFlag(&entry, "c-format", "python-format") {
			flagged++
		}
		inGo := translation.Go.IsValid(entry.ID)
		inOther := translation.C.IsValid(entry.ID) || translation.PythonPercent.IsValid(entry.ID)
		switch {
		case inGo && !inOther:
			onlyGo++
		case inOther && !inGo && !hasFlag(&entry, "c-format", "python-format"):
			notGo++
			mayBePython = mayBePython || !translation.C.IsValid(entry.ID)
		}
	}
	p.isGo = onlyGo > 0 && notGo == 0 && !hasOtherPrintf
	p.flagsItsVerbs = onlyGo == 0 && flagged > verbsPerBrace && flagged > verbs/2
	p.bracesAreProse = !p.isGo && !hasBraceFlag && verbs > verbsPerBrace*max(braces, 1)
	switch {
	case p.isTcl:
		p.printf = reading{translation.Go, translation.Tcl}
	case p.isGo:
		p.printf = reading{translation.Go}
	case notGo > onlyGo:
		p.printf = reading{translation.C}
	default:
		p.printf = reading{translation.Go, translation.C}
	}
	if mayBePython && !p.isGo {
		p.printf = append(p.printf, translation.PythonPercent)
	}
	return p
}
