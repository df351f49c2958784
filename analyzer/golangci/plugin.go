// Package golangci registers the analyzer with golangci-lint, as the module
// plugin fmtx. Import it for that effect.
//
// Its settings are the analyzer's flags: disable, exclude, funcs and catalogs, which are lists,
// unchecked, and fmt, which is extra unless it is set.
package golangci

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/golangci/plugin-module-register/register"
	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/internal/tool/finding"
)

func init() { register.Plugin(analyzer.Analyzer.Name, newPlugin) }

type settings struct {
	Disable   []string `json:"disable"`
	Exclude   []string `json:"exclude"`
	Funcs     []string `json:"funcs"`
	Catalogs  []string `json:"catalogs"`
	Unchecked bool     `json:"unchecked"`
	Fmt       string   `json:"fmt"`
}

func (s settings) flags() map[string]string {
	return map[string]string{
		"disable":   strings.Join(s.Disable, ","),
		"exclude":   strings.Join(s.Exclude, ","),
		"funcs":     strings.Join(s.Funcs, ","),
		"catalogs":  strings.Join(s.Catalogs, ","),
		"fmt":       cmp.Or(s.Fmt, "extra"), // golangci-lint runs go vet's own check too.
		"unchecked": strconv.FormatBool(s.Unchecked),
	}
}

type plugin struct{ analyzer *analysis.Analyzer }

func newPlugin(raw any) (register.LinterPlugin, error) {
	s, err := register.DecodeSettings[settings](raw)
	if err != nil {
		return nil, fmt.Errorf("fmtx takes the lists disable, exclude, funcs and catalogs, the switch unchecked and the word fmt: %w", err)
	}
	a := analyzer.New()
	for name, value := range s.flags() {
		if err := a.Flags.Set(name, value); err != nil {
			return nil, fmt.Errorf("fmtx setting %s: %w", name, err)
		}
	}
	reportSilenced(a)
	return plugin{a}, nil
}

// reportSilenced leaves //nolint:fmtx to golangci-lint, whose nolintlint would otherwise take each such comment for unused.
func reportSilenced(a *analysis.Analyzer) {
	check := a.Run
	a.Run = func(pass *analysis.Pass) (any, error) {
		result, err := check(pass)
		if err == nil {
			for _, d := range result.(*finding.Result).Silenced {
				pass.Report(d)
			}
		}
		return result, err
	}
}

func (p plugin) BuildAnalyzers() ([]*analysis.Analyzer, error) {
	return []*analysis.Analyzer{p.analyzer}, nil
}

func (plugin) GetLoadMode() string { return register.LoadModeTypesInfo }
