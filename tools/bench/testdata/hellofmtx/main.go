// Hellofmtx is hellofmt with one call of fmtx added.
package main

import (
	"fmt"
	"os"

	"github.com/fmtx/fmtx"
)

func main() {
	fmt.Printf("hello, %s\n", os.Args[0])
	fmtx.Printf("hello, {:s}\n", os.Args[0])
}
