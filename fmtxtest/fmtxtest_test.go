package fmtxtest_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/fmtxtest"
	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

func TestMain(m *testing.M) {
	cache, err := os.MkdirTemp("", "fmtxvet-cache")
	if err == nil {
		err = os.Setenv("FMTXVET_CACHE", cache)
	}
	if err != nil {
		panic(err)
	}
	defer func() { _ = os.RemoveAll(cache) }()
	m.Run()
}

// A recorder keeps what would fail a test or go to its log.
type recorder struct {
	testing.TB
	lines []string
}

func (r *recorder) Errorf(format string, args ...any) {
	r.lines = append(r.lines, fmt.Sprintf(format, args...))
}
func (r *recorder) Fatalf(format string, args ...any) { r.Errorf("fatal: "+format, args...) }
func (r *recorder) Logf(format string, args ...any)   { r.Errorf("log: "+format, args...) }

// declared gives a package a formatting function without an import, which keeps a run short.
const declared = "\n//fmtx:format\nfunc log(format string, args ...any) {}\n"

func TestVet(t *testing.T) {
	t.Chdir(t.TempDir())
	scratch.Write(t, ".", map[string]string{
		"go.mod":           "module user\n\ngo 1.26.0\n",
		"clean.go":         "package user" + declared + "func _() { log(\"{:d}\", 1) }\n",
		"bad/bad.go":       "package bad" + declared + "func _() { log(\"{:d}\", \"\") }\nfunc _() { log(\"{}\", 1, 2) }\n",
		"other/other.go":   "package other\nfunc Log(format string, args ...any) {}\nfunc _() { Log(\"{:d}\", \"\") }\n",
		"other/tagged.go":  "//go:build extra\n\npackage other" + declared + "func _() { log(\"{\") }\n",
		"_broken/wrong.go": "package wrong\nvar _ = missing\n",
	})
	both := []string{"bad/bad.go:4: arg-type: ", "bad/bad.go:5: unused-arg: "}
	// A call without a flag follows each call with it, to show that nothing lingers.
	for _, c := range []struct {
		args string
		want []string
	}{
		{"", nil},
		{"./...", both},
		{"-disable=arg-type ./bad", both[1:]},
		{"./bad", both},
		{"-funcs=user/other.Log ./other", []string{"other/other.go:3: arg-type: "}},
		{"./other", nil},
		{"-tags=extra ./other", []string{"other/tagged.go:6: syntax: "}},
		{"./other", nil},
		{"-json -format=sarif -c=1 ./bad", both},
		{"-funcs=user.Absent", []string{"log: fmtxvet: -funcs names user.Absent"}},
		{"./_broken", []string{"undefined: missing"}},
		{"./absent", []string{"absent"}},
		{"-absent", []string{"fatal: fmtxvet: flag provided but not defined: -absent"}},
		{"-disable=absent", []string{"fatal: fmtxvet: invalid value"}},
		{"-fmt=absent", []string{"fatal: fmtxvet: invalid value"}},
		{"-fix ./bad", []string{"fatal: fmtxvet: a test changes no files"}},
	} {
		r := &recorder{TB: t}
		fmtxtest.Vet(r, strings.Fields(c.args)...)
		matches := len(r.lines) == len(c.want)
		for i := 0; matches && i < len(c.want); i++ {
			// The words of the go command and of the type checker follow an absolute path.
			matches = strings.HasPrefix(r.lines[i], c.want[i]) || !strings.Contains(c.want[i], ".go:") && strings.Contains(r.lines[i], c.want[i])
		}
		if !matches {
			t.Errorf("Vet(%s) gives %q, want %q", c.args, r.lines, c.want)
		}
	}
}
