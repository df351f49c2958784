package site

import (
	"go/ast"
	"go/build/constraint"
	"go/types"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/tool/finding"
)

// A Site is a call that formats. It is all that a rule needs to know of the code that leads to the call.
type Site struct {
	At   inspector.Cursor
	Call *ast.CallExpr
	// Use has the traits of the callee.
	wrapper.Use

	// Formats cover all that may reach the call, with the text that a wrapper adds. There is at least one.
	Formats []Format
	// FormatOperand is nil if the format comes from a template or from the callee itself.
	FormatOperand ast.Expr

	// Arguments have those that a wrapper adds, and Origins an item for each.
	Arguments formatcore.Call
	Origins   []Origin
	// IsSpelledOut means that the call writes out its arguments one by one, and Operands are those.
	IsSpelledOut bool
	Operands     []ast.Expr
	// OwnsArguments means that Operands are exactly Arguments, so that a fix may change them.
	OwnsArguments bool

	// IsTyped means that the call compiles a TemplateFor, whose values have the type For.
	IsTyped bool
	For     *formatcore.Type

	// MayNotFormat means that the callee may take the format as plain text in this call.
	MayNotFormat bool
	// RestsOnAssumption means that a finding may be wrong if the code is not as the manual assumes.
	RestsOnAssumption bool

	// Habit is nil unless the ground is usage. IsJudgedAlone means that not the majority but the call itself shows the language.
	Habit         *Habit
	IsJudgedAlone bool

	resolver *resolver
}

// A Format is one format that may reach a call, in one language.
type Format struct {
	Language language.Language
	// Text is all of the format if IsKnown is set, and otherwise its constant parts.
	Text    literal.Text
	IsKnown bool
	// IsSure means that some path brings it to the call.
	IsSure bool
	// MayBeID means that it is one word, which a translation turns into a format with unknown fields.
	MayBeID bool
	// WrittenAt is the place of a format that is kept away from its call.
	WrittenAt finding.Place
}

// An Origin says where an argument comes from.
type Origin struct {
	Operand    ast.Expr // nil unless it is an operand of the call itself
	IsWrappers bool     // a wrapper offers it, whether the format uses it or not
	// Value is the expression that gives its value, if that is known.
	Value inspector.Cursor
}

func (r *resolver) site(at inspector.Cursor) (*Site, bool) {
	if use, ok := r.Use(at); ok {
		return r.siteOf(at, use), true
	}
	return r.siteByUsage(at)
}

func (r *resolver) siteOf(at inspector.Cursor, use wrapper.Use) *Site {
	s := &Site{At: at, Call: at.Node().(*ast.CallExpr), Use: use, resolver: r}
	s.RestsOnAssumption = use.Has(wrapper.Assumed|wrapper.UsesText) || use.Format.Has(value.Assumptions) || use.Language.Has(value.Assumptions)
	isTuple := r.Tuple(s.Call) != nil
	if at := use.FormatAt; at >= 0 && at < len(s.Call.Args) && describe.IsString(r.TypeOf(flow.Operand(s.At, at))) {
		s.FormatOperand = s.Call.Args[at]
	}
	sig := r.Info.TypeOf(s.Call.Fun).Underlying().(*types.Signature)
	isVariadic := sig.Variadic() && use.ArgsAt >= sig.Params().Len()-1
	if s.IsSpelledOut = isVariadic && !s.Call.Ellipsis.IsValid() && use.ArgsAt <= len(s.Call.Args) && (!isTuple || use.ArgsAt == 0); s.IsSpelledOut {
		s.Operands = s.Call.Args[use.ArgsAt:]
	}
	s.addFormats()
	if s.OnlyLanguage() == language.KeyValue {
		r.addMessage(s, sig)
	} else if use.Format == nil {
		r.addFirstText(s)
	}
	r.addArguments(s)
	if use.Has(wrapper.Compiles) {
		s.For, s.IsTyped = r.valueOfTemplateFor(s.Call)
	}
	if use.Has(wrapper.MayBePlain|wrapper.MayBeEmpty) && use.Format != nil {
		format, isConstant := literal.Value(r.Info, s.FormatOperand)
		s.MayNotFormat = isConstant && format == "" || use.Has(wrapper.MayBePlain) && r.givesNoArguments(s)
	}
	return s
}

