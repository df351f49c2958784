package guards

import (
	"os"

	"github.com/fmtx/fmtx"
)

func closeAndQuit(log *os.File) {
	defer log.Close()
	os.Exit(1)
}

func rescue() { _ = recover() }

func survive() {
	defer rescue()
	panic("caught")
}

func afterDeferringExit(ok bool, n int) {
	format := "{} {}"
	if ok {
		format = "{}"
	} else {
		closeAndQuit(os.Stderr)
	}
	fmtx.Printfln(format, n)
}

func afterRecovery(name string) {
	survive()
	format := "{:d}"
	fmtx.Printfln(format, name) // want `arg-type`
}
