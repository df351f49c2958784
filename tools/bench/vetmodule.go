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
	staticcheckCommand = "honnef.co/go/tools/cmd/staticcheck@v0.8.2"

	realModule = "github.com/caddyserver/caddy/v2@v2.10.0"
	// leafFile belongs to a package that only the module's list of plug-ins imports.
	leafFile = "modules/caddyhttp/templates/templates.go"
)

// reportVetModules prints what a run of the command costs on whole modules.
func reportVetModules() (err error) {
	tools, err := os.MkdirTemp("", "fmtx-bench")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(tools)) }()
	m := meter{env: []string{"GOBIN=" + tools}, err: prepareVet(tools)}
	if m.run("go", "install", staticcheckCommand); m.err != nil {
		return m.err
	}
	return errors.Join(reportSmallModule(tools), reportRealModule(tools))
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

func reportRealModule(tools string) error {
	dir, caches := filepath.Join(tools, "_module"), filepath.Join(tools, "_caches")
	packages, err := copyRealModule(dir)
	if err != nil {
		return err
	}
	// Each tool has a build cache of its own, so that none profits from what another has compiled.
	linter := func(name string, command ...string) []string {
		own := filepath.Join(caches, name)
		return append([]string{"env", "GOCACHE=" + own + "-build", "FMTXVET_CACHE=" + own, "STATICCHECK_CACHE=" + own}, command...)
	}
	linters := [][]string{
		linter("fmtxvet", filepath.Join(tools, "fmtxvet"), "./..."),
		linter("vet", "go", "vet", "./..."),
		linter("staticcheck", filepath.Join(tools, "staticcheck"), "./..."),
	}
	m, edits := meter{dir: dir}, 0
	t := table{header: []string{fmtx.Format("Caddy, {:,} packages", packages), "fmtxvet", "go vet", "staticcheck"}}
	defer t.end()
	for _, step := range []struct {
		name   string
		rounds int
		change func() error
	}{
		{"the first run", 1, nil},
		{"a run with nothing changed", 5, nil},
		{"a run after an edit to a leaf", 5, func() error { edits++; return addFunction(filepath.Join(dir, leafFile), edits) }},
	} {
		costs := m.inTurns(step.rounds, step.change, linters...)
		t.print(step.name, costs[0].String(), costs[1].String(), costs[2].String())
	}
	return m.err
}

// copyRealModule makes a copy that can be edited, and counts the packages of its build, those that only tests need included.
func copyRealModule(dir string) (packages int, _ error) {
	var download struct{ Dir string }
	out, err := exec.Command("go", "mod", "download", "-json", realModule).Output()
	if err := errors.Join(err, json.Unmarshal(out, &download)); err != nil {
		return 0, fmt.Errorf("downloading %s: %w", realModule, err)
	}
	if err := os.CopyFS(dir, os.DirFS(download.Dir)); err != nil {
		return 0, err
	}
	out, err = exec.Command("go", "list", "-C", dir, "-deps", "-test", "-f", "{{if not .ForTest}}{{.ImportPath}}{{end}}", "./...").Output()
	if err != nil {
		return 0, fmt.Errorf("listing the packages of %s: %w", realModule, err)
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
