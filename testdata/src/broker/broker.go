// Package broker stands for a dependency, which calls the loggers that it is given.
package broker

type Logger interface {
	Logf(format string, args ...any)
}

type LoggerFunc func(string, ...any)

func (f LoggerFunc) Logf(format string, args ...any) { f(format, args...) }

type Client struct {
	Trace func(string, ...any)
	log   Logger
	warn  func(string, ...any)
}

func WithWarnings(warn func(string, ...any)) func(*Client) { return func(c *Client) { c.warn = warn } }

func (c *Client) SetLogger(l Logger) { c.log = l }

func (c *Client) warnf(format string, args ...any) { c.warn("broker: "+format, args...) }

func (c *Client) Send(topic string) {
	c.Trace("sending to %s", topic)
	c.log.Logf("sent %d", 1)
	c.warnf("%s is slow", topic)
}

// Report writes Brace.
func Report(show func(string, ...any)) { show("{} sent", 1) }

// Ping writes nothing that tells.
func Ping(show func(string, ...any)) { show("ping") }
