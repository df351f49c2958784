package main

import (
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"slices"

	"github.com/fmtx/fmtx/internal/gettext"
	"github.com/fmtx/fmtx/internal/tool/cli"
	"github.com/fmtx/fmtx/internal/tool/translation"
)

// check reports on every file, even if an earlier one cannot be read.
func check(paths []string, stdout io.Writer, complaints *log.Logger) int {
	if len(paths) == 0 {
		complaints.Printf("fmtxpo: check needs a .po or .mo file\n%s", help)
		return misused
	}
	status := succeeded
	var counts tally
	for _, path := range paths {
		findings, err := checkFile(path, &counts)
		if err != nil {
			complaints.Println("fmtxpo:", err)
		}
		for _, f := range findings {
			// The status tells of the finding even if this fails.
			_, _ = fmt.Fprintf(stdout, "%s:%d: %s: %s\n", path, f.Line, f.Rule, f.Message)
		}
		if err != nil || len(findings) > 0 {
			status = failed
		}
	}
	if counts.checked == 0 || cli.IsTerminal(stdout) {
		complaints.Println("fmtxpo:", &counts)
	}
	return status
}

// checkFile makes a finding of a malformed file, since that too has a line to repair.
func checkFile(path string, counts *tally) ([]translation.Finding, error) {
	data, err := readLimited(path)
	if err != nil {
		return nil, err
	}
	file, err := gettext.Read(path, data)
	if malformed, ok := errors.AsType[*gettext.Error](err); ok {
		return []translation.Finding{{Line: malformed.Line, Rule: "unreadable", Message: malformed.Cause}}, nil
	}
	if err != nil {
		return nil, err
	}
	project := projectOf(file)
	findings := translation.CheckFile(file)
	for _, entry := range file.Entries {
		readings, reason := project.readingsOf(&entry)
		isChecked := false
		for _, languages := range readings {
			faults, isValid := translation.Check(file, &entry, languages...)
			findings, isChecked = append(findings, faults...), isChecked || isValid
		}
		if isChecked {
			counts.checked++
		} else {
			counts.skipped[reason]++
		}
	}
	slices.SortStableFunc(findings, func(a, b translation.Finding) int { return a.Line - b.Line })
	return findings, nil
}

// readLimited reads just enough of a file that is too large for the reader to refuse it.
func readLimited(path string) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	return io.ReadAll(io.LimitReader(f, gettext.MaxFileSize+1))
}
