// Package user is compiled against the tests of package doubles, because the external test of that imports it.
package user

import "github.com/fmtx/fmtx/testdata/src/doubles"

func Load(o doubles.Observer) { o.Observe("loaded", "rows", 1) }
