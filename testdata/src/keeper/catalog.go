package keeper

import (
	"fmt"

	"github.com/fmtx/fmtx"
)

type Catalog struct {
	messages map[string]string
	parent   *Catalog
}

func (c *Catalog) Lookup(key string) string {
	if message, ok := c.messages[key]; ok {
		return message
	}
	if c.parent != nil {
		return c.parent.Lookup(key)
	}
	return key
}

func (c *Catalog) Sayf(key string, args ...any) { fmtx.Printfln(c.Lookup(key), args...) }

type Component struct{ Name string }

func (c Component) Infof(format string, args ...any) {
	fmtx.Printfln(fmt.Sprintf("[%-8s] %s", c.Name, format), args...)
}

func (c Component) Warnf(format string, args ...any) {
	if c.Name != "" {
		format = "{}: " + format
		args = append([]any{c.Name}, args...)
	}
	fmtx.Printfln(format, args...)
}

// Quotedf changes its format, so it is no wrapper.
func (c Component) Quotedf(format string, args ...any) {
	fmtx.Printfln(fmt.Sprintf("%.2s", format), args...)
}
