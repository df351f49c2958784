package main

import (
	"fmt"
	"time"

	"github.com/fmtx/fmtx"
)

// A logEntry has the mix of types that a line of a log has.
type logEntry struct {
	At     time.Time
	Level  logLevel
	Path   string
	Status uint16
	Cached bool
	Took   time.Duration
}

type logLevel int8

func (l logLevel) String() string { return [...]string{"DEBUG", "INFO", "WARN", "ERROR"}[l] }

var typedLogLine = fmtx.MustCompileFor[logEntry]("{At:%F %T} {Level:<5} {Path} {Status:d} {Cached} {Took}")

// logEntries are made beforehand, so that neither side's time includes that.
var logEntries = func() (all [len(allValues)]logEntry) {
	for i := range all {
		v := nthValues(i)
		all[i] = logEntry{
			At: time.Unix(1.7e9+v.offset/10, 0).UTC(), Level: logLevel(v.small % 4), Path: v.path,
			Status: [...]uint16{200, 200, 200, 304, 404, 500}[v.count%6], Cached: v.enabled, Took: v.elapsed,
		}
	}
	return all
}()

func logLoop(call func(*logEntry, *output)) loop {
	out := new(output)
	return func(n int) {
		for i := range n {
			call(&logEntries[i%len(logEntries)], out)
		}
	}
}

func appendTypedLog(e *logEntry, out *output) {
	out.appended = typedLogLine.Append(out.appended[:0], *e)
}

// appendPrintfLog calls Format, because package fmt has no verb for a time's layout.
func appendPrintfLog(e *logEntry, out *output) {
	out.appended = fmt.Appendf(out.appended[:0], "%s %-5s %s %d %t %s", e.At.Format(time.DateTime), e.Level, e.Path, e.Status, e.Cached, e.Took)
}
