package value

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/types"
	"maps"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/internal/base"
)

// FactTypes returns the facts that an Evaluator passes between packages.
func FactTypes() []analysis.Fact {
	return []analysis.Fact{new(valueFact), new(changedFact), new(keepsLengthFact)}
}

// A valueFact is the value of an exported variable, or the summary of an exported
// function's result. An object without one holds or returns something unknown.
type valueFact struct{ Value Value }

// AFact implements [analysis.Fact].
func (*valueFact) AFact() {}

func (f *valueFact) String() string {
	if len(f.Value) == 1 && f.Value[0].String() != "" {
		return "gives " + strconv.Quote(f.Value[0].String())
	}
	return fmt.Sprint("gives one of ", len(f.Value), " values")
}

// A changedFact has what is stored in exported variables outside their own packages. Each
// package passes it on, since drivers give only the facts of direct imports.
type changedFact struct{ Changes []change }

type change struct {
	Variable string
	Added    Value
}

// AFact implements [analysis.Fact].
func (*changedFact) AFact() {}

func (f *changedFact) String() string { return fmt.Sprint("changes ", len(f.Changes), " variables") }

func (e *Evaluator) imported(obj types.Object) Value {
	var fact valueFact
	if obj.Pkg() == nil || !e.Pass.ImportObjectFact(obj, &fact) {
		return unknown
	}
	if _, isFunc := obj.(*types.Func); isFunc && e.IsOutdated(fact.Value, obj.Pkg()) {
		return unknown
	}
	return withOwner(fact.Value, obj)
}

// IsOutdated reports whether a summary from a package rests on its exported
// variables, and some of those are changed here or in an import:
//
//	theme.Layout = "{:s}"
//	fmtx.Printf(theme.CurrentLayout(), name)
func (e *Evaluator) IsOutdated(summary Value, from *types.Package) bool {
	if !summary.Has(Exported) && !slices.ContainsFunc(summary, func(o Option) bool { return o.Base.Has(Exported) }) {
		return false
	}
	for name := range e.changedByImports() {
		if strings.HasPrefix(name, from.Path()+".") {
			return true
		}
	}
	return slices.ContainsFunc(e.ImportedVariables(), func(v *types.Var) bool { return v.Pkg() == from && e.changes(v) })
}

// changes reports whether this package may change what a variable of another holds.
func (e *Evaluator) changes(v *types.Var) bool {
	c := classOf(v.Type())
	if v.IsField() || c == holdsFiles || !isStorable(c) || !e.imported(v).IsComplete() {
		return false
	}
	usage := e.Usage(v, flow.Anywhere)
	return len(usage.Writes) > 0 || usage.Aliased || c.isComposite() && !e.useOf(v, flow.Anywhere).isOnlyRead()
}

// withOwner tells the functions in a fact whose fact that is.
func withOwner(v Value, owner types.Object) Value {
	return v.with(func(o *Option) {
		o.object, o.Base = owner, withOwner(o.Base, owner)
		o.Entries = slices.Clone(o.Entries)
		for i := range o.Entries {
			o.Entries[i].Value = withOwner(o.Entries[i].Value, owner)
		}
	})
}

func (e *Evaluator) importVariable(v *types.Var) Value {
	return oneOf(e.imported(v), e.changedByImports()[fullName(v)])
}

func fullName(v *types.Var) string { return v.Pkg().Path() + "." + v.Name() }

func (e *Evaluator) changedByImports() map[string]Value {
	if e.changed == nil {
		e.changed = map[string]Value{}
		for _, imported := range e.Pass.Pkg.Imports() {
			var fact changedFact
			e.Pass.ImportPackageFact(imported, &fact)
			for _, c := range fact.Changes {
				e.changed[c.Variable] = join(e.changed[c.Variable], c.Added)
			}
		}
	}
	return e.changed
}

// ExportFacts tells other packages what the exported variables hold and the exported functions return.
// For each function in those values it calls number, which returns its [Option.Number], and whether it formats.
func (e *Evaluator) ExportFacts(number func(owner types.Object, function Option) (n int, formats bool)) {
	e.exportChanges()
	if path := e.Pass.Pkg.Path(); path == base.LibraryPath || path == base.CatalogPath || e.Pass.Pkg.Name() == "main" {
		return // The library is known by its signatures, and nothing imports a command.
	}
	x := exporter{Evaluator: e, number: number, budget: maxBytes}
	for _, file := range e.Pass.Files {
		x.budget += 4 * int(file.FileEnd-file.FileStart)
	}
	for at := range e.Preorder((*ast.FuncDecl)(nil)) {
		if fn, ok := e.Info.Defs[at.Node().(*ast.FuncDecl).Name].(*types.Func); ok && fn.Exported() && e.IsOpen(fn) {
			x.export(fn, e.result(Option{Kind: Function, object: fn}))
			if e.keepsLength(fn) {
				e.Pass.ExportObjectFact(fn, new(keepsLengthFact))
			}
		}
	}
	for _, name := range e.Pass.Pkg.Scope().Names() {
		if v, ok := e.Pass.Pkg.Scope().Lookup(name).(*types.Var); ok && v.Exported() && e.isEvidence(v.Pos()) && !describe.TakesList(v.Type()) {
			x.export(v, e.held(v))
		}
	}
}

