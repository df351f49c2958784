package formatcore

import (
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
)

// A Fix is a change to a call. A tool must make all of it or none.
type Fix struct {
	Message string
	Edits   []Edit // of the format, in ascending order
	// Order, if not nil, gives the indexes of the arguments in their new order.
	Order       []int
	Conversions []Conversion
}

// An Edit puts Text in place of the bytes from Start to End.
type Edit struct {
	Start, End int
	Text       string
}

// A Conversion converts an argument to "string", "[]byte" or "int64".
type Conversion struct {
	Arg int
	To  string
}

var conversionTypes = map[string]*Type{
	"string": {Kind: reflect.String},
	"int64":  {Kind: reflect.Int64},
	"[]byte": {Kind: reflect.Slice, Elem: &Type{Kind: reflect.Uint8}},
}

// maxFixed bounds the findings that get a fix, because trying one takes a whole check.
const maxFixed = 64

func (c *checker) addFixes() {
	if len(c.findings) > maxFixed {
		return
	}
	// A fix of the whole format would overlap any other.
	for i, finding := range c.findings {
		var fix *Fix
		switch finding.Rule {
		case lang.ForeignSyntax:
			fix = c.printfFix()
		case lang.ArgOrder:
			fix = c.orderFix()
		}
		if fix != nil && c.cures(fix, finding) {
			c.findings[i].Fix = fix
			return
		}
	}
	fixedTo := 0
	for i, finding := range c.findings {
		for _, repair := range finding.repairs {
			fix := &Fix{Message: "Change to " + repair, Edits: []Edit{leastEdit(c.source, finding.Start, finding.End, repair)}}
			if finding.Start >= fixedTo && c.cures(fix, finding) {
				c.findings[i].Fix, fixedTo = fix, finding.End
			}
		}
	}
}

// leastEdit leaves alone what a replacement shares with the old text, so that
// a tool need not spell those characters anew.
func leastEdit(format string, start, end int, text string) Edit {
	for start < end {
		_, size := utf8.DecodeRuneInString(format[start:end])
		rest, shared := strings.CutPrefix(text, format[start:start+size])
		if !shared {
			break
		}
		start, text = start+size, rest
	}
	for start < end {
		_, size := utf8.DecodeLastRuneInString(format[start:end])
		rest, shared := strings.CutSuffix(text, format[end-size:end])
		if !shared {
			break
		}
		end, text = end-size, rest
	}
	return Edit{start, end, text}
}

// cures reports whether the fix leaves fewer findings under the rule of
// finding, and no more under any other.
func (c *checker) cures(fix *Fix, finding Finding) bool {
	balance := map[string]int{finding.Rule: -1}
	for _, before := range c.findings {
		balance[before.Rule]++
	}
	for _, after := range c.after(fix) {
		if balance[after.Rule]--; balance[after.Rule] < 0 {
			return false
		}
	}
	return true
}

// after returns the findings that the call would have after a fix.
func (c *checker) after(fix *Fix) []Finding {
	var format strings.Builder
	at := 0
	for _, edit := range fix.Edits {
		format.WriteString(c.source[at:edit.Start])
		format.WriteString(edit.Text)
		at = edit.End
	}
	format.WriteString(c.source[at:])

	call := c.Call
	call.Args, call.ListUnchecked = slices.Clone(c.Args), false
	for to, from := range fix.Order {
		call.Args[to] = c.Args[from]
	}
	for _, conversion := range fix.Conversions {
		call.Args[conversion.Arg] = Arg{Type: conversionTypes[conversion.To]}
	}
	fixed := newChecker(Parse(c.dialect, format.String()), call)
	fixed.check()
	return fixed.findings
}

// orderFix renumbers the ids in the order of their first use, and moves the
// arguments to match.
func (c *checker) orderFix() *Fix {
	fix := &Fix{Message: "Renumber the ids and reorder the arguments"}
	renumbered := map[int]int{}
	for _, field := range c.fields {
		old := field.Arg.Index
		if field.Spec == nil || c.Open || old >= len(c.Args) {
			return nil
		}
		if _, ok := renumbered[old]; !ok {
			renumbered[old], fix.Order = len(fix.Order), append(fix.Order, old)
		}
		id := lang.Scanner{Text: c.source, Pos: field.Start}
		id.TakeAll("{[")
		if start := id.Pos; id.Number().Value != renumbered[old] {
			fix.Edits = append(fix.Edits, Edit{start, id.Pos, strconv.Itoa(renumbered[old])})
		}
	}
	for spare := range c.Args {
		if _, ok := renumbered[spare]; !ok {
			fix.Order = append(fix.Order, spare)
		}
	}
	return fix
}
