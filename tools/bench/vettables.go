package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/fmtx/fmtx/internal/base"
)

func reportVetTables() error {
	times, err := timeVet(3, tablesRun{1_000}, tablesRun{10_000})
	if err != nil {
		return err
	}
	row("CPU time of `go vet -vettool` on 10,000 tables and wrappers in 20 packages, against 1,000",
		"{:.1f}× ({:.2f} s, {:.2f} s)", times[1]/times[0], times[1], times[0])
	return nil
}

// A tablesRun is a chain of packages that keep formats in tables, and format through wrappers.
type tablesRun struct {
	count int // of tables in all the packages, and of wrappers too
}

const tablePackages = 20

// tableAndWrapper takes its number, and the qualifier of the package before its own.
const tableAndWrapper = `
var Table%[1]d = map[string]string{"took": "%[1]d: {:s} took {:d} ms", "failed": "%[1]d: {:q} failed {:d} times"}

func Log%[1]d(prefix, format string, args ...any) { fmtx.Printfln(prefix+format, args...) }

func Use%[1]d(key, s string, n int) {
	Log%[1]d(s, Table%[1]d["took"], s, n)
	%[2]sLog%[1]d(s, %[2]sTable%[1]d[key], s, n)
}
`

// measure writes packages that go vet has not seen, and returns the CPU time of vetting them.
func (r tablesRun) measure(dir string) (time.Duration, error) {
	for p := range tablePackages {
		pkg := filepath.Join(dir, "tables", fmt.Sprint("p", p))
		if err := os.MkdirAll(pkg, 0o755); err != nil {
			return 0, err
		}
		if err := os.WriteFile(filepath.Join(pkg, "tables.go"), []byte(r.source(p)), 0o644); err != nil {
			return 0, err
		}
	}
	return runGo(dir, "vet", "-mod=mod", "-vettool="+filepath.Join(dir, "fmtxvet"), "./tables/...")
}

// source returns package p. It uses every table and wrapper of the one before, so all facts are read.
func (r tablesRun) source(p int) string {
	var source strings.Builder
	fmt.Fprintf(&source, "package p%d\n\nimport %q\n", p, base.LibraryPath)
	previous := ""
	if p > 0 {
		fmt.Fprintf(&source, "import previous \"calls/tables/p%d\"\n", p-1)
		previous = "previous."
	}
	fmt.Fprintf(&source, "\nconst _ = %d\n", time.Now().UnixNano())
	for i := range r.count / tablePackages {
		fmt.Fprintf(&source, tableAndWrapper, i, previous)
	}
	return source.String()
}
