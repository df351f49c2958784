// Package host only gives two types the import path under which they were
// released. Public aliases stand for them, so the path shows in %T, in
// reflection and to tools that compare APIs. Nothing else belongs here.
package host

import (
	"github.com/fmtx/fmtx/internal/base"
	"github.com/fmtx/fmtx/internal/localedata"
)

// Named is fmtx.NamedArg.
type Named base.Named

// Locale is formatcore.Locale.
type Locale localedata.Locale
