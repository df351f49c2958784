package main

import (
	"errors"
	"os"
	"path/filepath"
)

// reportSize builds a hello-world program with and without fmtx. It uses the go
// command's default flags, so the sizes include the debugging information.
func reportSize() (err error) {
	dir, err := os.MkdirTemp("", "fmtx-bench")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	var megabytes [2]float64
	for i, program := range []string{"hellofmtx", "hellofmt"} {
		binary := filepath.Join(dir, program)
		if _, err := runGo(".", "build", "-o", binary, "./tools/bench/testdata/"+program); err != nil {
			return err
		}
		info, err := os.Stat(binary)
		if err != nil {
			return err
		}
		megabytes[i] = float64(info.Size()) / 1e6
	}
	row("what fmtx adds to a hello-world binary that uses package fmt",
		"{:.2f} MB ({:.2f} MB, {:.2f} MB)", megabytes[0]-megabytes[1], megabytes[0], megabytes[1])
	return nil
}
