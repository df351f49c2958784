package printfcheck

import (
	"go/token"
	"reflect"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/formatcore"
)

// maxSteps bounds a walk over a generic type that expands without end.
const maxSteps = 10_000

// A walk takes one verb through the type of an argument.
type walk struct {
	Options
	verb       rune
	isGoSyntax bool

	seen  map[visit]bool
	steps int
	// followed is the argument's type, if that is a pointer that package fmt follows.
	followed *formatcore.Type
	// misfit is the field or the part in which the verb does not fit, from the inside out.
	misfit []string
	// oddity says how the text differs from what was hardly meant, although the verb fits.
	oddity      string
	isUncertain bool
}

type visit struct {
	t      *formatcore.Type
	access access
}

// An access says whether reflection lets package fmt call the methods of a value.
type access uint8

const (
	exported access = iota
	embedded        // in an unexported embedded field, whose exported fields count as exported again
	hidden
)

func (w *walk) isOneOf(verbs string) bool { return strings.ContainsRune(verbs, w.verb) }

func (w *walk) note(oddity string) {
	if w.oddity == "" {
		w.oddity = oddity
	}
}

func (w *walk) where() string {
	if len(w.misfit) == 0 {
		return ""
	}
	slices.Reverse(w.misfit)
	return " with the field " + strings.Join(w.misfit, ".")
}

// eachTerm reports whether a test holds for a type or, if that is a type parameter, for all its known terms.
func eachTerm(t *formatcore.Type, test func(*formatcore.Type) bool) bool {
	if t.Terms == nil {
		return test(t)
	}
	return !slices.ContainsFunc(t.Terms, func(term *formatcore.Type) bool { return term != nil && term.Terms == nil && !test(term) })
}

func (w *walk) fitsArgument(t *formatcore.Type) bool {
	switch w.verb {
	case 'v', 'T':
		return true
	case 'p':
		return eachTerm(t, func(t *formatcore.Type) bool {
			return slices.Contains([]reflect.Kind{reflect.Chan, reflect.Func, reflect.Map, reflect.Pointer, reflect.Slice, reflect.UnsafePointer}, t.Kind) ||
				t.Kind == reflect.Interface && w.dynamic(t)
		})
	case 'w':
		return eachTerm(t, w.fitsWrapping)
	}
	return w.fits(t, exported, true)
}

func (w *walk) fitsWrapping(t *formatcore.Type) bool {
	switch {
	case t.Error && w.isGoSyntax && t.Kind != reflect.Interface && !w.fits(t, exported, true):
		return false // Under %#w package fmt does not call Error, and takes the verb on to the parts.
	case t.Error && t.Kind == reflect.Pointer && t.Elem != nil && t.Elem.Error && w.isAtLeast("go1.27"):
		w.note("wraps a pointer to an error, which errors.Is does not take for that error")
	case t.Error:
	case t.Kind == reflect.Interface || t.Name == "reflect.Value":
		if w.isUncertain = true; w.LikeVet {
			w.note("needs an error, and gets a value that may be something else")
		}
	default:
		return false
	}
	return true
}

// dynamic accepts a type that is known only at run time.
func (w *walk) dynamic(t *formatcore.Type) bool {
	if w.isUncertain = true; w.LikeVet && w.IsUnbounded != nil && w.IsUnbounded(t) {
		w.note("does not fit every type that the type parameter may stand for")
	}
	return true
}

func (w *walk) showsText() bool { return w.isOneOf("vsxXq") && !w.isGoSyntax }

func (w *walk) fits(t *formatcore.Type, a access, isTop bool) bool {
	if w.steps++; t == nil || w.steps > maxSteps || w.seen[visit{t, a}] {
		return true
	}
	hasText := (t.Error || t.Stringer) && w.showsText()
	switch {
	case t.Name == "reflect.Value" && isTop:
		return w.dynamic(t)
	case a == exported && w.verb == 'w' && !t.Error && t.Kind != reflect.Interface && t.Terms == nil:
		return false
	case a == exported && (t.FmtFormatter || hasText || t.GoStringer && w.isGoSyntax):
		return true
	case hasText && w.LikeVet:
		w.note("cannot call the String or Error method of an unexported field")
	}
	if t.Key != nil || t.Elem != nil || t.Fields != nil || t.Terms != nil {
		if w.seen == nil {
			w.seen = map[visit]bool{}
		}
		w.seen[visit{t, a}] = true
	}
	if t.Terms != nil {
		return !slices.ContainsFunc(t.Terms, func(term *formatcore.Type) bool { return !w.fits(term, a, isTop) })
	}
	return w.fitsKind(t, a, isTop)
}

