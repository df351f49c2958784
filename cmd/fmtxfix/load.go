package main

import (
	"errors"
	"sync"

	"golang.org/x/tools/go/packages"

	"github.com/fmtx/fmtx/internal/tool/cli"
)

var goFlags = sync.OnceValue(func() cli.GoFlags { return cli.SplitGoFlags(cli.GoEnv("GOFLAGS")) })

// loadPackages is [packages.Load] with the settings of GOFLAGS.
func loadPackages(config *packages.Config, patterns ...string) ([]*packages.Package, error) {
	if goFlags().Value("overlay") != "" {
		return nil, errors.New("GOFLAGS has -overlay, so the files on disk are not the code that is built; run without it")
	}
	goFlags().MoveModfile(config)
	return packages.Load(config, patterns...)
}
