// Package handovers gives its loggers to callers that write another language.
package handovers

import (
	"fmt"
	"log"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/testdata/src/broker"
)

type (
	ours   struct{}
	theirs struct{}
)

func (ours) Logf(format string, args ...any)   { logf(format, args...) }
func (theirs) Logf(format string, args ...any) { log.Printf(format, args...) }

func logf(format string, args ...any) { fmtx.Printfln(format, args...) }

var _ broker.Logger = ours{}

func toDependency(c *broker.Client) {
	c.Trace = logf                       // want `^wrong-dialect: logf reads Brace, but .* such as "sending to %s" at broker/broker.go:\d+; pass func\(format string, args ...any\) { logf\("{}", fmt.Sprintf\(format, args...\)\) }$`
	c.SetLogger(ours{})                  // want `^wrong-dialect: the method Logf of ours{} reads Brace`
	c.SetLogger(broker.LoggerFunc(logf)) // want `^wrong-dialect`
	broker.WithWarnings(ours{}.Logf)     // want `^wrong-dialect: .* "%s is slow"`
	broker.Report(log.Printf)            // want `^wrong-dialect: log.Printf reads printf, .* log.Printf\("%s", fmtx.Format\(format, args...\)\)`
	open(logf)                           // want `^wrong-dialect`

	c.SetLogger(theirs{})
	broker.WithWarnings(func(format string, args ...any) { logf("{}", fmt.Sprintf(format, args...)) })
	broker.Report(logf)
	broker.Ping(logf)
}

type server struct{ log broker.Logger }

var own = &server{ours{}}

func (s *server) start() { s.log.Logf("port {}", 80) }

func open(warn func(string, ...any)) { broker.WithWarnings(warn) }

// One package may keep the values of an interface apart.
type either interface {
	Logf(format string, args ...any)
}

func pick(old bool) either {
	if old {
		return theirs{}
	}
	return ours{}
}

func count(l either) { l.Logf("%d rows", 1) }

func apart() {
	pick(true).Logf("%d rows", 1)
	count(theirs{})
	count(ours{}) // want `^wrong-dialect`
}
