package migrated

import (
	"fmt"
	"time"
)

type setting interface {
	String() string
	Set(string) error
	Type() string
}

type span interface {
	String() string
	Seconds() float64
}

func stringers(d time.Duration, p *time.Duration, s setting, sp span, next func() int) {
	_ = fmt.Sprintf("%s %s %s %v", d, 2*d, *p, d) // want `^migrate: .*: 5$`
	_ = fmt.Sprintf("%s %6s", p, d)
	_ = fmt.Sprintf("%s %d", d, next())
	_ = fmt.Sprintf("%[1]s %[1]T", d)
	_ = fmt.Sprintf("%s %v %s", s, s, sp)
}
