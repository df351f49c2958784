// Fmtxgopls builds a gopls that has the fmtx analyzer in it, since gopls takes
// no plugins.
//
// Usage:
//
//	fmtxgopls -o PATH [-version VERSION] [-force]
//
// The default version is the newest tested one that the go command can build.
// It builds in the fmtx that it was itself built from. It replaces a file at
// PATH only if it made that file, or with -force.
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/signal"
)

func main() {
	b := builder{progress: os.Stderr}
	flag.StringVar(&b.output, "o", "", "write gopls to `path` (required)")
	flag.StringVar(&b.version, "version", "", "the `version` of gopls (default: the newest of "+testedVersions()+" that your Go can build)")
	flag.BoolVar(&b.force, "force", false, "replace a file that fmtxgopls did not make")
	flag.Usage = func() {
		fmt.Fprint(os.Stderr, "fmtxgopls builds a gopls that has the fmtx analyzer in it.\n\nusage: fmtxgopls -o PATH [-version VERSION] [-force]\n")
		flag.PrintDefaults()
	}
	flag.Parse()
	if b.output == "" || flag.NArg() > 0 {
		flag.Usage()
		os.Exit(2)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := b.build(ctx)
	if stop(); err != nil {
		fmt.Fprintln(os.Stderr, "fmtxgopls:", err)
		os.Exit(1)
	}
}
