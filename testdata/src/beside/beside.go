// Package beside is checked with -fmt=extra, and so has only the findings that go vet does not make.
package beside

import (
	"fmt"
	"log/slog"
)

func calls(n *int, err error) {
	var held any = "x"
	fmt.Printf("%d", "x")
	fmt.Printf("%d %d", 1)
	fmt.Printf("%w", err)
	fmt.Println("%d", 1)
	fmt.Println("done\n")
	slog.Error("failed", err)
	slog.Error("failed: %v", err)
	fmt.Printf("%z", []error{err})

	fmt.Printf("%.*f", -1, 1.5)       // want `^arg-value`
	fmt.Printf("%d", held)            // want `^arg-type`
	fmt.Printf("%d", n)               // want `^surprising`
	fmt.Printf("%e", err)             // want `^surprising`
	fmt.Printf("%z", err)             // want `^option`
	fmt.Printf("%d"+err.Error(), 1)   // want `^non-constant`
	_ = fmt.Errorf("%w", nil)         // want `^arg-type`
	slog.Info("came", "n", 1, "n", 2) // want `^key-value`
}

func plain(format string, args ...any) { fmt.Printf(format, args) }

func ended(format string, args ...any) { fmt.Printf(format+"\n", args) } // want `^wrapper`

type loop struct{}

func (l loop) GoString() string { return fmt.Sprintf("%#v", l) } // want `^recursion`
