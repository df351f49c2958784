package wrapper

import (
	"go/types"
	"slices"

	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/value"
)

// maxAdded bounds the bytes and the arguments that a reading keeps of what a chain of wrappers adds.
const maxAdded = 256

// readForward returns the reading that one call gives the function around it. The
// call gets the function's parameter list as its arguments, unless that is nil.
func (g *Graph) readForward(f *function, use Use, list *types.Var) (all Reading) {
	if use.language() == language.KeyValue {
		return g.readPairs(f, use, list)
	}
	own := use.mapped(func(v value.Value) value.Value { return g.Summarize(v, f.sig) })
	own.Traits &^= OnlyReturns | Vetted | EndsLine
	if own.Language = plainLanguage(own.Language); own.Language == nil {
		return opaque
	}
	for _, o := range use.Language {
		own.Language[0].Marks |= o.Marks & value.Assumptions
	}
	argsAt := f.numberOf(list)
	formats, lists := own.Format, own.Args
	if formats == nil {
		return own.withoutFormat(argsAt)
	}
	if len(lists) > 1 {
		if paired := pairUp(own, argsAt); paired.State == Formats {
			return paired
		}
		lists = value.ListValue(lists.CommonItems()...)
	}
	for _, format := range formats {
		all = all.join(own.choosing(format, lists, argsAt))
	}
	if s := all.shape(); s.prefix+s.suffix != "" || s.beside != nil {
		all.Traits &^= PrintsIfEmpty
	}
	if s := all.shape(); len(s.prefix)+len(s.suffix)+len(s.before)+len(s.after)+len(s.beside) > maxAdded && s.formatAt != 0 {
		bare := all
		bare.Format, bare.Args = value.TextValue(formatOf(s.formatAt)), value.ListValue(restOf(s.argsAt))
		return all.join(bare)
	}
	return all
}

// withoutFormat returns the reading of a function that passes its list on to one like fmt.Print.
// Of the arguments that it adds, only a string parameter in front makes a difference: the list then does not start the text:
//
//	func Info(message string, args ...any) { log.Println(append([]any{message}, args...)...) }
func (r Reading) withoutFormat(argsAt int) Reading {
	for _, list := range r.Args {
		if i := slices.Index(list.Items, restOf(argsAt)); i < 0 || argsAt == 0 || i > 0 && r.language() == language.Message {
			return opaque
		}
	}
	first := r.Args.CommonItems()[0]
	if r.Args = value.ListValue(restOf(argsAt)); !first.IsRest && first.Param.Number > 0 && first.Kind == types.String {
		r.Args = value.ListValue(value.Item{Kind: types.String}, restOf(argsAt))
	}
	return r
}

// plainLanguage returns the languages of some dialects or templates as known ones or as one parameter, or else nil.
func plainLanguage(v value.Value) (plain value.Value) {
	if len(v) == 1 && v[0].Kind == value.Template {
		v = v[0].Base
	}
	if len(v) == 1 && v[0].Kind == value.Parameter {
		return value.ParamValue(v[0].Param.Number)
	}
	for _, l := range v.Languages() {
		if l == language.Unknown {
			return nil
		}
		plain = append(plain, value.DialectValue(l)...)
	}
	return plain
}

// pairUp reads a call whose format and arguments are extended in some branches.
// Each format must have a list whose added arguments it uses up, and the reverse:
//
//	if id != 0 {
//		format, args = "[%d] "+format, append([]any{id}, args...)
//	}
//	log.Printf(format, args...)
func pairUp(own Reading, argsAt int) (all Reading) {
	isPaired := make([]bool, len(own.Args))
	for _, format := range own.Format {
		found := false
		for i := range own.Args {
			if r := own.choosing(format, own.Args[i:i+1], argsAt); r.State == Formats && r.shape().usesUpItsOwn(r.language()) {
				all, found, isPaired[i] = all.join(r), true, true
			}
		}
		if !found {
			return opaque
		}
	}
	if slices.Contains(isPaired, false) {
		return opaque
	}
	return all
}

// choosing returns r with one of its formats and one list, in which the parameter argsAt must come once.
func (r Reading) choosing(format value.Option, list value.Value, argsAt int) Reading {
	parts, ok := withRoles(format)
	if !ok || format.HasGapInField(r.language()) || format.Kind == value.Unknown {
		return opaque
	}
	r.Format = value.TextValue(parts...)
	r.Format[0].Marks = format.Marks &^ (value.Doubtful | value.Mixed | value.Kept)
	if r.Args = list; list != nil {
		items, count := slices.Clone(list.CommonItems()), 0
		for i, item := range items {
			if item == restOf(argsAt) && argsAt != 0 {
				count++
			} else if item.IsRest {
				items[i].Param = value.Param{}
			}
		}
		if r.Args = value.ListValue(items...); count != min(argsAt, 1) {
			return opaque
		}
	}
	// Arguments of its own that no constant field takes are meant for the run-time text:
	//
	//	log.Printf(l.header+format, append([]any{l.id}, args...)...)
	s := r.shape()
	hasPositional := slices.ContainsFunc(slices.Concat(s.before, s.after), func(item value.Item) bool { return item.Name == "" && !item.IsRest })
	if len(s.beside) > 0 && hasPositional && (argsAt != 0 && s.addsOnlyText(r.language()) || argsAt == 0 && !r.language().Properties().OfLibrary) {
		return opaque
	}
	return r
}

// withRoles takes the last parameter in a text as the format, and any other run-time part as text beside it:
//
//	func logf(tag, format string, args ...any) { log.Printf(tag+l.prefix+format, args...) }
func withRoles(format value.Option) (parts []value.Part, ok bool) {
	parts = slices.Clone(format.Text)
	last, hasGaps := -1, false
	for i, part := range parts {
		if !part.IsGap() {
			continue
		}
		if part.Param.Number != 0 && part.Role != value.Beside {
			if last >= 0 && part.Param.Number <= parts[last].Param.Number {
				return nil, false
			}
			last = i
		}
		hasGaps = hasGaps || part.Role != value.Beside
		parts[i].Role = value.Beside
	}
	if last >= 0 {
		parts[last].Role = value.Format
	}
	return parts, last >= 0 || !hasGaps
}
