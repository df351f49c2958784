package migrated

import "fmt" // for Sprint

var _ = fmt.Sprint(fmt.Sprintf("%d", 1)) // want `^migrate`
