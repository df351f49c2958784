package rules

import (
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/internal/printf"
)

// isFoundByVet reports whether go vet's printf check has a finding too, on a call whose callee it knows.
func (p *Pass) isFoundByVet(s *site.Site, v verdict) bool {
	isPrint := s.OnlyLanguage() == language.Print
	switch {
	case !isPrint && !p.isConstant(s):
		return false
	case !s.IsSpelledOut: // It does not look into a slice, and so finds only what is wrong with the format itself.
		return !isPrint && !strings.Contains(v.Rule, "arg") && (v.Arg < 0 || v.Rule == "option")
	case v.Arg < 0 || v.Rule == "unused-arg":
		return true
	}
	origin, arg := s.Origins[v.Arg], s.Arguments.Args[v.Arg]
	if origin.Operand == nil {
		return true // It is a result of another call.
	}
	written := p.TypesInfo.TypeOf(origin.Operand)
	_, isParameter := types.Unalias(written).(*types.TypeParam)
	switch {
	case v.Rule == "arg-value", !isPrint && isAboutArgument(v.Finding):
		return false
	case strings.HasSuffix(v.Field, "w"):
		return written != types.Typ[types.UntypedNil] || !s.Has(wrapper.Wraps)
	case types.IsInterface(written) && !isParameter && v.Rule != "recursion": // It takes any interface to fit any verb.
		return false
	case v.Rule == "recursion":
		return arg.ReceiverOf == "String" || arg.ReceiverOf == "Error"
	case v.Rule == "option":
		return true
	case isPrint && arg.Constant != nil: // It knows a function that ends the line only by its name.
		callee := typeutil.Callee(p.TypesInfo, s.Call)
		return callee != nil && strings.HasSuffix(callee.Name(), "ln")
	}
	directives, _ := printf.ScanAll(v.Text.String())
	i := slices.IndexFunc(directives, func(d printf.Directive) bool { return d.End == v.End })
	if i < 0 || !directives[i].TakesArg() || directives[i].Arg != v.Arg {
		return true
	}
	_, nonsense := p.nonsenseIn(s, directives[i])
	return nonsense == ""
}