func (s *Site) addFormats() {
	languages := s.Language.Languages()
	if len(languages) == 0 {
		languages = []language.Language{language.Unknown}
	}
	options := append(slices.Clip(s.Format), s.Plural...)
	if len(options) == 0 {
		options = value.Value{{}}
	}
	for _, l := range languages {
		for _, o := range options {
			f := Format{Language: l, Text: o.Source(), MayBeID: o.Marks&value.MayBeID != 0, WrittenAt: o.Place}
			for i, part := range f.Text {
				if s.FormatOperand == nil && part.Expr != nil && (part.Expr.Pos() < s.Call.Pos() || part.Expr.End() > s.Call.End()) {
					f.Text[i].Expr, f.Text[i].Shared = s.Call.Fun, true // A method value has brought its template along.
				}
			}
			f.IsKnown = o.Kind == value.String && !slices.ContainsFunc(o.Text, func(p value.Part) bool { return p.Role == value.Gap })
			if f.IsKnown && !o.IsKnown() {
				// Text beside the format is taken to be plain. But an operand may be the real format, if the supposed one has no fields.
				s.RestsOnAssumption = true
				f.IsKnown = !s.JoinsOperands || !l.IsPlain(o.String())
			}
			f.IsSure = len(languages) == 1 && (o.Marks&value.Doubtful == 0 || len(options) == 1)
			s.Formats = append(s.Formats, f)
		}
	}
}

// addFirstText gives a call without a format its first argument in place of one, if that is a constant string.
func (r *resolver) addFirstText(s *Site) {
	s.Formats[0].IsKnown, s.Formats[0].IsSure = true, true
	if items := s.Args.CommonItems(); len(items) > 0 {
		if at, _ := items[0].Expr(); at.Valid() && at.Parent() == s.At {
			s.Formats[0].Text, _ = literal.Of(r.Info, at.Node().(ast.Expr))
		}
	}
}

// addMessage gives a call with keys and values its message in place of a format, if that is a constant right before them.
func (r *resolver) addMessage(s *Site, sig *types.Signature) {
	s.Formats[0].IsKnown, s.Formats[0].IsSure = true, true
	if at := s.ArgsAt - 1; at >= 0 && at < len(s.Call.Args) && describe.IsString(sig.Params().At(at).Type()) {
		s.Formats[0].Text, _ = literal.Of(r.Info, s.Call.Args[at])
	}
}

// KnowsFormats reports whether every format that may reach the call is known.
func (s *Site) KnowsFormats() bool {
	return !slices.ContainsFunc(s.Formats, func(f Format) bool { return !f.IsKnown })
}

// OnlyLanguage returns the language of the call, which is unknown if there may be several.
func (s *Site) OnlyLanguage() language.Language {
	if slices.ContainsFunc(s.Formats, func(f Format) bool { return f.Language != s.Formats[0].Language }) {
		return language.Unknown
	}
	return s.Formats[0].Language
}

// Properties returns those of the call's language.
func (s *Site) Properties() language.Properties { return s.OnlyLanguage().Properties() }

func (r *resolver) givesNoArguments(s *Site) bool {
	if s.IsSpelledOut || s.ArgsAt < 0 || s.ArgsAt >= len(s.Call.Args) {
		return len(s.Operands) == 0
	}
	operand := flow.Operand(s.At, s.ArgsAt)
	return r.Info.Types[s.Call.Args[s.ArgsAt]].IsNil() || slices.ContainsFunc(r.Of(operand), func(o value.Option) bool { return o.Kind == value.List && len(o.Items) == 0 })
}

// HasPlainFormat reports whether the operand with the format can have no field, although it may not be known:
//
//	logf(strings.Repeat("-", width))
//	logf(strings.ReplaceAll(name, "%", "%%"))
func (s *Site) HasPlainFormat() bool {
	return s.resolver.Of(flow.Operand(s.At, s.FormatAt)).IsPlainIn(s.OnlyLanguage())
}

