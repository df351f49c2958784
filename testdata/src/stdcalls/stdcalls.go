// Package stdcalls has never heard of fmtx.
package stdcalls

import (
	"fmt"
	"io"
	"log"
	"os"

	"github.com/fmtx/fmtx/testdata/src/stdlogs"
)

type account struct {
	Owner string
	Funds struct{ Frozen bool }
}

func direct(a account, name string) {
	fmt.Printf("%d", name)     // want `^arg-type: fmt.Printf field %d needs an integer, but name is a string$`
	fmt.Printf("%s", &a)       // want `^arg-type: .* but &a is a \*account with the field Funds.Frozen$`
	fmt.Printf("%s %s", name)  // want `^arg-missing: .* needs 2 arguments, but the call has 1$`
	fmt.Printf("done", name)   // want `^unused-arg: .* has no field for name`
	fmt.Printf("{} left", 1)   // want `^foreign-syntax`
	fmt.Printf("100%")         // want `^syntax: .* has no verb`
	fmt.Printf("%.*f", -1, .5) // want `^arg-value`
	fmt.Printf(name)           // want `^non-constant: .* put "%s" in front`
	fmt.Println(os.Stderr, 1)  // want `^surprising: .* takes no writer`
	fmt.Sscanf(name, "%d", new(string))
}

func behindInterface(l stdlogs.Leveled, recovered any) {
	l.Noticef("%d", "x")     // want `^arg-type`
	l.Noticef("%w", io.EOF)  // want `^option`
	l.Noticef("%v", os.Exit) // want `^surprising: .* address of a function`
	l.Notice("got %v", 1)    // want `^foreign-syntax: .* is no format`
	l.Notice("done\n")       // want `^surprising: .* empty line`
	l.Notice("100%s")
	l.Notice("like '%son'", 1)
	l.Notice("as %Y-%m-%d", 1)
	l.Noticef("%#d", 1)
	stdlogs.Annotate(io.EOF, "%w", recovered)
}

func behindWrappers(b stdlogs.Both) {
	b.Sayf("%d", "x") // want `^arg-type`
	b.Say("%d", 1)    // want `^foreign-syntax`
	b.Sayf("5% off")
	b.Sayw("port", "number", 80)
	stdlogs.Filtered("%d", "x") // want `^arg-type`
	stdlogs.Masked("%s", 1)
	stdlogs.Masked("%s %s", 1)          // want `^arg-missing`
	stdlogs.Annotate(io.EOF, "%d", "x") // want `^arg-type`
	stdlogs.Line("failed: %v")          // want `^arg-missing`
	stdlogs.Line("", 1)
	stdlogs.LoggedError("%w", io.EOF) // want `^option`
	stdlogs.Shell("sleep %s", 1)
	stdlogs.Query("like ? and b = ?", "%s", 1)
	stdlogs.Pairs("got", 1, 2)
	stdlogs.Optional(false, "got", 1)
	stdlogs.Either(true, "port", "number", 80)
	stdlogs.Clause("%s = ?", "age", 3)
	stdlogs.Padded("8", "%d", "name", 1)
	stdlogs.Remotef("%d", "x") // want `^arg-type`
	stdlogs.Remote("%d", 1)    // want `^foreign-syntax`
}

type job struct{ logf func(string, ...any) }

func behindValues() {
	j := &job{log.Printf}
	j.run()
}

func (j *job) run() { j.logf("%t", 1) } // want `^arg-type`

type color int

func (c color) String() string {
	stdlogs.All[0].Noticef("%d", c)
	stdlogs.All[0].Noticef("%v", c) // want `^recursion`
	return ""
}

func forgetful(args ...any) { stdlogs.All[0].Notice(args) } // want `^wrapper`

func listing(args []any) { fmt.Println(args) }

func counts[T any, N ~int](unbounded T, n N) {
	fmt.Printf("%*d", unbounded, 1) // want `^surprising: .* needs an integer as its width, but the type parameter may stand for any type`
	fmt.Printf("%*d", n, 1)
	fmt.Printf("%.16p", &n) // The precision pads the address.
}

func noVerbs(args ...any) {
	log.Printf("failed", args...) // want `^unused-arg: log.Printf has no field for the arguments in args$`
	log.Printf("failed: %v", args...)
}

func localError() {
	err := os.Remove("lock")
	log.Printf("failed:", err) // want `^unused-arg: log.Printf has no field for err \(an error\)$`
}
