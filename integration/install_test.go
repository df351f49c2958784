//go:build integration

package integration

import (
	"bytes"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/mod/module"
	"golang.org/x/mod/zip"

	"github.com/fmtx/fmtx/internal/base"
	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

const release = "v0.1.0"

// isolate gives the go command a module cache of its own, since the release
// is made up. Dependencies come from the real cache, if they are in it.
func isolate(t *testing.T, firstProxy ...string) {
	env := strings.Fields(scratch.Must(t, ".", "go", "env", "GOMODCACHE", "GOPROXY"))
	t.Setenv("GOPROXY", strings.Join(append(firstProxy, "file://"+filepath.ToSlash(env[0])+"/cache/download", env[1]), ","))
	t.Setenv("GOMODCACHE", t.TempDir())
	t.Setenv("GOFLAGS", "-modcacherw -buildvcs=false")
	t.Setenv("GOSUMDB", "off")
	t.Setenv("GOBIN", t.TempDir())
	t.Setenv("GIT_ALLOW_PROTOCOL", "file")
}

func TestInstallFromAModuleZip(t *testing.T) {
	var archive bytes.Buffer
	if err := zip.CreateFromDir(&archive, module.Version{Path: base.LibraryPath, Version: release}, scratch.Root()); err != nil {
		t.Fatal(err)
	}
	proxy := t.TempDir()
	scratch.Write(t, filepath.Join(proxy, base.LibraryPath, "@v"), map[string]string{
		"list":            release + "\n",
		release + ".info": `{"Version": "` + release + `"}`,
		release + ".mod":  scratch.Read(t, filepath.Join(scratch.Root(), "go.mod")),
		release + ".zip":  archive.String(),
	})
	isolate(t, "file://"+filepath.ToSlash(proxy))
	dir := installEveryWay(t)

	// The gopls recipe must work from an installed version too.
	gopls := filepath.Join(t.TempDir(), "gopls")
	scratch.Must(t, dir, "go", "get", "-tool", base.LibraryPath+"/cmd/fmtxgopls@"+release)
	if out := scratch.Must(t, dir, "go", "tool", "fmtxgopls", "-o", gopls); !strings.Contains(out, "fmtx@"+release) {
		t.Errorf("fmtxgopls does not use the installed version:\n%s", out)
	}
	if out := scratch.Must(t, dir, gopls, "check", "main.go"); !strings.Contains(out, mistake) {
		t.Errorf("that gopls gives:\n%s", out)
	}
}

func TestInstallFromGit(t *testing.T) {
	repository := t.TempDir()
	scratch.Write(t, repository, scratch.ReadTree(t, scratch.Root(), ""))
	for _, args := range [][]string{{"init", "-q"}, {"add", "."}, {"commit", "-qm", "Release"}, {"tag", release}} {
		scratch.Must(t, repository, "git", append([]string{"-c", "user.name=test", "-c", "user.email=test@example.com"}, args...)...)
	}
	isolate(t)
	t.Setenv("GONOPROXY", base.LibraryPath)
	t.Setenv("GIT_CONFIG_COUNT", "1")
	t.Setenv("GIT_CONFIG_KEY_0", "url.file://"+filepath.ToSlash(repository)+".insteadOf")
	t.Setenv("GIT_CONFIG_VALUE_0", "https://"+base.LibraryPath)
	installEveryWay(t)
}

// installEveryWay follows the manual in a new module, and returns its directory.
func installEveryWay(t *testing.T) string {
	dir := t.TempDir()
	runGo := func(args ...string) string { return strings.TrimSpace(scratch.Must(t, dir, "go", args...)) }
	finds := func(args ...string) {
		if out, ok := scratch.Run(t, dir, "go", args...); ok || !strings.Contains(out, mistake) {
			t.Errorf("go %v gives:\n%s", args, out)
		}
	}
	scratch.Write(t, dir, map[string]string{"log/log.go": logPackage, "main.go": mistakenMain})
	runGo("mod", "init", "user")
	runGo("get", base.LibraryPath+"@"+release)
	if out := runGo("run", "."); !strings.HasPrefix(out, "info: é {!arg-type") {
		t.Errorf("the program prints %q", out)
	}

	runGo("install", base.LibraryPath+"/cmd/fmtxvet@"+release)
	finds("vet", "-vettool="+filepath.Join(runGo("env", "GOBIN"), "fmtxvet"), "./...")

	runGo("get", "-tool", base.LibraryPath+"/cmd/fmtxvet@"+release)
	finds("tool", "fmtxvet", "./...")
	finds("vet", "-vettool="+runGo("tool", "-n", "fmtxvet"), "./...")
	return dir
}
