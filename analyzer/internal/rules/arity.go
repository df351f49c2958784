package rules

import (
	"slices"

	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/printf/check"
)

// usesExactly reports whether a format is well formed, has a field for each argument of a call, and needs no other.
func usesExactly(l language.Language, format string, call formatcore.Call) bool {
	counting := []string{"arg-missing", "unused-arg"}
	call.Skip = func(rule string) bool { return !slices.Contains(counting, rule) }
	// An argument that may have any name is not known to be used by a field that asks for one.
	call.Args = slices.Clone(call.Args)
	for i := range call.Args {
		call.Args[i].AnyName = false
	}
	return !l.IsMalformed(format) && !slices.ContainsFunc(l.Check(format, call, check.Options{}), func(f formatcore.Finding) bool {
		return slices.Contains(counting, f.Rule)
	})
}
