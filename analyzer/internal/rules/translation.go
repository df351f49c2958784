package rules

import (
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"go/token"
	"path/filepath"
	"slices"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/message"
	"github.com/fmtx/fmtx/internal/gettext"
	"github.com/fmtx/fmtx/internal/tool/catalogfiles"
	"github.com/fmtx/fmtx/internal/tool/finding"
	"github.com/fmtx/fmtx/internal/tool/rule"
	"github.com/fmtx/fmtx/internal/tool/translation"
)

// checkTranslations holds each catalogue against the messages that meet it in this package.
func checkTranslations(p *Pass) {
	m := p.messages
	if len(m.Own)+len(m.Imported)+len(m.Loaded) == 0 || slices.Contains(p.Disabled, rule.Translation) {
		return
	}
	named := m.Match(p.Catalogs)
	var embedded []string
	for _, catalog := range m.Catalogs {
		file := m.Open(catalog)
		embedded = append(embedded, file.Path)
		// The package that loads a catalogue answers for its content.
		if file.IsMissing || slices.Contains(m.Loaded, catalog) {
			p.checkWholeFile(file)
		}
		p.checkUses(m.Own, file)
		if !slices.Contains(named, file.Path) { // Those of other packages have met the files of the flag already.
			p.checkUses(m.Imported, file)
		}
	}
	isDependency := p.Module != nil && p.Module.Version != ""
	if p.Catalogs == "" || len(m.Own) == 0 || isDependency {
		return
	}
	if call := m.Own[0].Call(); len(named) == 0 {
		p.report(call.Pos(), newDiagnostic(call, call.Fun, rule.Translation, "has no catalogue, because -catalogs="+p.Catalogs+" matches no file"))
	}
	for _, path := range named {
		if !slices.Contains(embedded, path) {
			file := catalogfiles.Read(path)
			p.checkWholeFile(file)
			p.checkUses(m.Own, file)
		}
	}
}

func (p *Pass) checkUses(uses []message.Use, file *catalogfiles.File) {
	for _, u := range uses {
		entry := file.Entry(u.Context, u.Singular)
		if entry == nil || translation.IsIgnored(entry) {
			continue
		}
		var isCount func(int) bool
		if slices.ContainsFunc(u.Args, func(arg message.Arg) bool { return arg.IsCount }) {
			isCount = func(arg int) bool { return arg >= 0 && arg < len(u.Args) && u.Args[arg].IsCount }
		}
		for _, fault := range translation.CheckCall(file.Parsed, entry, new(u.Arguments()), isCount) {
			p.reportInCatalog(file, fault.Line, fault.Message+" (the call is at "+u.Place.String()+")", u)
		}
	}
}

func (p *Pass) checkWholeFile(file *catalogfiles.File) {
	if fault, ok := errors.AsType[*gettext.Error](file.Err); ok {
		p.reportInCatalog(file, fault.Line, "the catalogue cannot be read: "+fault.Cause, message.Use{})
	} else if file.Err != nil {
		p.reportInCatalog(file, 1, "the catalogue cannot be read: "+file.Err.Error(), message.Use{})
	} else {
		for _, fault := range translation.CheckFile(file.Parsed) {
			p.reportInCatalog(file, fault.Line, fault.Message, message.Use{})
		}
	}
}

// reportInCatalog reports in Go code, at the call or else as near to it as it can. A driver that is able to shows the catalogue instead.
func (p *Pass) reportInCatalog(file *catalogfiles.File, line int, text string, u message.Use) {
	dir, name := filepath.Split(file.Path)
	f := finding.Finding{
		Diagnostic: analysis.Diagnostic{
			Pos: p.anchorFor(u.Call()), Category: rule.Translation,
			Message: fmt.Sprintf("%s: %s/%s:%d: %s", rule.Translation, filepath.Base(dir), name, line, text),
		},
		Notes: []finding.Note{{Place: u.Place, Message: "the call is here"}},
	}
	if !file.IsMissing {
		f.InCatalog = &finding.CatalogLine{Path: file.Path, Content: file.Content, Line: line, Message: rule.Translation + ": " + text}
	}
	p.add(f)
}

func (p *Pass) anchorFor(call *ast.CallExpr) token.Pos {
	if call = cmp.Or(call, p.messages.Load); call == nil && len(p.messages.Own) > 0 {
		call = p.messages.Own[0].Call()
	}
	if call != nil {
		return call.Pos()
	}
	return p.Files[0].Name.Pos()
}
