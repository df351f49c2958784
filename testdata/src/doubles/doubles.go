// Package doubles has tests that replace its loggers and its formats.
package doubles

import "log"

type auditor interface {
	auditf(format string, args ...any)
}

type toLog struct{}

func (toLog) auditf(format string, args ...any) { log.Printf("audit: "+format, args...) }

// An Observer takes keys and values.
type Observer interface {
	Observe(event string, args ...any)
}

var (
	audit  auditor = toLog{}
	debugf         = toLog{}.auditf
	layout         = "%d rows"
)

func save(o Observer, name string) {
	audit.auditf("saved %d", name) // want `^arg-type`
	debugf("saved %d", name)       // want `^arg-type`
	log.Printf(layout, name)       // want `^arg-type`
	o.Observe("saved", "name", name)
}
