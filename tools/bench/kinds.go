package main

import (
	"fmt"

	"github.com/fmtx/fmtx"
)

// A kind is one call, written once for fmtx and once for package fmt.
type kind struct {
	name         string  // the function, then the type letter and the arguments
	share        float64 // the percentage of real fields that it stands for
	ours, theirs func(v *values, out *output)
}

// bareErrorf is Errorf without arguments. It is left out of the worst case, because
// package fmt does little more for it than call errors.New.
var bareErrorf = kind{
	"Errorf without arguments", 0,
	func(_ *values, out *output) { out.err = fmtx.Errorf("the connection has been closed") },
	func(_ *values, out *output) { out.err = fmt.Errorf("the connection has been closed") },
}

// kinds are the calls with arguments. See mix.go for where the shares come from.
var kinds = []kind{
	// Strings are 30.5% of the fields under s, and 11.8% under q.
	{
		"Errorf s string", 8,
		func(v *values, out *output) { out.err = fmtx.Errorf("no stream with the name {:s} exists", v.name) },
		func(v *values, out *output) { out.err = fmt.Errorf("no stream with the name %s exists", v.name) },
	},
	{
		"Errorf s three strings", 3.5,
		func(v *values, out *output) {
			out.err = fmtx.Errorf("user {:s} may not read {:s} on {:s}", v.name, v.path, v.host)
		},
		func(v *values, out *output) {
			out.err = fmt.Errorf("user %s may not read %s on %s", v.name, v.path, v.host)
		},
	},
	{
		"Format s string", 8,
		func(v *values, out *output) { out.text = fmtx.Format("$SYS.REQUEST.ACCOUNT.{:s}.CONNS", v.name) },
		func(v *values, out *output) { out.text = fmt.Sprintf("$SYS.REQUEST.ACCOUNT.%s.CONNS", v.name) },
	},
	{
		"Format s two strings", 6.5,
		func(v *values, out *output) {
			out.text = fmtx.Format("https://{:s}/api/v1/accounts/{:s}", v.host, v.name)
		},
		func(v *values, out *output) { out.text = fmt.Sprintf("https://%s/api/v1/accounts/%s", v.host, v.name) },
	},
	{
		"Fprintf s string", 4.5,
		func(v *values, out *output) {
			_, out.err = fmtx.Fprintf(out.writer(), "  listening for clients on {:s}\n", v.host)
		},
		func(v *values, out *output) {
			_, out.err = fmt.Fprintf(out.writer(), "  listening for clients on %s\n", v.host)
		},
	},
	{
		"Errorf q string", 8.8,
		func(v *values, out *output) { out.err = fmtx.Errorf("unknown field {:q} in the options", v.name) },
		func(v *values, out *output) { out.err = fmt.Errorf("unknown field %q in the options", v.name) },
	},
	{
		"Format q two strings", 3,
		func(v *values, out *output) {
			out.text = fmtx.Format("the subject {:q} is mapped to {:q}", v.name, v.path)
		},
		func(v *values, out *output) { out.text = fmt.Sprintf("the subject %q is mapped to %q", v.name, v.path) },
	},

	// Integers are 17% under d, 1.9% under v and 0.6% under x.
	{
		"Errorf d integer", 4,
		func(v *values, out *output) { out.err = fmtx.Errorf("invalid message sequence: {:d}", v.sequence) },
		func(v *values, out *output) { out.err = fmt.Errorf("invalid message sequence: %d", v.sequence) },
	},
	{
		"Format d two integers", 4,
		func(v *values, out *output) {
			out.text = fmtx.Format("delivered {:d} of the {:d} messages", v.small, v.count)
		},
		func(v *values, out *output) {
			out.text = fmt.Sprintf("delivered %d of the %d messages", v.small, v.count)
		},
	},
	{
		"Format d three integers", 4,
		func(v *values, out *output) {
			out.text = fmtx.Format("term {:d}, index {:d}, commit {:d}", v.small, v.sequence, v.offset)
		},
		func(v *values, out *output) {
			out.text = fmt.Sprintf("term %d, index %d, commit %d", v.small, v.sequence, v.offset)
		},
	},
	{
		"Fprintf d three integers", 3,
		func(v *values, out *output) {
			_, out.err = fmtx.Fprintf(out.writer(), "page {:d}: {:d} items in {:d} bytes\n", v.sequence, v.small, v.count)
		},
		func(v *values, out *output) {
			_, out.err = fmt.Fprintf(out.writer(), "page %d: %d items in %d bytes\n", v.sequence, v.small, v.count)
		},
	},
	{
		"Appendf d two integers", 2,
		func(v *values, out *output) {
			out.appended = fmtx.Appendf(out.appended[:0], "MSG events.orders.new {:d} {:d}\r\n", v.small, v.count)
		},
		func(v *values, out *output) {
			out.appended = fmt.Appendf(out.appended[:0], "MSG events.orders.new %d %d\r\n", v.small, v.count)
		},
	},
	{
		"Errorf v two integers", 1.9,
		func(v *values, out *output) {
			out.err = fmtx.Errorf("size {:v} exceeds the limit of {:v}", v.offset, v.count)
		},
		func(v *values, out *output) {
			out.err = fmt.Errorf("size %v exceeds the limit of %v", v.offset, v.count)
		},
	},
	{
		"Format x integer", 0.6,
		func(v *values, out *output) { out.text = fmtx.Format("became the follower of node {:x}", v.sequence) },
		func(v *values, out *output) { out.text = fmt.Sprintf("became the follower of node %x", v.sequence) },
	},

	// Errors are 6.8% under w, 6% under v and 2% under s.
	{
		"Errorf w error", 4,
		func(v *values, out *output) { out.err = fmtx.Errorf("could not open the snapshot: {:w}", v.err) },
		func(v *values, out *output) { out.err = fmt.Errorf("could not open the snapshot: %w", v.err) },
	},
	{
		"Errorf w error after string", 2.8,
		func(v *values, out *output) {
			out.err = fmtx.Errorf("cannot restore the file {:q}: {:w}", v.path, v.err)
		},
		func(v *values, out *output) { out.err = fmt.Errorf("cannot restore the file %q: %w", v.path, v.err) },
	},
	{
		"Errorf v error", 6,
		func(v *values, out *output) { out.err = fmtx.Errorf("error parsing the options: {:v}", v.err) },
		func(v *values, out *output) { out.err = fmt.Errorf("error parsing the options: %v", v.err) }, //nolint:errorlint // This kind shows an error without wrapping it.
	},
	{
		"Errorf s error after string", 2,
		func(v *values, out *output) {
			out.err = fmtx.Errorf("connection to {:s} was lost: {:s}", v.host, v.err)
		},
		func(v *values, out *output) { out.err = fmt.Errorf("connection to %s was lost: %s", v.host, v.err) }, //nolint:errorlint // This kind shows an error without wrapping it.
	},

	// Values of type any are 2% under T, and 1.6% under v.
	{
		"Errorf T any after string", 2,
		func(v *values, out *output) {
			out.err = fmtx.Errorf("expected a map for {:s}, got {:T}", v.name, v.anything)
		},
		func(v *values, out *output) {
			out.err = fmt.Errorf("expected a map for %s, got %T", v.name, v.anything)
		},
	},
	{
		"Format v any after string", 1.6,
		func(v *values, out *output) {
			out.text = fmtx.Format("the option {:s} has the value {:v}", v.name, v.anything)
		},
		func(v *values, out *output) {
			out.text = fmt.Sprintf("the option %s has the value %v", v.name, v.anything)
		},
	},

	// Byte slices are 1.8% under q and 1.5% under s. Other slices are 1.2%.
	{
		"Errorf q bytes", 1.8,
		func(v *values, out *output) { out.err = fmtx.Errorf("unknown protocol operation {:q}", v.line) },
		func(v *values, out *output) { out.err = fmt.Errorf("unknown protocol operation %q", v.line) },
	},
	{
		"Format s bytes", 1.5,
		func(v *values, out *output) { out.text = fmtx.Format("received the control line {:s}", v.line) },
		func(v *values, out *output) { out.text = fmt.Sprintf("received the control line %s", v.line) },
	},
	{
		"Format v slice of strings", 0.6,
		func(v *values, out *output) { out.text = fmtx.Format("the allowed subjects are now {:v}", v.names) },
		func(v *values, out *output) { out.text = fmt.Sprintf("the allowed subjects are now %v", v.names) },
	},
	{
		"Format v slice of integers", 0.6,
		func(v *values, out *output) { out.text = fmtx.Format("switched to the voters in {:v}", v.numbers) },
		func(v *values, out *output) { out.text = fmt.Sprintf("switched to the voters in %v", v.numbers) },
	},

	// Declared types without methods are 1.6% for integers and 1% for strings.
	{
		"Format d declared integer", 1.6,
		func(v *values, out *output) { out.text = fmtx.Format("page {:d} is already on the list", v.page) },
		func(v *values, out *output) { out.text = fmt.Sprintf("page %d is already on the list", v.page) },
	},
	{
		"Format s declared string", 1,
		func(v *values, out *output) { out.text = fmtx.Format("subscribed to the subject {:s}", v.subject) },
		func(v *values, out *output) { out.text = fmt.Sprintf("subscribed to the subject %s", v.subject) },
	},

	// Types with a String method are 3%, and durations 1.1%. The latter
	// includes package fmt's %d, since {:d} does not take a duration.
	{
		"Format s Stringer enum", 0.75,
		func(v *values, out *output) { out.text = fmtx.Format("the node has changed state to {:s}", v.role) },
		func(v *values, out *output) { out.text = fmt.Sprintf("the node has changed state to %s", v.role) },
	},
	{
		"Format s Stringer pointer", 0.75,
		func(v *values, out *output) { out.text = fmtx.Format("accepted a connection from {:s}", v.peer) },
		func(v *values, out *output) { out.text = fmt.Sprintf("accepted a connection from %s", v.peer) },
	},
	{
		"Format v Stringer struct", 0.75,
		func(v *values, out *output) { out.text = fmtx.Format("the statement at {:v} is unused", v.position) },
		func(v *values, out *output) { out.text = fmt.Sprintf("the statement at %v is unused", v.position) },
	},
	{
		"Format v Stringer interface", 0.75,
		func(v *values, out *output) { out.text = fmtx.Format("cannot make any progress on {:v}", v.stringer) },
		func(v *values, out *output) { out.text = fmt.Sprintf("cannot make any progress on %v", v.stringer) },
	},
	{
		"Format v Duration", 1.1,
		func(v *values, out *output) { out.text = fmtx.Format("no heartbeat was received in {:v}", v.elapsed) },
		func(v *values, out *output) { out.text = fmt.Sprintf("no heartbeat was received in %v", v.elapsed) },
	},

	// Booleans and strings under v are 1.1% together.
	{
		"Format v bool", 0.55,
		func(v *values, out *output) { out.text = fmtx.Format("verification of clients is {:v}", v.enabled) },
		func(v *values, out *output) { out.text = fmt.Sprintf("verification of clients is %v", v.enabled) },
	},
	{
		"Format v string", 0.55,
		func(v *values, out *output) { out.text = fmtx.Format("the cluster's leader is now {:v}", v.name) },
		func(v *values, out *output) { out.text = fmt.Sprintf("the cluster's leader is now %v", v.name) },
	},

	// Plain structs and maps are too rare to have a share. They are here
	// because no kind of call should become much slower with fmtx.
	{
		"Format v struct", 0,
		func(v *values, out *output) { out.text = fmtx.Format("applied the configuration {:v}", v.limits) },
		func(v *values, out *output) { out.text = fmt.Sprintf("applied the configuration %v", v.limits) },
	},
	{
		"Format plus v struct", 0,
		func(v *values, out *output) { out.text = fmtx.Format("applied the configuration {:+v}", v.limits) },
		func(v *values, out *output) { out.text = fmt.Sprintf("applied the configuration %+v", v.limits) },
	},
	{
		"Format v pointer to struct", 0,
		func(v *values, out *output) { out.text = fmtx.Format("applied the configuration {:v}", &v.limits) },
		func(v *values, out *output) { out.text = fmt.Sprintf("applied the configuration %v", &v.limits) },
	},
	{
		"Format plus v pointer to struct", 0,
		func(v *values, out *output) { out.text = fmtx.Format("applied the configuration {:+v}", &v.limits) },
		func(v *values, out *output) { out.text = fmt.Sprintf("applied the configuration %+v", &v.limits) },
	},
	{
		"Format v map", 0,
		func(v *values, out *output) { out.text = fmtx.Format("the pending counts are now {:v}", v.counts) },
		func(v *values, out *output) { out.text = fmt.Sprintf("the pending counts are now %v", v.counts) },
	},
	{
		"Format plus v map", 0,
		func(v *values, out *output) { out.text = fmtx.Format("the pending counts are now {:+v}", v.counts) },
		func(v *values, out *output) { out.text = fmt.Sprintf("the pending counts are now %+v", v.counts) },
	},
}
