// Code generated to be skipped. DO NOT EDIT.

package migrated

import "fmt"

var _ = fmt.Sprintf("%d", 1)
