package main

import (
	"errors"
	"sync"

	"golang.org/x/tools/go/packages"

	"github.com/fmtx/fmtx/internal/tool/cli"
	"github.com/fmtx/fmtx/internal/tool/rewrite"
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

// modeFor returns how to load a module with some edited files. The types of imports come quickest from
// the compiler, but that then compiles those files too, and takes more than linear time on a huge function.
func modeFor(files *rewrite.Files) packages.LoadMode {
	const hugeFile = 64 << 10
	for _, content := range files.Contents() {
		if len(content) > hugeFile {
			return packages.LoadAllSyntax
		}
	}
	return packages.LoadSyntax
}
