// Package exits has functions whose names say nothing of whether they return.
package exits

import "log"

func Usage() { stop("usage") }

func stop(why string) { log.Fatal(why) }

func ExitRoom() {}

//fmtx:format tcl
type Logf func(format string, args ...any)