// MayMeanOtherTypes reports whether the call may be right for types that the analyzer does not see. That is so if an
// argument depends on a type parameter or on a file for only some builds, or if a constant has decided a branch before the call.
func (s *Site) MayMeanOtherTypes() bool {
	r := s.resolver
	return r.constantConditions.CountBefore(s.At) > 0 || slices.ContainsFunc(s.Origins, func(o Origin) bool {
		return o.Value.Valid() && (len(describe.TypeParamsIn(r.TypeOf(o.Value))) > 0 || slices.ContainsFunc(slices.Collect(o.Value.Preorder((*ast.Ident)(nil))), r.differsByBuild))
	})
}

// differsByBuild reports whether a name is declared in another file, which has a //go:build line or is named like id_windows.go.
func (r *resolver) differsByBuild(name inspector.Cursor) bool {
	obj := r.Info.Uses[name.Node().(*ast.Ident)]
	if obj == nil || len(r.Pass.IgnoredFiles) == 0 {
		return false
	}
	file, ok := r.FileAt(obj.Pos())
	return ok && !file.Contains(name) && (strings.Contains(filepath.Base(r.Pass.Fset.File(obj.Pos()).Name()), "_") ||
		slices.ContainsFunc(file.Node().(*ast.File).Comments, func(group *ast.CommentGroup) bool { return constraint.IsGoBuild(group.List[0].Text) }))
}

// PassesOwnSlice reports whether a function hands on its format, and its own list of arguments as the only argument:
//
//	func logf(format string, args ...any) { log.Printf(format, args) }
func (s *Site) PassesOwnSlice() bool {
	r := s.resolver
	isPrint := s.OnlyLanguage() == language.Print || s.OnlyLanguage() == language.KeyValue
	if len(s.Operands) != 1 || !isPrint && (s.FormatOperand == nil || s.KnowsFormats()) {
		return false
	}
	list := r.Variable(s.Operands[0])
	if list == nil || list.Kind() != types.ParamVar || !describe.IsList(list.Type()) {
		return false
	}
	if s.Properties().ShowsAnything {
		function := flow.Function(r.Usage(list, s.At).Writes[0].Name)
		if sig := r.Signature(function); sig == nil || !sig.Variadic() || sig.Params().At(sig.Params().Len()-1) != list {
			return false // Package fmt shows a slice well.
		}
	}
	if isPrint {
		return true
	}
	// Constant text with a field of its own may be meant to show the slice.
	isOwnParam := func(p value.Param) bool { return p.Var() != nil && p.Var().Parent() == list.Parent() }
	return slices.ContainsFunc(s.Format.Params(), isOwnParam) && slices.ContainsFunc(s.Formats, func(f Format) bool { return f.Language.IsPlain(f.Text.String()) })
}

// UnseenTranslation returns the name of a function that makes the format of a call from a string:
//
//	fmtx.Printf(lookUp("{} files"), n)
func (s *Site) UnseenTranslation() (string, bool) {
	call, ok := ast.Unparen(s.FormatOperand).(*ast.CallExpr)
	if !ok {
		return "", false
	}
	callee := typeutil.Callee(s.resolver.Info, call)
	if callee == nil || callee.Pkg() == nil || isStandard(callee.Pkg(), s.resolver.Pass) {
		return "", false
	}
	sig, ok := callee.Type().Underlying().(*types.Signature)
	return callee.Name(), ok && describe.LastString(sig) >= 0 && !describe.TakesList(sig)
}

// ChangesOwnFormat reports whether the call has a format that is more than a parameter as it came.
func (s *Site) ChangesOwnFormat() bool {
	if s.FormatOperand == nil {
		return false
	}
	v := s.resolver.Variable(s.FormatOperand)
	return v == nil || v.Kind() != types.ParamVar || len(s.resolver.Usage(v, s.At).Writes) > 1
}

// Signature returns that of the callee, as the call sees it.
func (s *Site) Signature() *types.Signature {
	return s.resolver.Info.TypeOf(s.Call.Fun).Underlying().(*types.Signature)
}
