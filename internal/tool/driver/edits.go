package driver

import (
	"cmp"
	"io"
	"slices"

	"github.com/fmtx/fmtx/internal/tool/catalogfiles"
)

// isUnedited reports whether all that the analysis of a unit read is still as its key has it.
// A file that was edited during the run may have been read in either state.
func (r *run) isUnedited(u *unit) bool {
	return !r.isOutdated.Load() && r.stampOwn(u) == u.ownStamp && r.inputsOf(u, r.readSources(u)) == u.inputs &&
		!slices.ContainsFunc(u.embedders, func(embedder *unit) bool { return embedder.stampEmbedded() != embedder.stamp })
}

// watchEmbedded notes the embedded files that a unit may read as catalogues, which its imports hashed some time before.
func (r *run) watchEmbedded(u *unit) {
	if len(u.EmbedFiles) > 0 && !r.isImmutable(u) {
		u.embedders, u.stamp = []*unit{u}, u.stampEmbedded()
	}
	for _, imported := range u.imports {
		for _, embedder := range imported.embedders {
			if !slices.Contains(u.embedders, embedder) {
				u.embedders = append(u.embedders, embedder)
			}
		}
	}
}

// stampEmbedded goes by sizes and times, since the files may be large and every importer asks.
func (u *unit) stampEmbedded() hash {
	return hashOf(func(w io.Writer) {
		for _, file := range u.EmbedFiles {
			noteFile(w, file, false)
		}
	})
}

// stampOwn shows a file that has changed and changed back. cgo and the check of catalogues read their files a second time.
func (r *run) stampOwn(u *unit) (stamp hash) {
	if r.store == nil || r.isImmutable(u) {
		return stamp
	}
	return hashOf(func(w io.Writer) {
		for _, file := range slices.Concat(u.GoFiles, u.OtherFiles, catalogfiles.Match(r.flag("catalogs"), u.Dir)) {
			noteFile(w, cmp.Or(r.overlay[file], file), false)
		}
	})
}
