// Hellofmt is the program whose size hellofmtx is compared with.
package main

import (
	"fmt"
	"os"
)

func main() {
	fmt.Printf("hello, %s\n", os.Args[0])
}
