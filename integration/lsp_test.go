//go:build integration

package integration

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/textproto"
	"os/exec"
	"strconv"
	"testing"
	"time"
)

type object = map[string]any

type message struct {
	ID     json.RawMessage
	Method string
	Params json.RawMessage
	Result json.RawMessage
	Error  json.RawMessage
}

// A client speaks just enough of the Language Server Protocol.
type client struct {
	t      *testing.T
	in     io.Writer
	out    *bufio.Reader
	lastID int
}

func startServer(t *testing.T, dir, program string) *client {
	// The deadline turns a message that never comes into a failed read.
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	cmd := exec.CommandContext(ctx, program, "serve")
	cmd.Dir = dir
	c := &client{t: t}
	in, err := cmd.StdinPipe()
	c.check(err)
	out, err := cmd.StdoutPipe()
	c.check(err)
	c.check(cmd.Start())
	t.Cleanup(func() {
		cancel()
		_ = cmd.Wait()
	})
	c.in, c.out = in, bufio.NewReader(out)
	return c
}

func (c *client) check(err error) {
	c.t.Helper()
	if err != nil {
		c.t.Fatal(err)
	}
}

func (c *client) send(m object) {
	m["jsonrpc"] = "2.0"
	body, err := json.Marshal(m)
	c.check(err)
	_, err = fmt.Fprintf(c.in, "Content-Length: %d\r\n\r\n%s", len(body), body)
	c.check(err)
}

func (c *client) notify(method string, params object) {
	c.send(object{"method": method, "params": params})
}

// await returns the first message that passes the test.
func (c *client) await(test func(message) bool) message {
	for {
		header, err := textproto.NewReader(c.out).ReadMIMEHeader()
		c.check(err)
		size, err := strconv.Atoi(header.Get("Content-Length"))
		c.check(err)
		body := make([]byte, size)
		_, err = io.ReadFull(c.out, body)
		c.check(err)
		var m message
		c.check(json.Unmarshal(body, &m))
		if m.Method != "" && m.ID != nil {
			c.send(object{"id": m.ID, "result": nil})
		} else if test(m) {
			return m
		}
	}
}

func call[Result any](c *client, method string, params object) (result Result) {
	c.lastID++
	c.send(object{"id": c.lastID, "method": method, "params": params})
	reply := c.await(func(m message) bool { return string(m.ID) == strconv.Itoa(c.lastID) })
	if reply.Error != nil {
		c.t.Fatalf("%s: %s", method, reply.Error)
	}
	c.check(json.Unmarshal(reply.Result, &result))
	return result
}
