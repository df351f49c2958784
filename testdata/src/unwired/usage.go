// Package unwired has loggers that a program supplies, so that only their calls show what they are.
package unwired

import (
	"log"
	"strings"

	"github.com/fmtx/fmtx/testdata/src/unwired/relay"
)

type Journal interface {
	Notef(format string, args ...any)
	Alertf(format string, args ...any)
	Failf(format string, args ...any) error
	Note(args ...any)
	Post(topic string, payload ...any)
}

func tagged(j Journal, format string, args ...any) {
	j.Notef("[%d] "+format, append([]any{7}, args...)...)
}

func majority(j Journal, name string, err error) {
	j.Notef("opened %s", name)
	j.Notef("took %vms", 3)
	tagged(j, "at %02d:%02d", 1, 2)
	tagged(j, "closed %s", name)
	j.Notef("idle")
	j.Notef("lost:", err)   // want `^unused-arg: .*; this rests on usage: most calls of Notef in this package are right as printf$`
	tagged(j, "lost:", err) // want `^unused-arg`
	j.Notef(name)           // want `^non-constant`

	_ = j.Failf("row %d: %w", 1, err)
	_ = j.Failf("cell %s", name)
	_ = j.Failf("sheet %s", name)
	_ = j.Failf("book %d", name) // want `^arg-type`
}

func alone(j Journal, name string, err error) {
	j.Alertf("%s is down: %v", name) // want `^arg-missing: .*; this rests on usage: the logger is out of sight, and the message has printf verbs$`
	j.Alertf("%d is down", name)     // want `^arg-type`
	j.Alertf("down: %w", err)        // want `^option`
	j.Alertf("%s is up", name, 1)    // want `^unused-arg`
	j.Alertf("down:", err)
	j.Alertf(name)
	j.Note("%s is up", name) // want `^foreign-syntax`
	j.Note("%d is up", name)
	j.Post("at 50%", 1)
	j.Post("a % b", 1)
	j.Post("my%20doc", 1, 2)
	j.Post("SELECT strftime('%s') WHERE id = $1", 1, 2)
	j.Post("SELECT strftime('%s') WHERE id = ?", 1, 2)

	relay.Warnf("%d left", name) // want `^arg-type`
	relay.Queue("%d left", name)
	relay.Bind("%s and %s", name, name)
	relay.Bind("%s or %s", name, name)
	relay.Bind("not %s", name)
	relay.Bind("%s < ?", name, 1)
}

type Habits interface {
	Gather(format string, args ...any)
	Tell(formatAndArgs ...any)
	Extend(format string, args ...any)
	Count(query string, args ...any) int
}

func ways(h Habits, name string, err error) {
	h.Gather("one: %w", err)
	h.Gather("two: %w", err)
	h.Gather("%d more", 1)
	h.Tell("%s came", name)
	h.Tell("%s left", name)
	h.Extend("%s came", name, "at", 1)
	h.Extend("%s left", name, "at", 2)
	h.Count("strftime('%s', at) > :1", 1)
}

// An implementation that rewrites the format, or has another use for the arguments, rules printf out. One that queues them does not.
type (
	Rewritten interface{ Logf(string, ...any) }
	Summed    interface{ Addf(string, ...any) }
	Queued    interface{ Sendf(string, ...any) }
	Masked    interface{ Showf(string, ...any) }

	odd struct {
		total int
		queue chan []any
		next  Journal
	}
)

func (*odd) Logf(format string, args ...any) {
	log.Printf(strings.ReplaceAll(format, "%d", "%v"), args...)
}

func (o *odd) Addf(_ string, args ...any) {
	for _, arg := range args {
		o.total += len(arg.(string))
	}
}

func (o *odd) Sendf(_ string, args ...any) { o.queue <- args }

func (o *odd) Showf(format string, args ...any) {
	for i := range args {
		args[i] = len(format)
	}
	o.next.Alertf(format, args...)
}

func implemented(o *odd, name string) {
	Rewritten(o).Logf("%d", name)
	Summed(o).Addf("%d", name)
	Queued(o).Sendf("%d", name) // want `^arg-type`
	Masked(o).Showf("%d", name)
	Masked(o).Showf("%d of %d", name) // want `^arg-missing`
}

func forgetful(j Journal, format string, args ...any) {
	j.Alertf(format, args) // want `^wrapper`
}

func bundled(j Journal, topic string, payload ...any) { j.Post(topic, payload) }

func callers(j Journal) {
	forgetful(j, "%d left", 1)
	bundled(j, "left", 1)
}

type Pool struct{ logf func(string, ...any) }

func NewPool(logf func(string, ...any)) *Pool {
	if logf == nil {
		logf = log.Printf
	}
	logf("size:", 1) // want `^unused-arg: logf has no field for 1 \(an int\)$`
	return &Pool{logf}
}

func (p *Pool) Grow() { p.logf("size:", 2) } // want `^unused-arg: p.logf has no field for 2 \(an int\)$`

type Facade struct {
	inner interface {
		Tracef(string, ...any)
		Readf(string, ...any)
	}
}

func (f Facade) Tracef(format string, args ...any) { f.inner.Tracef(format, args) } // want `^wrapper`

func (f Facade) read(name string) { f.inner.Readf("%s", &name) }
