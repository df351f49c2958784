package main

import (
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

var explained = map[string]string{
	"logs/logs.go": `package logs

import "log"

func Warnf(format string, args ...any) { emit("warning: "+format, args) }

func emit(format string, args []any) { log.Printf(format, args...) }

var Default interface{ Notef(string, ...any) }

func Notef(format string, args ...any) { Default.Notef(format, args...) }

func Sum(_ string, args ...any) int { return first(args) }

func first(args []any) int { return args[0].(int) }
`,
	"main.go": `package main

import "user/logs"

type Logger interface{ Infof(string, ...any) }

func run(l Logger) {
	l.Infof("%d up", 1)
	l.Infof("%d down", 1)
	l.Infof("%d left", 1)
}

func main() {
	logs.Warnf("%d", "x")
	logs.Notef("%d", 1)
}
`,
}

func TestWhy(t *testing.T) {
	t.Parallel()
	tool, dir := scratch.Build(t, "fmtxvet"), scratch.Module(t, explained)
	for name, parts := range map[string][]string{
		"Warnf":         {"is checked as printf, by its code", "Warnf → emit → log.Printf", "logs/logs.go:7: emit"},
		"Logger.Infof":  {"by usage", "values: 3 of 3;", `main.go:9: "%d down" is right as printf`},
		"user/logs.Sum": {"has no language", "Sum → first", "following stops at first: it does something with its arguments"},
		"l.log.Infof":   {"try -why=Infof"},
		"Absent":        {"neither declare nor call"},
	} {
		out, ok := scratch.Run(t, dir, tool, "-why="+name, "./...")
		for _, part := range parts {
			if !ok || strings.Count(out, part) != 1 {
				t.Errorf("-why=%s should succeed and say %q once, but gives:\n%s", name, part, out)
			}
		}
	}
	if out, _ := scratch.Run(t, dir, tool, "-why=logs.Notef", "."); !strings.Contains(out, "no implementation that formats is in sight") {
		t.Errorf("the reason does not reach an importer:\n%s", out)
	}
	if out, _ := scratch.Run(t, dir, tool, "-format=pretty", "./..."); !strings.Contains(out, "via: Warnf → emit → log.Printf\n") {
		t.Errorf("the pretty form has no chain:\n%s", out)
	}
}
