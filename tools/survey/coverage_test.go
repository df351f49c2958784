package main

import (
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

const source = `package user

import "fmt"

const shared = "%d items"

func store(query string, args ...any) {}

type logger struct{ logf func(string, ...any) }

func say(format string, args ...any) { fmt.Printf(format, args...) }

var std = logger{logf: say}

func counted() {
	fmt.Printf("%d", 1)               // both tools
	fmt.Printf("%[2]d %[1]d", 1, 2)   // both
	fmt.Printf(shared, 1)             // both
	fmt.Printf(shared, 2)             // both
	store("%s", fmt.Sprintf("%d", 1)) // neither, around both
	std.logf("%d", 1)                 // fmtxvet
}

func notCounted(format string, n int, args []any) {
	fmt.Printf("100%%")
	fmt.Printf("%d %d", 1)
	fmt.Printf(format, 1)
	fmt.Printf("%d", args...)
	fmt.Sscanf("1", "%d", &n)
	store("id = ?", 1)
}
`

func TestCoverage(t *testing.T) {
	dir := t.TempDir()
	scratch.Write(t, dir, map[string]string{
		"go.mod":       "module user\n\ngo 1.26.0\n",
		"user.go":      source,
		"user_test.go": "package user\n\nfunc inTest() { say(\"%d\", 1) }\n",
	})
	s := &subject{work: dir, root: dir, packages: []string{"user"}}
	pkgs, err := s.load()
	if err != nil {
		t.Fatal(err)
	}
	got, err := measureCoverage(pkgs)
	if want := (coverage{calls: 7, byVet: 5, byFmtxvet: 6}); err != nil || got != want {
		t.Errorf("got %+v and error %v, want %+v", got, err, want)
	}
}
