//go:build integration

package integration

import (
	"log"
	"os"
	"path/filepath"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

// bin holds the programs, which all tests share.
var bin string

func TestMain(m *testing.M) {
	var err error
	if bin, err = os.MkdirTemp("", "fmtx-integration"); err != nil {
		log.Fatal(err)
	}
	m.Run()
	if err := os.RemoveAll(bin); err != nil {
		log.Fatal(err)
	}
}

// tool builds a program the first time that it is asked for.
func tool(t *testing.T, name string) string {
	t.Helper()
	path := filepath.Join(bin, name)
	if _, err := os.Stat(path); err != nil {
		scratch.Must(t, scratch.Root(), "go", map[string][]string{
			"fmtxvet":       {"build", "-o", path, "./cmd/fmtxvet"},
			"gopls":         {"run", "./cmd/fmtxgopls", "-o", path},
			"golangci-lint": {"build", "-C", "tools/golangci-lint", "-o", path, "."},
		}[name]...)
	}
	// Each test starts cold, and leaves the user's caches alone.
	if name == "golangci-lint" || name == "gopls" {
		caches := filepath.Join(bin, "caches", t.Name())
		t.Setenv("GOLANGCI_LINT_CACHE", filepath.Join(caches, "golangci-lint"))
		t.Setenv("GOPLSCACHE", filepath.Join(caches, "gopls"))
	}
	return path
}

const logPackage = `package log

import "github.com/fmtx/fmtx"

func Infof(format string, args ...any) { fmtx.Printfln("info: "+format, args...) }
`

const mistakenMain = `package main

import "user/log"

func main() {
	log.Infof("é {:d}", "x")
}
`

// wrapperModule has one mistake, in a call of a wrapper in another package.
func wrapperModule(t *testing.T) string {
	return scratch.Module(t, map[string]string{"log/log.go": logPackage, "main.go": mistakenMain})
}

const mistake = `arg-type: log.Infof field {:d} needs an integer, but "x" is a string`

const golangciConfig = `version: "2"
issues:
  uniq-by-line: false
  max-issues-per-linter: 0
  max-same-issues: 0
linters:
  default: none
  enable: [fmtx]
  settings:
    custom:
      fmtx:
        type: module
`
