package value

import (
	"cmp"
	"go/ast"
	"go/types"
	"regexp"
	"slices"
	"sync"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
)

// These bound a string that is built up in many steps, with all its options together.
const (
	maxParts = 1000
	maxBytes = 64 << 10
)

// A Part is a piece of a string: constant text, or a gap for text that is known only at run time.
type Part struct {
	Text  string
	Role  Role
	Param Param // that fills the gap, if one does
	Tame  Signs // that the text of the gap lacks, or has only doubled

	source literal.Part // without its Value
}

// A Role is what a part is to its string.
type Role uint8

// The roles. The last two occur in the format of a wrapper.
const (
	Constant Role = iota
	Gap
	Format // the caller's format
	Beside // text that the wrapper joins to the format, which is assumed to have no fields
)

// IsGap reports whether the part is not constant.
func (p Part) IsGap() bool { return p.Role != Constant }

// TextValue returns the string that is made of some parts.
func TextValue(parts ...Part) Value { return Value{{Kind: String, Text: parts}} }

func spelled(text literal.Text) Value {
	parts := make([]Part, len(text))
	for i, part := range text {
		parts[i] = Part{Text: part.Value, source: part}
	}
	return TextValue(parts...)
}

// Source returns the constant parts of the text, with the code that spells them.
func (o Option) Source() literal.Text {
	text := make(literal.Text, 0, len(o.Text))
	for _, part := range o.Text {
		if part.source.Value = part.Text; !part.IsGap() {
			text = append(text, part.source)
		}
	}
	return text
}

// String returns the constant parts of the text.
func (o Option) String() string {
	if len(o.Text) == 1 {
		return o.Text[0].Text
	}
	return o.Source().String()
}

func (o Option) isEmpty() bool { return o.Kind == String && o.IsKnown() && o.String() == "" }

// soleParam returns the parameter that a string is, unchanged, or nil.
func (o Option) soleParam() *types.Var {
	if o.Kind != String || len(o.Text) != 1 {
		return nil
	}
	return o.Text[0].Param.variable
}

// withoutEmpty leaves out the empty string, if there is another option. Code that
// leaves a format empty on some path does not mean to use it there:
//
//	var format string
//	switch kind {
//	case 1:
//		format = "{:d}"
//	}
func (v Value) withoutEmpty() Value {
	if len(v) > 1 {
		if others := slices.DeleteFunc(slices.Clone(v), Option.isEmpty); len(others) > 0 {
			return others
		}
	}
	return v
}

// parts returns the text of a string or a template, and a gap for anything else.
func (o Option) parts() []Part {
	if o.Kind == String || o.Kind == Template {
		return o.Text
	}
	return []Part{{Role: Gap, Param: o.Param}}
}

// concat returns each string of left with each of right after it.
func concat(left, right Value) (all Value) {
	if len(left)*len(right) > maxOptions {
		return unknown
	}
	size := 0
	for _, l := range left {
		for _, r := range right {
			both := Option{Kind: String, Text: bothOf(l.parts(), r.parts()), Place: cmp.Or(l.Place, r.Place), Marks: l.Marks | r.Marks}
			if len(left) > 1 && len(right) > 1 {
				both.Marks |= Doubtful | Mixed
			}
			for _, part := range both.Text {
				size += len(part.Text)
			}
			if len(both.Text) > maxParts || size > maxBytes && len(l.Text) > 0 && len(r.Text) > 0 {
				return unknown
			}
			all = append(all, both)
		}
	}
	return all
}

// withParts returns a copy of v in which change has been applied to each part of each text.
func (v Value) withParts(change func(*Part)) Value {
	return v.with(func(o *Option) {
		o.Text = slices.Clone(o.Text)
		for i := range o.Text {
			change(&o.Text[i])
		}
	})
}

// shownAt moves the findings on some strings to an expression that stands for
// them. If they are shared with other code, no fix may edit them.
func (v Value) shownAt(at inspector.Cursor, isShared bool) Value {
	if !slices.ContainsFunc(v, func(o Option) bool { return len(o.Text) > 0 }) {
		return v
	}
	return v.withParts(func(p *Part) {
		p.source.Expr = at.Node().(ast.Expr)
		p.source.Shared = p.source.Shared || isShared
	})
}

// altered marks strings that differ from what is written by the time they are used, so that no fix edits them.
func (v Value) altered(marks Marks) Value {
	return v.withParts(func(p *Part) { p.source.Shared = true }).with(func(o *Option) {
		o.Marks |= marks
		if marks&Translated != 0 && o.IsKnown() && messageID().MatchString(o.String()) {
			o.Marks |= MayBeID
		}
	})
}

var messageID = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\w+([-./:]\w+)*$`) })

// HasGapInField reports whether run-time text, other than a wrapper's format, may be a part of a field, as in "%."+digits+"f".
func (o Option) HasGapInField(l language.Language) bool {
	before := ""
	for _, part := range o.Text {
		if part.IsGap() && part.Param.Number == 0 && l.IsMalformed(before) {
			return true
		}
		if before += part.Text; part.Param.Number != 0 {
			before = ""
		}
	}
	return false
}

// bothOf joins two slices. It shares one if the other is empty, which is sound since no value is changed in place.
func bothOf[S ~[]E, E any](first, second S) S {
	switch {
	case len(second) == 0 && len(first) > 0:
		return slices.Clip(first)
	case len(first) == 0 && len(second) > 0:
		return slices.Clip(second)
	}
	return slices.Concat(first, second)
}
