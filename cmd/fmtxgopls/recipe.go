package main

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"slices"

	"golang.org/x/mod/modfile"

	"github.com/fmtx/fmtx/internal/base"
)

const toolsModule = "golang.org/x/tools"

const registration = `package settings

import fmtx "` + base.LibraryPath + `/analyzer"

func init() {
	// gopls has go vet's own check of package fmt.
	_ = fmtx.Analyzer.Flags.Set("fmt", "extra")
	AllAnalyzers = append(AllAnalyzers, &Analyzer{analyzer: fmtx.Analyzer})
}
`

var analyzerList = regexp.MustCompile(`(?m)^var AllAnalyzers\b`)

// addAnalyzer changes a copy of the gopls module so that it has the analyzer in fmtxDir.
func addAnalyzer(ctx context.Context, gopls, fmtxDir string) error {
	settings := filepath.Join(gopls, "internal", "settings")
	entries, _ := os.ReadDir(settings)
	if !slices.ContainsFunc(entries, func(entry os.DirEntry) bool {
		source, err := os.ReadFile(filepath.Join(settings, entry.Name()))
		return err == nil && analyzerList.Match(source)
	}) {
		return errors.New("it has no variable AllAnalyzers in internal/settings")
	}
	if err := os.WriteFile(filepath.Join(settings, "fmtx.go"), []byte(registration), 0o666); err != nil {
		return err
	}
	tools, err := requiredVersion(filepath.Join(gopls, "go.mod"), toolsModule)
	if err != nil {
		return err
	}
	// gopls uses internal packages of x/tools, so only its own version will do.
	_, err = runGo(ctx, gopls, "mod", "edit",
		"-replace="+toolsModule+"="+toolsModule+"@"+tools,
		"-require="+base.LibraryPath+"@v0.0.0",
		"-replace="+base.LibraryPath+"="+fmtxDir)
	return err
}

func requiredVersion(goMod, module string) (string, error) {
	content, err := os.ReadFile(goMod)
	if err != nil {
		return "", err
	}
	file, err := modfile.ParseLax(goMod, content, nil)
	if err != nil {
		return "", err
	}
	for _, required := range file.Require {
		if required.Mod.Path == module {
			return required.Mod.Version, nil
		}
	}
	return "", errors.New("its go.mod does not require " + module)
}
