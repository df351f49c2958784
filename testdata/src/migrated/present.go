package migrated

import (
	. "fmt"

	fx "github.com/fmtx/fmtx"
)

var _ = Sprintf("%d", 1) + fx.Format("") // want `^migrate`
