package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"golang.org/x/mod/modfile"
	"golang.org/x/tools/go/packages"
)

// A subject is a module under survey. A scratch module requires it, because
// its own directory is read-only and may lack a complete go.sum.
type subject struct {
	work     string // the directory of the scratch module
	root     string // the directory of the subject
	packages []string
}

// fetch makes the empty directory work a scratch module that requires module.
func fetch(work, module string) (*subject, error) {
	s := &subject{work: work}
	if _, err := s.goCommand("mod", "init", "survey"); err != nil {
		return nil, err
	}
	out, err := s.goCommand("mod", "download", "-json", module)
	var download struct{ Path, Dir, GoMod, Error string }
	if err := errors.Join(err, json.Unmarshal(out, &download)); err != nil {
		return nil, fmt.Errorf("%w%s", err, download.Error)
	}
	s.root = download.Dir
	if err := s.copyReplacements(download.GoMod); err != nil {
		return nil, err
	}
	if _, err := s.goCommand("get", module); err != nil {
		return nil, err
	}
	out, err = s.goCommand("list", "-e", "-f", "{{with .Module}}{{.Path}}{{end}} {{.ImportPath}}", download.Path+"/...")
	if err != nil {
		return nil, err
	}
	for line := range strings.Lines(string(out)) {
		// The pattern also matches the modules that are nested in this one.
		if pkg, ok := strings.CutPrefix(line, download.Path+" "); ok {
			s.packages = append(s.packages, strings.TrimSpace(pkg))
		}
	}
	return s, nil
}

// copyReplacements repeats the replace directives of a go.mod file, which
// count only in the main module. Those that name a directory cannot be followed.
func (s *subject) copyReplacements(goMod string) error {
	content, err := os.ReadFile(goMod)
	if err != nil {
		return err
	}
	file, err := modfile.Parse(goMod, content, nil)
	if err != nil {
		return err
	}
	for _, r := range file.Replace {
		if r.New.Version == "" {
			continue
		}
		if _, err := s.goCommand("mod", "edit", "-replace="+r.Old.String()+"="+r.New.String()); err != nil {
			return err
		}
	}
	return nil
}

// load returns the subject's packages with their tests. It leaves out those
// that do not compile, since fmtxvet alone would analyze them.
func (s *subject) load() ([]*packages.Package, error) {
	config := &packages.Config{Mode: packages.LoadAllSyntax | packages.NeedModule, Tests: true, Dir: s.work, Env: environment()}
	loaded, err := packages.Load(config, s.packages...)
	if err != nil {
		return nil, err
	}
	var sound []*packages.Package
	for _, pkg := range loaded {
		if pkg.IllTyped {
			log.Printf("leaving out %s, which does not compile", pkg.ID)
			continue
		}
		sound = append(sound, pkg)
	}
	if len(sound) == 0 {
		return nil, errors.New("no package compiles")
	}
	return sound, nil
}

// relative returns the path of a file from the subject's root.
func (s *subject) relative(file string) string {
	return filepath.ToSlash(strings.TrimPrefix(file, s.root+string(filepath.Separator)))
}

// goCommand runs go in the scratch module, and returns its output even if it fails.
func (s *subject) goCommand(args ...string) ([]byte, error) {
	var stderr bytes.Buffer
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Env, cmd.Stderr = s.work, environment(), &stderr
	out, err := cmd.Output()
	if err != nil {
		return out, fmt.Errorf("go %s: %w\n%s", args[0], err, &stderr)
	}
	return out, nil
}

// environment lets go add what the subject's tests require, and keeps the
// results from depending on a C compiler.
func environment() []string {
	return append(os.Environ(), "GOFLAGS=-mod=mod -buildvcs=false", "GOWORK=off", "CGO_ENABLED=0")
}
