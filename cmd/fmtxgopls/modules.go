package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"runtime/debug"

	"golang.org/x/mod/modfile"

	"github.com/fmtx/fmtx/internal/base"
)

// runGo runs the go command apart from any workspace, and returns its standard output.
func runGo(ctx context.Context, dir string, args ...string) ([]byte, error) {
	cmd := exec.CommandContext(ctx, "go", args...)
	var stderr bytes.Buffer
	cmd.Dir, cmd.Stderr, cmd.Env = dir, &stderr, append(os.Environ(), "GOWORK=off")
	out, err := cmd.Output()
	if err != nil {
		err = fmt.Errorf("go %s: %w\n%s", args[0], err, bytes.TrimSpace(stderr.Bytes()))
	}
	return out, err
}

// A module is what go mod download says of one.
type module struct{ Version, Dir, Error string }

// download fetches a module. The directory dir must be outside any other.
func download(ctx context.Context, dir, path, version string) (m module, _ error) {
	out, err := runGo(ctx, dir, "mod", "download", "-json", path+"@"+version)
	if decodeErr := json.Unmarshal(out, &m); m.Error != "" {
		return m, errors.New(m.Error)
	} else if err == nil {
		err = decodeErr
	}
	return m, err
}

// ownSource returns the directory of the fmtx that this program was built from.
func ownSource(ctx context.Context, work string) (string, error) {
	// That is a checkout, or the module cache, unless it is gone or the build trimmed it.
	_, file, _, _ := runtime.Caller(0)
	if dir := filepath.Join(file, "..", "..", ".."); filepath.IsAbs(dir) && isFmtx(dir) {
		return dir, nil
	}
	if info, ok := debug.ReadBuildInfo(); ok {
		main := &info.Main
		if main.Replace != nil {
			main = main.Replace
		}
		if main.Sum != "" || main.Version != "" && main.Version != "(devel)" && !stampedByVCS(info) {
			m, err := download(ctx, work, main.Path, main.Version)
			return m.Dir, err
		}
	}
	out, err := runGo(ctx, ".", "list", "-m", "-mod=readonly", "-f", "{{.Dir}}", base.LibraryPath)
	if dir := string(bytes.TrimSpace(out)); err == nil && isFmtx(dir) {
		return dir, nil
	}
	return "", errors.New("cannot find the source of fmtx; run this from a checkout, or from a module that requires it")
}

// stampedByVCS reports whether the version of a build only describes a checkout.
func stampedByVCS(info *debug.BuildInfo) bool {
	for _, setting := range info.Settings {
		if setting.Key == "vcs" {
			return true
		}
	}
	return false
}

func isFmtx(dir string) bool {
	content, err := os.ReadFile(filepath.Join(dir, "go.mod"))
	return err == nil && modfile.ModulePath(content) == base.LibraryPath
}
