package command

import (
	"errors"
	"fmt"

	"github.com/fmtx/fmtx/cmd/fmtxvet/internal/report"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/tool/driver"
	"github.com/fmtx/fmtx/internal/tool/rewrite"
)

// applyFixes makes the fixes, or prints them as a diff, and says what it has done.
func (r *run) applyFixes(result *driver.Result) error {
	findings := report.Findings(result.Sorted())
	edits, conflicts := rewrite.Set{}, 0
	var applied []report.Finding
	for _, f := range findings {
		switch {
		case f.Fix == nil:
		case edits.Add(f.Fix.Edits):
			applied = append(applied, f)
		default:
			conflicts++
		}
	}
	var files rewrite.Files
	err := files.Apply(edits, nil)
	if err == nil && r.diff {
		err = writeSource(r.stdout, files.Diff())
	} else if err == nil {
		err = files.Write()
	}
	if err != nil {
		return err
	}
	if err := r.sayWhatChanged(applied, len(findings), len(edits)); err != nil {
		return err
	}
	if conflicts > 0 {
		return fmt.Errorf("the fix of %s overlaps another; run -fix again", excerpt.Count(conflicts, "finding"))
	}
	return errors.Join(result.Failures...)
}

func (r *run) sayWhatChanged(applied []report.Finding, found, files int) error {
	if r.diff {
		r.say("would fix %d of %s, in %s", len(applied), excerpt.Count(found, "finding"), excerpt.Count(files, "file"))
		return nil
	}
	for _, f := range applied {
		r.say("fixed %s in %s, line %d: %s", f.Rule.Name, r.sources.Relative(f.File), f.Line, report.Printable(f.Fix.Message, false))
	}
	left := found
	if len(applied) > 0 { // One fix may mend several findings, so only another look can tell.
		again, err := r.analyze()
		if err != nil {
			return err
		}
		left = len(again.Findings())
	}
	r.say("fixed %s in %s; %s left", excerpt.Count(len(applied), "finding"), excerpt.Count(files, "file"), excerpt.Count(left, "finding"))
	if len(applied) == 0 && left > 0 {
		r.say("a fix needs one sure repair, and a logger whose code is in sight; run without -fix to see what to mend by hand")
	}
	return nil
}
