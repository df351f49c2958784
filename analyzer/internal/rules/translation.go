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
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/portable"
	"github.com/fmtx/fmtx/analyzer/internal/resolve"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/driverhook"
	"github.com/fmtx/fmtx/internal/gettext"
	"github.com/fmtx/fmtx/internal/translation"
	"github.com/fmtx/fmtx/internal/usage"
)

const translationName = "translation"

var translationRule = Rule{
	Rule: formatcore.Rule{
		Name: translationName, Severity: Error,
		Description: "A translation would fail for the arguments of its call, or loses a field.",
		Example: `msgid "Hello, {name}"
msgstr "Hallo, {Name}"`,
	},
	checkSite:      noteMessages,
	checkOtherCall: noteCatalogs,
	checkPackage:   checkTranslations,
}

// FactTypes returns the facts that the rules pass between packages.
func FactTypes() []analysis.Fact { return []analysis.Fact{new(translationFact)} }

// A translationFact brings messages and catalogues together. Each package passes
// on what it has got, because some drivers give only the facts of direct imports.
// A message is checked in the first package that knows of a catalogue too.
type translationFact struct {
	Catalogs []catalogFile
	Waiting  []use    // the uses that have met no catalogue yet
	Checked  []string // the packages whose uses have
}

// AFact implements [analysis.Fact].
func (*translationFact) AFact() {}

func (f *translationFact) String() string {
	return fmt.Sprintf("%d catalogues, %d waiting messages", len(f.Catalogs), len(f.Waiting))
}

// A use is a message in one call.
type use struct {
	resolve.Message
	Args    portable.Call
	Package string
	Place   resolve.Place // of the call

	call *ast.CallExpr // nil if it is in another package
}

// translations is what one package itself has of them.
type translations struct {
	uses      []use
	catalogs  []catalogFile
	load      *ast.CallExpr // a call of catalog.Load
	extracted []usage.Message
}

func noteMessages(p *Pass, s *resolve.Site) {
	for _, message := range s.Messages {
		args := portable.Of(s.Args)
		extracted := usage.Message{Context: message.Context, Singular: message.Singular, Plural: message.Plural, Call: s.Call.Pos()}
		for _, arg := range args.Args {
			extracted.Args = append(extracted.Args, usage.Arg{Name: arg.Name, Source: arg.Source, Type: arg.TypeName})
		}
		p.translations.extracted = append(p.translations.extracted, extracted)
		if !p.isOff(translationName, s.Call.Pos()) && !s.MayNotFormat {
			p.translations.uses = append(p.translations.uses, use{message, args, p.Pkg.Path(), p.resolver.PlaceOf(s.Call.Pos()), s.Call})
		}
	}
}

func noteCatalogs(p *Pass, at inspector.Cursor) {
	for _, path := range p.resolver.LoadedCatalogs(at) {
		p.translations.catalogs = append(p.translations.catalogs, newCatalogFile(path))
		p.translations.load = at.Node().(*ast.CallExpr)
	}
}

func checkTranslations(p *Pass) {
	own := &p.translations
	known := importedTranslations(p)
	known.Catalogs = slices.Concat(known.Catalogs, own.catalogs)
	slices.SortFunc(known.Catalogs, func(a, b catalogFile) int { return cmp.Compare(a.Path, b.Path) })
	known.Catalogs = slices.Compact(known.Catalogs)

	named := p.namedCatalogs(known.Catalogs)
	for _, file := range slices.Concat(own.catalogs, named) {
		p.reportUnreadable(file)
	}
	p.checkUses(own.uses, named)

	known.Waiting = append(known.Waiting, own.uses...)
	if len(known.Catalogs) > 0 {
		// Those of other packages have met the files of the flag already.
		p.checkUses(own.uses, known.Catalogs)
		imported := known.Waiting[:len(known.Waiting)-len(own.uses)]
		if len(imported) > 0 {
			flagged := p.matchCatalogs()
			p.checkUses(imported, slices.DeleteFunc(slices.Clone(known.Catalogs), func(c catalogFile) bool { return slices.Contains(flagged, c.Path) }))
		}
		for _, u := range known.Waiting {
			known.Checked = append(known.Checked, u.Package)
		}
		known.Waiting = nil
	}
	slices.Sort(known.Checked)
	known.Checked = slices.Compact(known.Checked)
	if len(known.Catalogs)+len(known.Waiting) > 0 {
		p.ExportPackageFact(&known)
	}
}

