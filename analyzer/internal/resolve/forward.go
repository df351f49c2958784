package resolve

import (
	"go/ast"
	"go/types"
	"slices"

	"github.com/fmtx/fmtx/formatcore"
)

// factOf describes a function by one call in it, with one of that call's formats.
func (r *Resolver) factOf(c candidate, s site, format Format) (wrapperFact, bool) {
	f := newWrapperFact()
	f.Dialect = s.Dialect
	f.Wraps = s.Wraps
	f.NeedsArgs = s.NeedsArgs
	f.ReturnsFault = s.ReturnsFault
	f.Compiles = s.Compiles
	f.Message = r.messageFactOf(c, s)
	f.Trims = format.isTrimmed
	f.Translates = format.isTranslated
	if s.DialectAt != absent {
		f.DialectAt = operand(slices.Index(c.params, s.dialectParam))
		if f.DialectAt < 0 {
			return f, false
		}
	}
	if !f.setFormat(c, format) {
		return f, false
	}
	if s.Compiles {
		returned, _ := returnedBy(c.function)
		return f, len(returned) == 1 && returned[0] == s.at
	}
	if !r.setArguments(&f, c, s.args) {
		return f, false
	}
	// Arguments of its own that no constant field takes are meant for the run-time text.
	hasPositional := slices.ContainsFunc(slices.Concat(f.Before, f.After), func(a ownArg) bool { return a.Name == "" })
	return f, len(format.gaps) < 2 || !hasPositional || f.ArgsAt == absent || !f.addsOnlyText()
}

// setFormat takes the last parameter in a format as the format, and any other run-time part as plain text.
func (f *wrapperFact) setFormat(c candidate, format Format) bool {
	f.Prefix = format.text.String()
	for _, g := range format.gaps {
		at := operand(slices.Index(c.params, g.param))
		if at < 0 {
			continue
		}
		if at <= f.FormatAt {
			return false
		}
		if f.FormatAt != absent {
			f.PlainTextAt = append(f.PlainTextAt, f.FormatAt)
		}
		f.FormatAt = at
		f.Prefix, f.Suffix = format.around(g)
	}
	return len(format.gaps) == 0 || f.FormatAt != absent
}

func (r *Resolver) setArguments(f *wrapperFact, c candidate, args argList) bool {
	own := &f.Before
	for _, item := range args.items {
		switch {
		case item.list == nil:
			*own = append(*own, r.ownArgOf(c, item))
		case item.list != c.args || f.ArgsAt != absent:
			f.Adds = addsAtEnd
			return f.ArgsAt != absent || c.args == nil
		default:
			f.ArgsAt = operand(len(c.params) - 1)
			own = &f.After
		}
	}
	switch {
	case args.isOpen:
		f.Adds = addsAtEnd
	case args.hasOpenNames:
		f.Adds = addsNames
	}
	return true
}

func (r *Resolver) ownArgOf(c candidate, item argument) ownArg {
	own := item.own
	own.Param = 0
	if !item.expr.Valid() {
		return own
	}
	held := r.heldExpr(item.expr)
	arg, value := r.describer.Arg(held.Node().(ast.Expr))
	name, _ := ast.Unparen(value).(*ast.Ident)
	v, _ := r.pass.TypesInfo.Uses[name].(*types.Var)
	if index := slices.Index(c.params, v); index >= 0 && v != c.args && !r.isVariadicParam(c, index) {
		usage := r.flow.Usage(v, c.function)
		keepsType := item.as == nil || types.IsInterface(item.as) || types.Identical(item.as, v.Type())
		if len(usage.Writes) == 1 && !usage.Aliased && keepsType && !r.isInspected(v, c.function) {
			own.Param = paramNumber(index + 1)
		}
	}
	if basic, ok := types.Unalias(r.pass.TypesInfo.TypeOf(value)).(*types.Basic); ok && basic.Info()&types.IsUntyped == 0 {
		own.Kind = basic.Kind()
	}
	isCallersOwn := own.Param != 0 && value == held.Node()
	if own.Name == "" && !own.AnyName && !isCallersOwn {
		own.Name, own.AnyName = arg.Name, arg.AnyName
	}
	return own
}

func (r *Resolver) isVariadicParam(c candidate, index int) bool {
	return index == len(c.params)-1 && r.signatureOf(c.function).Variadic()
}

// absorb makes f stand for other too, if one check can serve for both.
func (f *wrapperFact) absorb(other wrapperFact) bool {
	if f.Dialect != other.Dialect || f.DialectAt != other.DialectAt || f.TemplateAt != other.TemplateAt ||
		f.FormatAt != other.FormatAt || f.ArgsAt != other.ArgsAt || f.Compiles != other.Compiles {
		return false
	}
	addsSameArguments := slices.Equal(f.Before, other.Before) && slices.Equal(f.After, other.After)
	switch {
	case f.Prefix == other.Prefix && f.Suffix == other.Suffix && addsSameArguments:
	case f.FormatAt == absent || f.DialectAt != absent:
		return false
	case addsSameArguments && f.addsOnlyText() && other.addsOnlyText():
	case f.ArgsAt != absent && f.usesUpItsOwn() && other.usesUpItsOwn():
		// What each adds then makes no difference to a caller, but for names.
		f.Prefix, f.Suffix, f.Before, f.After = "", "", nil, nil
		f.Adds = max(f.Adds, addsNames)
	default:
		return false
	}
	f.Message.absorb(other.Message)
	f.Wraps = f.Wraps || other.Wraps
	f.NeedsArgs = f.NeedsArgs || other.NeedsArgs
	f.ReturnsFault = f.ReturnsFault || other.ReturnsFault
	f.Trims = f.Trims || other.Trims
	f.Translates = f.Translates || other.Translates
	f.Adds = max(f.Adds, other.Adds)
	f.PlainTextAt = slices.Concat(f.PlainTextAt, other.PlainTextAt)
	slices.Sort(f.PlainTextAt)
	f.PlainTextAt = slices.Compact(f.PlainTextAt)
	return true
}

// addsOnlyText reports whether the prefix and the suffix have no fields.
func (f *wrapperFact) addsOnlyText() bool {
	return isOnlyText(f.Dialect, f.Prefix) && isOnlyText(f.Dialect, f.Suffix)
}

func (f *wrapperFact) addsNoArguments() bool {
	return f.Adds == addsNothing && len(f.Before)+len(f.After) == 0
}

// usesUpItsOwn reports whether the fields that a wrapper adds take exactly the arguments that it adds.
func (f *wrapperFact) usesUpItsOwn() bool {
	takes := func(format string, own []ownArg) bool {
		call := formatcore.Call{Wraps: true}
		for _, arg := range own {
			call.Args = append(call.Args, formatcore.Arg{Name: arg.Name})
		}
		return !slices.ContainsFunc(formatcore.Parse(f.Dialect, format).Check(call), func(finding formatcore.Finding) bool {
			return finding.End > 0 || finding.Arg < 0 || own[finding.Arg].Name == ""
		})
	}
	return takes(f.Prefix, f.Before) && takes(f.Suffix, f.After)
}
