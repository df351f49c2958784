package driver

import (
	"fmt"
	"go/format"
	"maps"
	"os"
	"slices"

	"github.com/aymanbagabas/go-udiff"

	"github.com/fmtx/fmtx/cmd/fmtxvet/internal/report"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// applyFixes makes the fixes, or prints them as a diff, and says what it has done.
func (r *run) applyFixes(result *analysisResult) error {
	findings := result.findings()
	edits, applied, conflicts := mergeFixes(findings)
	files := slices.Sorted(maps.Keys(edits))

	// Nothing is written unless every file can be changed.
	sizes := result.sizes()
	before, after := map[string][]byte{}, map[string][]byte{}
	for _, file := range files {
		var err error
		before[file], after[file], err = edited(file, sizes[file], edits[file])
		if err != nil {
			return err
		}
	}
	for _, file := range files {
		var err error
		if r.diff {
			err = writeSource(r.stdout, udiff.Unified(file+" (old)", file+" (new)", string(before[file]), string(after[file])))
		} else {
			err = os.WriteFile(file, after[file], 0o644)
		}
		if err != nil {
			return err
		}
	}
	if err := r.sayWhatChanged(applied, len(findings), len(files)); err != nil {
		return err
	}
	if conflicts > 0 {
		return fmt.Errorf("the fix of %s overlaps another; run -fix again", excerpt.Count(conflicts, "finding"))
	}
	return nil
}

// mergeFixes takes each fix that does not overlap an earlier one. An edit that two fixes share is made once.
func mergeFixes(findings []report.Finding) (edits map[string][]report.Edit, applied []report.Finding, conflicts int) {
	edits = map[string][]report.Edit{}
	overlapsEarlier := func(e report.Edit) bool {
		return slices.ContainsFunc(edits[e.File], func(earlier report.Edit) bool {
			return e != earlier && (e.Start < earlier.End && earlier.Start < e.End || e.Start == earlier.Start && e.End == earlier.End)
		})
	}
	for _, f := range findings {
		switch {
		case f.Fix == nil:
		case slices.ContainsFunc(f.Fix.Edits, overlapsEarlier):
			conflicts++
		default:
			applied = append(applied, f)
			for _, e := range f.Fix.Edits {
				if !slices.Contains(edits[e.File], e) {
					edits[e.File] = append(edits[e.File], e)
				}
			}
		}
	}
	return edits, applied, conflicts
}

func edited(file string, sizeWhenLoaded int, edits []report.Edit) (before, after []byte, err error) {
	before, err = os.ReadFile(file)
	if err != nil {
		return nil, nil, err
	}
	if len(before) != sizeWhenLoaded {
		return nil, nil, fmt.Errorf("%s has changed since it was checked, so nothing is fixed", file)
	}
	var changes []udiff.Edit
	for _, e := range edits {
		changes = append(changes, udiff.Edit{Start: e.Start, End: e.End, New: e.Text})
	}
	after, err = udiff.ApplyBytes(before, changes)
	if err != nil {
		return nil, nil, fmt.Errorf("fixing %s: %w", file, err)
	}
	if formatted, err := format.Source(after); err == nil {
		after = formatted
	}
	return before, after, nil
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
		left = len(again.findings())
	}
	r.say("fixed %s in %s; %s left", excerpt.Count(len(applied), "finding"), excerpt.Count(files, "file"), excerpt.Count(left, "finding"))
	return nil
}
