// Package wrappers calls wrappers, and functions that only look like them.
package wrappers

import (
	"io"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/testdata/src/app"
	"github.com/fmtx/fmtx/testdata/src/logs"
)

func inferred(l *logs.Logger, s app.Server, d fmtx.Dialect) {
	logs.Infof("{:d}", "x")             // want `^arg-type: logs.Infof field {:d}`
	app.Warnf("{:d}", "x")              // want `^arg-type`
	logs.Scriptf("%d", 1.5)             // want `^arg-type`
	logs.Infof("{:w}", io.EOF)          // want `^option`
	logs.In(fmtx.Tcl, "%d", 1.5)        // want `^arg-type`
	logs.Result(1, "{:d}", "x")         // want `^arg-type`
	logs.Result[int](1, "{:d}", "x")    // want `^arg-type`
	logs.Line("{:d}", "x")              // want `^arg-type`
	logs.Maybe("{:d}", "x")             // want `^arg-type`
	logs.Numbered("{}", "x", 1)         // want `^arg-type`
	logs.Ping(1, "{:d}", "x")           // want `^arg-type`
	l.Logf("{:d}", "x")                 // want `^arg-type`
	s.Logf("{:d}", "x")                 // want `^arg-type`
	logs.Box[int]{}.Logf("{:d}", "x")   // want `^arg-type`
	(*logs.Logger).Logf(l, "{:d}", "x") // want `^arg-type`
	app.Server.Logf(s, "{:d}", "x")     // want `^arg-type`
	logs.Locale.Format("{:Ld}", "x")    // want `^arg-type`
	local("{:d}", "x")                  // want `^arg-type`
	logs.Infof("{0} {0}", 1)
	_ = logs.Failf("{:w}", io.EOF)
	logs.In(d, "%d", 1.5)
	logs.Maybe("{not a format")
	logs.Raw(true, "{not a format")
	logs.Raw(false, "", 1)
	logs.Raw(false, "{:d}", "x") // want `^arg-type`
	logs.Line("{")               // want `^syntax`
	logs.Numbered("{}", 1, "x")
}

func local(format string, args ...any) { app.Warnf(format, args...) }

func lookalikes(l *logs.Logger) {
	l.Prefixed("{:d}", "x") // want `^arg-type`
	logs.Upper("{:d}", "x")
	logs.Stamped("{}", "x")
	logs.Rest("{}", 1, 2)
	logs.Extra("{} {}", 1)
	logs.Redacted("{:d}", "x")
	logs.Either(true, "%d", 1)
}

func variables(l *logs.Logger, tcl bool) {
	logs.Debugf("{:d}", "x")  // want `^arg-type`
	logs.Literal("{:d}", "x") // want `^arg-type`
	logs.Bound("%d", 1.5)     // want `^arg-type`
	logs.Late("{:d}", "x")    // want `^arg-type`
	logs.Swapped("%d", 1)
	logs.Theirs = logs.Scriptf
	logs.Theirs("%d", 1)

	logf := l.Logf
	logf("{:d}", "x") // want `^arg-type`
	logf = logs.Scriptf
	logf("%d", 1)
	logf("%d", 1.5) // want `^arg-type`
	if !tcl {
		logf = logs.Infof
	}
	logf("%d {}", 1)

	closure := func(format string, args ...any) { l.Logf(format, args...) }
	defer func() { closure("{:d}", "x") }() // want `^arg-type`
}

func declared(sink logs.Sink, opaque logs.Opaque, hooks logs.Hooks, embedding interface{ logs.Sink }) {
	sink.Logf("{:d}", "x")       // want `^arg-type`
	embedding.Logf("{:d}", "x")  // want `^arg-type`
	hooks.Warn(1, "{0:u8}", 300) // want `^arg-value`
	logs.Plugged = logs.Scriptf
	logs.Plugged("%d", 1.5) // want `^arg-type`
	sink.Logf("{:w}", io.EOF)
	sink.Other("{:d}", "x")
	opaque.Logf("{:d}", "x") // Logger has the method, but nothing uses it as an Opaque.
	hooks.Other("{:d}", "x")
}

func throughConstraint[S logs.Sink](sink S) {
	sink.Logf("{:d}", "x") // want `^arg-type`
}
