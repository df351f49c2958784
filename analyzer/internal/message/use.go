package message

import (
	"go/ast"
	"go/types"
	"slices"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/directive"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/tool/finding"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// A Use is a constant message in one call.
type Use struct {
	Context, Singular string
	Args              []Arg
	Open, Wraps       bool
	Package           string
	Place             finding.Place // of the call

	call *ast.CallExpr
}

// An Arg is an argument of a message.
type Arg struct {
	finding.Arg
	Described *formatcore.Type
	AnyName   bool
	// IsCount means that it is known to be the number which chooses the plural form.
	IsCount bool
}

// Call returns the call, or nil if that is in another package.
func (u Use) Call() *ast.CallExpr { return u.call }

// Arguments returns them in the core's terms.
func (u Use) Arguments() formatcore.Call {
	call := formatcore.Call{Open: u.Open, Wraps: u.Wraps}
	call.Describe = func(i int) (arg, typeName string) { return u.Args[i].Source, u.Args[i].Type }
	for _, arg := range u.Args {
		call.Args = append(call.Args, formatcore.Arg{Type: arg.Described, Name: arg.Name, AnyName: arg.AnyName})
	}
	return call
}

func (r *Result) findUses() {
	for _, at := range r.sites.CallsWith(wrapper.IsMessage) {
		s, ok := r.sites.Site(at)
		if !ok {
			continue
		}
		context, ok := contextOf(s.Context)
		if reason := r.whyLeftOut(s, ok); reason != "" {
			r.LeftOut = append(r.LeftOut, finding.Message{Call: s.Call.Pos(), LeftOut: reason})
		}
		if !ok {
			continue
		}
		args := r.argumentsOf(s)
		for i, singular := range s.Format {
			if isUnknown(singular) || singular.String() == "" {
				continue
			}
			message := finding.Message{Context: context, Singular: singular.String(), Call: s.Call.Pos()}
			// Two tables that are chosen from alike have their entries in the same order.
			if len(s.Plural) == len(s.Format) && s.Plural[i].IsKnown() {
				message.Plural = s.Plural[i].String()
			}
			for _, arg := range args {
				message.Args = append(message.Args, arg.Arg)
			}
			r.Extracted = append(r.Extracted, message)
			if !s.MayNotFormat && !r.isIgnored(s.Call) {
				r.Own = append(r.Own, Use{
					Context: context, Singular: message.Singular, Args: args, Open: s.Arguments.Open, Wraps: s.Arguments.Wraps,
					Package: r.pass.Pkg.Path(), Place: finding.PlaceOf(r.pass, s.Call.Pos()), call: s.Call,
				})
			}
		}
	}
}

func isUnknown(message value.Option) bool {
	return !message.IsKnown() || message.Marks&(value.Mixed|value.Trimmed) != 0
}

// whyLeftOut returns "" if all of a call's messages can be extracted, there or at the callers of its wrapper.
func (r *Result) whyLeftOut(s *site.Site, knowsContext bool) string {
	switch {
	case s.PassesMessageOn():
		return ""
	case len(s.Format) == 0 || slices.ContainsFunc(s.Format, isUnknown):
		return "the message is not known until run time"
	case !knowsContext:
		return "its context is not known until run time"
	case slices.ContainsFunc(s.Plural, isUnknown):
		return "the plural is not known until run time"
	}
	return ""
}

// contextOf returns gettext's msgctxt of some Printers, if they agree. One that comes from out of sight is assumed to have none.
func contextOf(printers value.Value) (context string, ok bool) {
	for i, printer := range printers {
		if printer.Kind == value.Printer && !printer.IsKnown() || i > 0 && printer.String() != context {
			return "", false
		}
		context = printer.String()
	}
	return context, true
}

func (r *Result) argumentsOf(s *site.Site) (args []Arg) {
	count := ""
	if at, _ := s.Count.CommonItems()[0].Expr(); at.Valid() {
		count = r.unconverted(at.Node().(ast.Expr))
	}
	for i, arg := range s.Arguments.Args {
		source, typeName := s.Arguments.Describe(i)
		shown := s.Origins[i].Value
		args = append(args, Arg{
			Arg:       finding.Arg{Name: arg.Name, Source: source, Type: typeName},
			Described: describe.Detach(arg.Type), AnyName: arg.AnyName,
			IsCount: shown.Valid() && r.unconverted(shown.Node().(ast.Expr)) == count,
		})
	}
	return args
}

// unconverted returns the source of an expression without the conversions around it.
func (r *Result) unconverted(e ast.Expr) string {
	for {
		call, ok := ast.Unparen(e).(*ast.CallExpr)
		if !ok || !r.values.IsConversion(call) {
			return types.ExprString(ast.Unparen(e))
		}
		e = call.Args[0]
	}
}

func (r *Result) isIgnored(call *ast.CallExpr) bool {
	return slices.ContainsFunc(r.sites.Directives, func(d directive.Directive) bool {
		ignored, _ := d.Ignored()
		return d.Line == directive.LineOf(r.pass.Fset, call.Pos()) && slices.Contains(ignored, rule.Translation)
	})
}
