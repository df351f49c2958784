package main

import (
	"errors"
	"fmt"
)

// escaped makes an argument escape, as every function that takes ...any and
// calls methods on them does.
var escaped any //nolint:unused // Only the write matters.

// reportCeiling measures code that reads no format at all, but allocates what a
// formatting function must: the boxed argument, the text and the error.
func reportCeiling() {
	ns := race(
		callLoop(func(v *values, out *output) {
			escaped = v.name
			out.err = errors.New("no stream with the name " + v.name + " exists")
		}),
		callLoop(func(v *values, out *output) { out.err = fmt.Errorf("no stream with the name %s exists", v.name) }))
	row("for scale: `errors.New` of a concatenation with one boxed string, against `fmt.Errorf`", "{:.2f}×", ns[1]/ns[0])
}
