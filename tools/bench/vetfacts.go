package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/passes/printf"
	"golang.org/x/tools/go/packages"

	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/internal/testutil/factsize"
)

func reportVetFacts(chosen filter) error {
	if chosen("gob") {
		if err := reportEncodedFacts(); err != nil {
			return err
		}
	}
	if chosen("vetx") {
		return reportVetxFiles()
	}
	return nil
}

func reportEncodedFacts() error {
	var sizes [2]int
	for i, a := range []*analysis.Analyzer{analyzer.Analyzer, printf.Analyzer} {
		facts, err := factsize.Encode(a, ".", "std")
		if err != nil {
			return err
		}
		sizes[i] = factsize.Total(facts)
	}
	row("size of the facts on `std`, and of the printf pass's", "{:.1f} kB, {:.1f} kB", kilobytes(sizes[0]), kilobytes(sizes[1]))
	return nil
}

// reportVetxFiles measures what go vet stores. That is more than the facts, since
// each file names their objects and repeats the imported facts on fields and methods.
func reportVetxFiles() error {
	var sizes [2]int
	for i, tool := range []string{"./cmd/fmtxvet", "./tools/bench/printfvet"} {
		var err error
		if sizes[i], err = vetxSize(tool); err != nil {
			return err
		}
	}
	row("size of the .vetx files of `std` under `go vet -vettool`, and of the printf pass's",
		"{:.0f} kB, {:.0f} kB", kilobytes(sizes[0]), kilobytes(sizes[1]))
	return nil
}

func kilobytes(bytes int) float64 { return float64(bytes) / 1e3 }

// vetxSize builds a tool, and returns the size of the files of facts that it
// writes for the standard library. It vets a package that imports all it can,
// because go vet std would compile and analyze the tests too.
func vetxSize(tool string) (size int, err error) {
	dir, err := os.MkdirTemp("", "fmtx-bench")
	if err != nil {
		return 0, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	// A new build ID makes go vet miss its cache, and so write every file.
	binary := filepath.Join(dir, "tool.exe")
	if _, err := runGo(".", "build", fmt.Sprint("-ldflags=-buildid=", time.Now().UnixNano()), "-o", binary, tool); err != nil {
		return 0, err
	}
	source, err := importerOfStd()
	if err != nil {
		return 0, err
	}
	if err := writeModule(dir, "importer.go", source); err != nil {
		return 0, err
	}
	cmd := exec.Command("go", "vet", "-work", "-vettool="+binary, ".")
	cmd.Dir = dir
	cmd.Env = append(cmd.Environ(), "GOTMPDIR="+dir)
	if out, err := cmd.CombinedOutput(); err != nil {
		return 0, fmt.Errorf("go vet: %w\n%.1000s", err, out)
	}
	return vetxSizeIn(dir)
}

// vetxSizeIn sums the dependencies' files of facts in the work directory that go vet has left in dir.
func vetxSizeIn(dir string) (size int, _ error) {
	configs, err := filepath.Glob(filepath.Join(dir, "go-build*", "*", "vet.cfg"))
	if err != nil {
		return 0, err
	}
	if len(configs) == 0 {
		return 0, errors.New("go vet left no vet.cfg in its work directory")
	}
	for _, config := range configs {
		data, err := os.ReadFile(config)
		if err != nil {
			return 0, err
		}
		var unit struct {
			VetxOnly   bool // true of dependencies
			VetxOutput string
		}
		if err := json.Unmarshal(data, &unit); err != nil {
			return 0, fmt.Errorf("reading %s: %w", config, err)
		}
		if !unit.VetxOnly {
			continue
		}
		info, err := os.Stat(unit.VetxOutput)
		if err != nil {
			return 0, err
		}
		size += int(info.Size())
	}
	return size, nil
}

// importerOfStd returns the source of a package that imports every public package of std.
func importerOfStd() (string, error) {
	pkgs, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedFiles}, "std")
	if err != nil {
		return "", err
	}
	var source strings.Builder
	source.WriteString("package importer\n\n")
	for _, pkg := range pkgs {
		parts := strings.Split(pkg.PkgPath, "/")
		if len(pkg.GoFiles) > 0 && parts[0] != "vendor" && !slices.Contains(parts, "internal") {
			fmt.Fprintf(&source, "import _ %q\n", pkg.PkgPath)
		}
	}
	return source.String(), nil
}

// writeModule makes dir a module of one file, with no requirements.
func writeModule(dir, name, source string) error {
	path := filepath.Join(dir, name)
	return errors.Join(
		os.MkdirAll(filepath.Dir(path), 0o755),
		os.WriteFile(filepath.Join(dir, "go.mod"), []byte("module user\n\ngo 1.26.0\n"), 0o644),
		os.WriteFile(path, []byte(source), 0o644),
	)
}
