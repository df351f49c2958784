// Demo has three mistakes on purpose. It uses only the standard library, and go vet finds nothing in it.
package main

import (
	"log"
	"log/slog"
	"os"

	"github.com/fmtx/fmtx/testdata/demo/store"
)

// logger needs no annotation: fmtxvet sees where its methods lead.
type logger struct{ name string }

func (l logger) Warnf(format string, args ...any) { log.Printf(l.name+": "+format, args...) }
func (l logger) Info(message string, kv ...any)   { slog.With("part", l.name).Info(message, kv...) }

func main() {
	out, path := logger{"store"}, "orders.db"
	if _, err := os.Stat(path); err != nil {
		out.Warnf("%d is new", path)
	}
	orders := store.Store{Log: out, Path: path}
	out.Info("loaded", len(orders.Load()))
}
