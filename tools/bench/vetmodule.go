package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/internal/base"
)

const (
	// uncachedCommit has the last fmtxvet that kept all syntax and remembered nothing.
	uncachedCommit     = "8f68c4e"
	staticcheckCommand = "honnef.co/go/tools/cmd/staticcheck@v0.8.2"
)

// A realModule is one to lint. Its leaf is a file of a package that only the module's list of plug-ins imports.
type realModule struct{ name, path, leaf string }

var realModules = []realModule{
	{"Caddy", "github.com/caddyserver/caddy/v2@v2.10.0", "modules/caddyhttp/templates/templates.go"},
	{"Prometheus", "github.com/prometheus/prometheus@v0.305.0", "discovery/vultr/vultr.go"},
}

// reportVetModules prints what a run of the command costs on whole modules.
func reportVetModules(chosen filter) (err error) {
	var tools string
	for _, module := range realModules {
		if !chosen(module.name) {
			continue
		}
		if tools == "" {
			if tools, err = os.MkdirTemp("", "fmtx-bench"); err != nil {
				return err
			}
			defer func() { err = errors.Join(err, os.RemoveAll(tools)) }()
			if err := errors.Join(buildLinters(tools), reportSmallModule(tools)); err != nil {
				return err
			}
		}
		if err := module.report(tools); err != nil {
			return err
		}
	}
	return nil
}

// buildLinters puts fmtxvet, its uncached forerunner and staticcheck in a directory, which it also makes a small module.
func buildLinters(dir string) error {
	source, archive := filepath.Join(dir, "_uncached"), filepath.Join(dir, "uncached.tar")
	m := meter{env: []string{"GOBIN=" + dir}}
	m.err = errors.Join(prepareVet(dir), os.Mkdir(source, 0o755))
	m.run("git", "archive", "-o", archive, uncachedCommit)
	m.run("tar", "-xf", archive, "-C", source)
	m.run("go", "build", "-C", source, "-o", filepath.Join(dir, "uncached"), "./cmd/fmtxvet")
	m.run("go", "install", staticcheckCommand)
	return m.err
}

func reportSmallModule(dir string) error {
	if _, err := (vetRun{"fmtxvet", base.LibraryPath, ourCalls, 100}).measure(dir); err != nil {
		return err
	}
	m := meter{dir: dir, env: []string{"FMTXVET_CACHE=" + filepath.Join(dir, "_cache")}}
	fmtxvet := []string{filepath.Join(dir, "fmtxvet"), "./..."}
	first := m.run(fmtxvet...)
	again := m.inTurns(21, nil, fmtxvet, []string{"go", "list", "-deps", "./..."})
	t := table{header: []string{"a module of one package", "fmtxvet", "compared with"}}
	t.print("the first run", first.String(), "")
	t.print("a run with nothing changed", again[0].String(), against(again[0], again[1], "`go list -deps`"))
	t.end()
	return m.err
}

func (r realModule) report(tools string) error {
	dir := filepath.Join(tools, "_"+r.name)
	packages, err := r.copyTo(dir)
	if err != nil {
		return err
	}
	m := meter{dir: dir, env: []string{"FMTXVET_CACHE=" + dir + ".cache"}}
	fmtxvet, vet := []string{filepath.Join(tools, "fmtxvet"), "./..."}, []string{"go", "vet", "./..."}
	staticcheck := []string{filepath.Join(tools, "staticcheck"), "./..."}
	t := table{header: []string{fmtx.Format("{}, {:,} packages", r.name, packages), "fmtxvet", "compared with"}}
	defer t.end()

	first := m.inTurns(3, func() error { return os.RemoveAll(dir + ".cache") }, []string{filepath.Join(tools, "uncached"), "./..."}, fmtxvet)
	t.print("the first run", first[1].String(), against(first[1], first[0], "fmtxvet of commit "+uncachedCommit))

	m.inTurns(1, nil, vet, staticcheck) // They fill their caches.
	edits := 0
	for _, step := range []struct {
		name   string
		change func() error
	}{
		{"a run with nothing changed", nil},
		{"a run after an edit to a leaf", func() error { edits++; return addFunction(filepath.Join(dir, r.leaf), edits) }},
	} {
		costs := m.inTurns(3, step.change, fmtxvet, vet, staticcheck)
		t.print(step.name, costs[0].String(), against(costs[0], costs[1], "go vet")+"; "+against(costs[0], costs[2], "staticcheck"))
	}
	return m.err
}

// copyTo makes a copy that can be edited, and counts the packages of its build, those that only tests need included.
func (r realModule) copyTo(dir string) (packages int, _ error) {
	var download struct{ Dir string }
	out, err := exec.Command("go", "mod", "download", "-json", r.path).Output()
	if err := errors.Join(err, json.Unmarshal(out, &download)); err != nil {
		return 0, fmt.Errorf("downloading %s: %w", r.path, err)
	}
	if err := os.CopyFS(dir, os.DirFS(download.Dir)); err != nil {
		return 0, err
	}
	out, err = exec.Command("go", "list", "-C", dir, "-deps", "-test", "-f", "{{if not .ForTest}}{{.ImportPath}}{{end}}", "./...").Output()
	if err != nil {
		return 0, fmt.Errorf("listing the packages of %s: %w", r.path, err)
	}
	return len(strings.Fields(string(out))) - strings.Count(string(out), ".test\n"), nil
}

// addFunction changes the types of a package in a way that no cache has seen.
func addFunction(file string, number int) error {
	source, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	return os.WriteFile(file, fmt.Appendf(source, "\nfunc Added%d() int64 { return %d }\n", number, time.Now().UnixNano()), 0o644)
}