func (w *walk) fitsKind(t *formatcore.Type, a access, isTop bool) bool {
	inner := a
	if a == embedded {
		inner = hidden
	}
	switch kind := t.Kind; {
	case kind == reflect.Interface:
		return w.dynamic(t)
	case kind == reflect.Bool:
		return w.verb == 't'
	case isInteger(kind):
		if w.verb == 'q' && kind != reflect.Uint8 && kind != reflect.Int32 && w.isAtLeast("go1.26") {
			w.note("shows an integer as a character; write %d for its digits, or convert it to a rune")
		}
		return w.isOneOf("bcdoOqxXU")
	case kind >= reflect.Float32 && kind <= reflect.Complex128:
		return w.isOneOf("beEfFgGxX")
	case kind == reflect.String:
		return w.isOneOf("sqxX")
	case kind == reflect.Array || kind == reflect.Slice:
		isBytes := t.Elem != nil && t.Elem.Kind == reflect.Uint8
		return isBytes && w.isOneOf("sqxX") || w.fits(t.Elem, inner, false)
	case kind == reflect.Map:
		return w.fits(t.Key, inner, false) && w.fits(t.Elem, inner, false)
	case kind == reflect.Struct:
		return w.fitsFields(t, a)
	case kind == reflect.Pointer && (t.Elem == nil || isCompound(t.Elem.Kind)):
		if isTop {
			w.followed = t
			return w.fits(t.Elem, a, false)
		}
		// go vet lets a pointer pass that it has already followed, as in a linked list.
		if w.LikeVet && t != w.followed {
			w.note("shows a pointer inside its argument as an address")
		}
	case kind == reflect.Func && w.LikeVet:
		w.note("shows the address of a function")
	case kind == reflect.Invalid:
		return false
	}
	// Package fmt refuses %O for an address, but go vet's own tests hold that call to be right.
	return w.isOneOf("bdoOxX")
}

func (w *walk) fitsFields(t *formatcore.Type, a access) bool {
	if t.Fields == nil {
		return true
	}
	for _, field := range t.Fields() {
		inner := exported
		switch {
		case a == hidden, !token.IsExported(field.Name) && !field.Embedded:
			inner = hidden
		case !token.IsExported(field.Name):
			inner = embedded
		}
		if !w.fits(field.Type, inner, false) {
			w.misfit = append(w.misfit, field.Name)
			return false
		}
	}
	return true
}

func isInteger(kind reflect.Kind) bool { return kind >= reflect.Int && kind <= reflect.Uintptr }

func isCompound(kind reflect.Kind) bool {
	return kind == reflect.Array || kind == reflect.Slice || kind == reflect.Struct || kind == reflect.Map
}

// reentered returns the method that the call is in, if package fmt calls it again on the same receiver, and otherwise "".
func (w *walk) reentered(arg formatcore.Arg, isTop bool) string {
	t, called := arg.Type, ""
	switch {
	case t == nil || t.FmtFormatter || w.isOneOf("pT"):
		return ""
	case w.isGoSyntax && t.GoStringer:
		called = "GoString"
	case !w.showsText() && w.verb != 'w':
	case t.Error && (arg.ReceiverOf != "String" || !w.LikeVet):
		called = "Error"
	case t.Stringer:
		called = "String"
	}
	if called != "" && called == arg.ReceiverOf {
		return called
	}
	if called != "" || arg.Parts == nil || t.Kind == reflect.Pointer && !isTop {
		return ""
	}
	for _, part := range slices.Concat(arg.Parts.Keys, arg.Parts.Elems) {
		if method := w.reentered(part, false); method != "" {
			return method
		}
	}
	return ""
}
