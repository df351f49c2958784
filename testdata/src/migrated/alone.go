package migrated

import "fmt"

var _ = fmt.Sprintf("%d", 1) // want `^migrate`
