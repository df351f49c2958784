// Golangci-lint is golangci-lint with the fmtx plugin: the binary that
// golangci-lint custom makes, built from the module proxy instead of a clone.
package main

import (
	"fmt"
	"os"
	"runtime"

	"github.com/golangci/golangci-lint/v2/pkg/commands"
	"github.com/golangci/golangci-lint/v2/pkg/exitcodes"

	_ "github.com/fmtx/fmtx/analyzer/golangci" // registers the plugin
)

func main() {
	// With this version, the cache is keyed by the binary's content, so a change of the plugin cannot leave it stale.
	if err := commands.Execute(commands.BuildInfo{Version: "(devel)", GoVersion: runtime.Version()}); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(exitcodes.Failure)
	}
}
