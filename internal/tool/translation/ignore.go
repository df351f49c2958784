package translation

import (
	"slices"
	"strings"

	"github.com/fmtx/fmtx/internal/gettext"
)

// IsIgnored reports whether an entry has a flag such as ignore-c-format, by which a translator says that it differs on purpose.
func IsIgnored(entry *gettext.Entry) bool {
	return slices.ContainsFunc(entry.Flags, func(flag string) bool {
		return strings.HasPrefix(flag, "ignore-") && strings.HasSuffix(flag, "-format")
	})
}
