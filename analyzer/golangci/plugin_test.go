package golangci

import (
	"flag"
	"strings"
	"testing"

	"github.com/golangci/plugin-module-register/register"

	"github.com/fmtx/fmtx/analyzer"
)

func TestEveryFlagHasASetting(t *testing.T) {
	analyzer.Analyzer.Flags.VisitAll(func(f *flag.Flag) {
		if _, ok := (settings{}).flags()[f.Name]; !ok && f.Name != "why" { // That one asks a question.
			t.Errorf("no setting for -%s", f.Name)
		}
	})
}

func TestSettings(t *testing.T) {
	build, err := register.GetPlugin("fmtx")
	if err != nil {
		t.Fatal(err)
	}
	for cause, raw := range map[string]map[string]any{
		`unknown field "disabled"`: {"disabled": []any{"narrowing"}},
		`unknown rule "narrow"`:    {"disable": []any{"narrow"}},
		`unknown dialect "perl"`:   {"funcs": []any{"log.Printf=perl"}},
	} {
		if _, err := build(raw); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%v gives %v, want %s", raw, err, cause)
		}
	}
	for want, raw := range map[string]any{"narrowing,no-effect": map[string]any{"disable": []any{"narrowing", "no-effect"}}, "": nil} {
		p, err := build(raw)
		if err != nil {
			t.Fatal(err)
		}
		analyzers, err := p.BuildAnalyzers()
		if got := analyzers[0].Flags.Lookup("disable").Value.String(); err != nil || got != want {
			t.Errorf("%v sets -disable=%s, %v", raw, got, err)
		}
	}
}
