package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/fmtx/fmtx/internal/base"
)

// A subject is a copy of the module, and the flags with which go vet checks it.
type subject struct {
	dir      string
	vetFlags []string
	calls    []call
	sources  map[string]string // of the files with calls, without mistakes
}

// prepare makes two copies of a module below dir, and migrates the second.
func prepare(dir, module string) (before, after *subject, err error) {
	checkout, err := runGo("", "list", "-m", "-f={{.Dir}}", base.LibraryPath)
	if err != nil {
		return nil, nil, err
	}
	checkout = strings.TrimSpace(checkout)
	if _, err := runGo(checkout, "build", "-o", dir, "./cmd/fmtxfix", "./cmd/fmtxvet"); err != nil {
		return nil, nil, err
	}
	download, err := runGo(dir, "mod", "download", "-json", module)
	if err != nil {
		return nil, nil, err
	}
	var original struct{ Dir string }
	if err := json.Unmarshal([]byte(download), &original); err != nil {
		return nil, nil, err
	}
	before = &subject{dir: filepath.Join(dir, "before"), vetFlags: []string{"-printf"}}
	after = &subject{dir: filepath.Join(dir, "after"), vetFlags: []string{"-vettool=" + filepath.Join(dir, "fmtxvet")}}
	if err := errors.Join(before.copyModule(original.Dir, checkout), after.copyModule(original.Dir, checkout)); err != nil {
		return nil, nil, err
	}
	if _, err := runGo(after.dir, "fix", "-fixtool="+filepath.Join(dir, "fmtxfix"), "./..."); err != nil {
		return nil, nil, err
	}
	if err := errors.Join(before.load(), after.load()); err != nil {
		return nil, nil, err
	}
	if len(before.calls) != len(after.calls) {
		return nil, nil, fmt.Errorf("%d calls became %d", len(before.calls), len(after.calls))
	}
	return before, after, nil
}

// copyModule copies a module, and makes it depend on the checkout.
func (s *subject) copyModule(from, checkout string) error {
	if err := os.CopyFS(s.dir, os.DirFS(from)); err != nil {
		return err
	}
	if _, err := runGo(s.dir, "mod", "edit", "-replace="+base.LibraryPath+"="+checkout); err != nil {
		return err
	}
	_, err := runGo(s.dir, "get", base.LibraryPath+"@v0.0.0", "./...")
	return err
}

// load finds the calls, and makes sure that none has a finding without a mistake.
func (s *subject) load() error {
	calls, err := findCalls(s.dir)
	if err != nil {
		return err
	}
	s.calls = calls
	s.sources = map[string]string{}
	for _, c := range calls {
		source, err := os.ReadFile(c.file)
		if err != nil {
			return err
		}
		s.sources[c.file] = string(source)
	}
	report, err := s.vet()
	if err != nil {
		return err
	}
	for _, c := range calls {
		if len(c.args) > 0 && mentions(report, c) {
			return fmt.Errorf("%s:%d has a finding without a mistake", c.file, c.firstLine)
		}
	}
	return nil
}

// catches makes the mistakes, and tells for each whether its call has a finding.
func (s *subject) catches(mistakes []mistake) ([]bool, error) {
	for file, source := range s.sources {
		if err := os.WriteFile(file, []byte(mutate(file, source, s.calls, mistakes)), 0o644); err != nil {
			return nil, err
		}
	}
	report, err := s.vet()
	if err != nil {
		return nil, err
	}
	caught := make([]bool, len(mistakes))
	for i, m := range mistakes {
		caught[i] = mentions(report, s.calls[m.call])
	}
	return caught, nil
}

// describe returns the place of a mistake, and the first line of its call.
func (s *subject) describe(m mistake) string {
	c := s.calls[m.call]
	file := filepath.ToSlash(strings.TrimPrefix(c.file, s.dir+string(filepath.Separator)))
	line := strings.Split(s.sources[c.file], "\n")[c.firstLine-1]
	return fmt.Sprintf("%s:%d, argument %d of: %s", file, c.firstLine, m.arg, strings.TrimSpace(line))
}

// vet returns the findings. With -json, go vet fails only if it cannot check the code.
func (s *subject) vet() (string, error) {
	return runGo(s.dir, append(append([]string{"vet", "-json"}, s.vetFlags...), "./...")...)
}

// mentions reports whether go vet's JSON has a finding on a line of the call.
func mentions(report string, c call) bool {
	for line := c.firstLine; line <= c.lastLine; line++ {
		position := fmt.Sprintf(`"posn": %q`, fmt.Sprintf("%s:%d:", c.file, line))
		if strings.Contains(report, strings.TrimSuffix(position, `"`)) {
			return true
		}
	}
	return false
}

// runGo returns the standard output of the go command.
func runGo(dir string, args ...string) (string, error) {
	var complaints strings.Builder
	cmd := exec.Command("go", args...)
	cmd.Dir = dir
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s%s", cmd, err, out, &complaints)
	}
	return string(out), nil
}
