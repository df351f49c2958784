// Package directives has directives, well and badly formed.
package directives

import (
	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/testdata/src/kinds"
	"github.com/fmtx/fmtx/testdata/src/logs"
)

type reading struct{ logs.Celsius }

func specs(c logs.Celsius, r *reading, unit string) {
	fmtx.Format("{:K}", c)                  // want `^option: .* does not match \[CF\]\?`
	fmtx.Format("{:CF}", r)                 // want `^option`
	fmtx.Format("{::K}", []logs.Celsius{c}) // want `^option`
	fmtx.Format("{0} {0:F} {0:v} {0:{1}}", c, unit)
	fmtx.Format("{:K}", kinds.Echo{})
}

// logf hides what it does.
//
//fmtx:format tcl
func logf(format string, args ...any) {}

func declared(hook func(string, ...any)) {
	logf("%d", 1.5) // want `^arg-type`
	//fmtx:format
	local := hook
	local("{:d}", "x") // want `^arg-type`
	hook("{:d}", "x")
}

//fmtx:format perl // want `^wrapper: malformed //fmtx:format: unknown dialect "perl"`
func badDialect(format string, args ...any) {}

//fmtx:format // want `^wrapper: .* noArgs does not take a format and then \.\.\.any`
func noArgs(format string) {}

//fmtx:format // want `^wrapper: .* does not take a format`
type misplaced int

//fmtx:spec a( // want `^wrapper: .* missing closing \)`
func (misplaced) AppendSpec(dst []byte, _ fmtx.Spec) ([]byte, error) { return dst, nil }

//fmtx:spec a // want `^wrapper: .* must stand on the AppendSpec`
func (misplaced) String() string { return "" }

//fmtx:ignore arg-typo why // want `^wrapper: .* unknown rule "arg-typo"`
//fmtx:ignore // want `^wrapper: .* needs a rule`
//fmtx:check // want `^wrapper: .* the directives are`
var _ = 0

// A space turns a declaration into a comment. This text is about the
// fmtx:format directive
// and is left alone.
type spaced interface {
	// fmtx:format keyvalue // want `^wrapper: malformed //fmtx:format: it has no effect with a space after //$`
	Info(message string, kv ...any)
}
