package rules

import (
	"cmp"
	"fmt"
	"go/types"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/tool/finding"
)

// maxWitnesses bounds those that an explanation lists.
const maxWitnesses = 10

// explain answers the flag -why for one package. A driver other than our own shows each answer at the package clause.
func explain(p *Pass) (all []string) {
	for _, reason := range p.sites.Reasons(p.Why) {
		var b strings.Builder
		fmt.Fprintf(&b, "%s.%s %s\n", reason.Object.Pkg().Name(), nameOf(reason), p.verdictOf(reason))
		if len(reason.Chain.Links) > 1 {
			fmt.Fprintf(&b, "  %s\n", reason.Chain.Names())
		}
		for _, link := range reason.Chain.Links {
			if link.Place != "" {
				fmt.Fprintf(&b, "    %s: %s\n", link.Place, link.Name)
			}
		}
		if reason.Chain.Stop != "" {
			fmt.Fprintf(&b, "  following stops%s\n", describeStop(reason.Chain))
		}
		if reason.Habit != nil {
			p.listWitnesses(&b, reason.Habit)
		}
		if reason.Habit != nil && reason.Habit.Language == language.Unknown {
			b.WriteString("  if it is a logger, declare it as printf, keyvalue or print, with //fmtx:format or -funcs\n")
		}
		all = append(all, b.String())
		p.Report(analysis.Diagnostic{Pos: p.Files[0].Package, Message: strings.TrimSpace(b.String())})
	}
	return all
}

func nameOf(reason site.Reason) string {
	if links := reason.Chain.Links; len(links) > 0 && strings.HasSuffix(links[0].Name, "."+reason.Object.Name()) {
		return links[0].Name
	}
	return reason.Object.Name()
}

func (p *Pass) verdictOf(reason site.Reason) string {
	where := " in package " + p.Pkg.Path()
	if _, isFunction := reason.Object.(*types.Func); isFunction && !describe.IsAbstract(reason.Object) && reason.Habit == nil {
		where = "" // Its code decides, which is the same everywhere.
	}
	switch {
	case reason.Chain.Stop == "" && reason.Ground.IsDeclaration():
		return fmt.Sprintf("is checked as %v%s, because %s is declared so with %s.", reason.Language, where, reason.Ground.Name, declarerOf(reason.Ground))
	case reason.Chain.Stop == "" && len(reason.Chain.Links) == 1:
		return fmt.Sprintf("is checked as %v, because it is well known.", reason.Language)
	case reason.Chain.Stop == "":
		return fmt.Sprintf("is checked as %v%s, by its code.", reason.Language, where)
	case reason.Habit == nil:
		return "has no language by its code" + where + "."
	case reason.Habit.Language != language.Unknown:
		return fmt.Sprintf("is checked as %v%s, by usage: %s.", reason.Habit.Language, where, describeMajority(reason.Habit))
	case reason.HasNoBody:
		return "is checked" + where + " only where the message of a call has printf verbs, because too few of its calls show what it is."
	}
	return "is not checked" + where + "."
}

func describeStop(chain wrapper.Chain) string {
	if len(chain.Links) == 0 {
		return ": " + chain.Stop
	}
	return " at " + chain.Links[len(chain.Links)-1].Name + ": " + chain.Stop
}

func (p *Pass) listWitnesses(b *strings.Builder, h *site.Habit) {
	agreeing := max(len(h.Agreeing(language.Printf)), len(h.Agreeing(language.KeyValue)))
	fmt.Fprintf(b, "  calls that are right as printf, or as keys and values: %d of %d; usage needs 3, and two thirds\n", agreeing, len(h.Witnesses))
	for _, w := range h.Witnesses[:min(len(h.Witnesses), maxWitnesses)] {
		verdict := "shows neither printf nor keys and values"
		if w.SpeaksFor != language.Unknown {
			verdict = "is right as " + w.SpeaksFor.String()
		} else if w.IsBadPrintf() {
			verdict = "does not fit its arguments"
		}
		fmt.Fprintf(b, "    %v: %q %s\n", finding.PlaceOf(p.Pass, w.Call.Pos()), excerpt.Clip(w.Message), verdict)
	}
	if more := len(h.Witnesses) - maxWitnesses; more > 0 {
		fmt.Fprintf(b, "    and %d more\n", more)
	}
}

func describeUsage(s *site.Site) string {
	switch {
	case !s.IsJudgedAlone:
		return describeMajority(s.Habit)
	case s.KnowsFormats():
		return "the logger is out of sight, and the message has printf verbs"
	}
	return "the logger is out of sight, and gets formats with printf verbs"
}

// describeMajority gives no numbers, since those of a package change with its tests and with each new call.
func describeMajority(h *site.Habit) string {
	return "most calls of " + cmp.Or(h.Name, "it") + " in this package are right as " + h.Language.String()
}