func importedTranslations(p *Pass) (all translationFact) {
	var facts []translationFact
	for _, imported := range p.Pkg.Imports() {
		var fact translationFact
		if p.ImportPackageFact(imported, &fact) {
			facts = append(facts, fact)
			all.Catalogs = append(all.Catalogs, fact.Catalogs...)
			all.Checked = append(all.Checked, fact.Checked...)
		}
	}
	// Several imports may bring the uses of one package.
	taken := slices.Clone(all.Checked)
	for _, fact := range facts {
		before := taken
		for _, u := range fact.Waiting {
			if slices.Contains(before, u.Package) {
				continue
			}
			u.call = nil
			all.Waiting = append(all.Waiting, u)
			if !slices.Contains(taken, u.Package) {
				taken = append(taken, u.Package)
			}
		}
	}
	return all
}

func (p *Pass) checkUses(uses []use, files []catalogFile) {
	if len(uses) == 0 {
		return
	}
	for _, file := range files {
		catalog := file.read()
		for _, u := range uses {
			entry := catalog.entries[messageKey{u.Context, u.Singular}]
			if entry == nil {
				continue
			}
			var isCount func(int) bool
			if len(u.CountArgs) > 0 {
				isCount = func(arg int) bool { return slices.Contains(u.CountArgs, arg) }
			}
			for _, finding := range translation.Check(catalog.file, entry, formatcore.Brace, new(u.Args.Core()), isCount) {
				p.reportInCatalog(catalog, finding.Line, finding.Message+" (the call is at "+u.Place.String()+")", u)
			}
		}
	}
}

func (p *Pass) reportUnreadable(file catalogFile) {
	catalog := file.read()
	if fault, ok := errors.AsType[*gettext.Error](catalog.err); ok {
		p.reportInCatalog(catalog, fault.Line, "the catalogue cannot be read: "+fault.Cause, use{})
	} else if catalog.err != nil {
		p.reportInCatalog(catalog, 1, "the catalogue cannot be read: "+catalog.err.Error(), use{})
	}
}

// reportInCatalog reports at a line of a catalogue. If the driver could not show
// that, it reports in Go code: at the call, or else as near to it as it can.
func (p *Pass) reportInCatalog(catalog *readCatalog, line int, message string, u use) {
	if slices.Contains(p.Disabled, translationName) {
		return
	}
	d := analysis.Diagnostic{Category: translationName}
	if driverhook.ShowsAnyFile {
		d.Pos = catalog.position(p.Fset, line)
	} else {
		d.Pos = p.anchorFor(u.call)
		dir, name := filepath.Split(catalog.path)
		message = fmt.Sprintf("%s/%s:%d: %s", filepath.Base(dir), name, line, message)
	}
	if driverhook.WantsRelated && u.Place.PosIn(p.Fset).IsValid() {
		d.Related = []analysis.RelatedInformation{{Pos: u.Place.PosIn(p.Fset), Message: "the call is here"}}
	}
	d.Message = translationName + ": " + message
	p.Report(d)
}

func (p *Pass) anchorFor(call *ast.CallExpr) token.Pos {
	if len(p.translations.uses) > 0 {
		call = cmp.Or(call, p.translations.load, p.translations.uses[0].call)
	}
	if call := cmp.Or(call, p.translations.load); call != nil {
		return call.Pos()
	}
	return p.Files[0].Name.Pos()
}