func (e *Evaluator) exportChanges() {
	changed := maps.Clone(e.changedByImports())
	for _, v := range e.ImportedVariables() {
		if !e.changes(v) {
			continue
		}
		added := unknown
		if c := classOf(v.Type()); c == holdsString || c == holdsDialect {
			added = e.written(v, e.Usage(v, flow.Anywhere), nil)
		}
		changed[fullName(v)] = join(changed[fullName(v)], added)
	}
	var fact changedFact
	for _, name := range slices.Sorted(maps.Keys(changed)) {
		fact.Changes = append(fact.Changes, change{name, changed[name]})
	}
	if len(changed) > 0 {
		e.Pass.ExportPackageFact(&fact)
	}
}

// ImportedVariables returns the variables and the fields of other packages that this one names.
func (e *Evaluator) ImportedVariables() []*types.Var {
	if e.importedVariables == nil {
		used := map[*types.Var]bool{}
		for _, obj := range e.Info.Uses {
			if v, ok := obj.(*types.Var); ok && v.Pkg() != e.Pass.Pkg && v.Pkg() != nil {
				used[v.Origin()] = true
			}
		}
		e.importedVariables = slices.AppendSeq([]*types.Var{}, maps.Keys(used))
		slices.SortFunc(e.importedVariables, func(a, b *types.Var) int {
			return cmp.Or(cmp.Compare(fullName(a), fullName(b)), cmp.Compare(a.Pos(), b.Pos()))
		})
	}
	return e.importedVariables
}

// An exporter makes the facts of a package.
type exporter struct {
	*Evaluator
	number func(types.Object, Option) (int, bool)
	// budget is about how many bytes the facts of values may still take. It keeps those linear in the package's
	// source, however often one value is given out. A changedFact is not bound by it, and grows with the imports.
	budget int
}

func (x *exporter) export(owner types.Object, v Value) {
	if portable, isOfUse := x.portable(owner, v, resultOrType(owner), maxNesting); isOfUse && x.budget >= 0 {
		x.Pass.ExportObjectFact(owner, &valueFact{portable})
	}
}

func resultOrType(obj types.Object) types.Type {
	if _, isFunc := obj.(*types.Func); isFunc {
		return resultOf(obj.Type())
	}
	return obj.Type()
}

// portable returns v without syntax, and without the fields that other packages cannot
// select. It also reports whether that tells them more than that v is unknown.
func (x *exporter) portable(owner types.Object, v Value, t types.Type, nesting int) (all Value, isOfUse bool) {
	for _, o := range v {
		const bytesInOption = 16
		if x.budget -= bytesInOption + len(o.String()); x.budget < 0 || nesting < 0 {
			return unknown, false
		}
		p := Option{Kind: o.Kind, Marks: o.Marks, Text: o.Text, Place: o.Place, Language: o.Language, Param: o.Param}
		tells := o.Kind != Unknown && !o.isEmpty() && (o.Kind != Printer || len(o.Text) > 0)
		switch o.Kind {
		case Function:
			var formats bool
			p.Number, formats = x.number(owner, o)
			p.Base, tells = x.portable(owner, x.Summarize(x.Bind(x.result(o), o), nil), resultOf(t), nesting-1)
			tells = tells || formats
		case Composite:
			p.Entries, tells = x.portableEntries(owner, o.Entries, t, nesting-1)
		case Template, Directory:
			p.Base, _ = x.portable(owner, o.Base, t, nesting-1)
		}
		all = append(all, p)
		isOfUse = isOfUse || tells
	}
	return all, isOfUse
}

func (x *exporter) portableEntries(owner types.Object, entries []Entry, t types.Type, nesting int) (all []Entry, isOfUse bool) {
	for _, entry := range entries {
		inner := flow.ElementOf(t)
		if s := flow.StructOf(t); s != nil {
			field := fieldNamed(s, entry.Key)
			if field == nil || !field.Exported() && !field.Embedded() {
				continue
			}
			inner = field.Type()
		}
		value, tells := x.portable(owner, entry.Value, inner, nesting)
		all = append(all, Entry{entry.Key, value})
		isOfUse = isOfUse || tells
	}
	return all, isOfUse
}

func fieldNamed(s *types.Struct, name string) *types.Var {
	for field := range s.Fields() {
		if field.Name() == name {
			return field
		}
	}
	return nil
}
