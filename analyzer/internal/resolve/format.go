package resolve

import (
	"cmp"
	"go/ast"
	"go/token"
	"go/types"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
)

// These bound the work on a format that is built up in many steps, or taken from a large table.
const (
	maxChoices = 256
	maxParts   = 1000
)

// A Format is one value of a string expression: constant text, with a gap for
// each part that is known only at run time.
type Format struct {
	text literal.Text
	gaps []gap // in their order

	// WrittenAt is the file and line of a format that is kept away from its call.
	WrittenAt Place
	// MayNotReachCall means that the call may never get this value together
	// with its arguments. MayNotExist means that the program may never even
	// put it together.
	MayNotReachCall, MayNotExist bool
	// isOneOfLoop means that a loop gives the value to this very expression,
	// but perhaps not to later uses of a variable that holds it.
	isOneOfLoop bool
	// MayBeMessageID means that a translation gets one word without fields, such
	// as "user.greeting", which does not tell what fields the message has.
	MayBeMessageID bool
	// A trimmed or translated format differs from what is written, so no fix may edit it.
	isTrimmed, isTranslated bool
}

// A gap stands before the part of the text that has its index.
type gap struct {
	index int
	param *types.Var // set if the gap is a parameter, unchanged
}

// Constant returns the text of the format, if all of it is known.
func (f Format) Constant() (literal.Text, bool) { return f.text, len(f.gaps) == 0 }

// around returns the constant text before and after a gap.
func (f Format) around(g gap) (prefix, suffix string) {
	return f.text[:g.index].String(), f.text[g.index:].String()
}

func (f Format) plus(g Format) Format {
	sum := Format{
		text: slices.Concat(f.text, g.text), gaps: slices.Clone(f.gaps), WrittenAt: cmp.Or(f.WrittenAt, g.WrittenAt),
		MayNotReachCall: f.MayNotReachCall || g.MayNotReachCall,
		MayNotExist:     f.MayNotExist || g.MayNotExist,
		MayBeMessageID:  f.MayBeMessageID || g.MayBeMessageID,
		isTrimmed:       f.isTrimmed || g.isTrimmed,
		isTranslated:    f.isTranslated || g.isTranslated,
		isOneOfLoop:     f.isOneOfLoop || g.isOneOfLoop,
	}
	for _, later := range g.gaps {
		sum.gaps = append(sum.gaps, gap{len(f.text) + later.index, later.param})
	}
	return sum
}

// Formats are all the values that a string expression may have.
type Formats struct{ Choices []Format }

func oneFormat(text literal.Text) Formats { return Formats{[]Format{{text: text}}} }

// textOnly returns a format that the call does not spell.
func textOnly(s string) Formats { return oneFormat(literal.Text{{Value: s}}) }

var unknownFormats = Formats{[]Format{{gaps: []gap{{}}}}}

// AllConstant reports whether every value is known.
func (fs Formats) AllConstant() bool {
	return len(fs.Choices) > 0 && !slices.ContainsFunc(fs.Choices, func(f Format) bool { return len(f.gaps) > 0 })
}

func (fs Formats) isEmpty() bool {
	return len(fs.Choices) == 1 && fs.AllConstant() && fs.Choices[0].text.String() == ""
}

// changed returns a copy of fs in which change has been applied to each choice and its text.
func (fs Formats) changed(change func(*Format)) Formats {
	fs.Choices = slices.Clone(fs.Choices)
	for i := range fs.Choices {
		fs.Choices[i].text = slices.Clone(fs.Choices[i].text)
		change(&fs.Choices[i])
	}
	return fs
}

// reportedAt returns the formats with their findings moved to an expression
// that stands for them. If they are shared, no fix may edit them.
func (fs Formats) reportedAt(expr inspector.Cursor, shared bool) Formats {
	return fs.changed(func(f *Format) {
		for i := range f.text {
			f.text[i].Expr = expr.Node().(ast.Expr)
			f.text[i].Shared = f.text[i].Shared || shared
		}
	})
}

func (fs Formats) trimmed() Formats {
	return fs.changed(func(f *Format) {
		f.forbidFixes()
		f.isTrimmed = true
	})
}

func (fs Formats) translated() Formats {
	return fs.changed(func(f *Format) {
		f.forbidFixes()
		f.isTranslated = true
		text, isConstant := f.Constant()
		f.MayBeMessageID = isConstant && messageID.MatchString(text.String())
	})
}

var messageID = regexp.MustCompile(`^\w+([-./:]\w+)*$`)

func (f *Format) forbidFixes() {
	for i := range f.text {
		f.text[i].Shared = true
	}
}

func (fs Formats) plus(gs Formats) Formats {
	if len(fs.Choices)*len(gs.Choices) > maxChoices {
		return unknownFormats
	}
	var sum Formats
	for _, f := range fs.Choices {
		for _, g := range gs.Choices {
			both := f.plus(g)
			if len(both.text)+len(both.gaps) > maxParts {
				return unknownFormats
			}
			if len(fs.Choices) > 1 && len(gs.Choices) > 1 {
				both.MayNotReachCall, both.MayNotExist = true, true
			}
			sum.Choices = append(sum.Choices, both)
		}
	}
	return sum
}

// formatsOf finds the values of a string expression.
func (r *Resolver) formatsOf(at inspector.Cursor) Formats {
	at = flow.Unparen(at)
	e := at.Node().(ast.Expr)
	if text, ok := literal.Of(r.pass.TypesInfo, e); ok {
		return oneFormat(r.flow.WithLocalConstants(text, at))
	}
	switch e := e.(type) {
	case *ast.BinaryExpr:
		if e.Op == token.ADD {
			return r.formatsOf(at.ChildAt(edge.BinaryExpr_X, -1)).plus(r.formatsOf(at.ChildAt(edge.BinaryExpr_Y, -1)))
		}
	case *ast.CallExpr:
		if operand, ok := r.formatPassedBy(at); ok {
			switch {
			case r.pass.TypesInfo.Types[e.Fun].IsType():
				return r.formatsOf(operand)
			case r.trimsSpace(e):
				return r.formatsOf(operand).trimmed()
			}
			return r.formatsOf(operand).translated()
		}
		if r.calls(e, "fmt", "Sprintf") {
			return r.printed(at)
		}
		if r.calls(e, "cmp", "Or") && !e.Ellipsis.IsValid() && len(e.Args) > 0 {
			return r.firstNonEmpty(at)
		}
	case *ast.Ident:
		if v := r.localVar(at); v != nil && !r.loopOver(v, at).Valid() {
			return r.formatsIn(v, at).reportedAt(at, len(r.flow.Usage(v, at).Reads) > 1)
		}
	}
	return r.stored(at).formats(at)
}

// formatPassedBy returns the operand of a call whose result has the same fields as that operand.
func (r *Resolver) formatPassedBy(at inspector.Cursor) (inspector.Cursor, bool) {
	call := at.Node().(*ast.CallExpr)
	index := absent
	switch {
	case len(call.Args) == 0 || r.tuple(call) != nil:
	case r.pass.TypesInfo.Types[call.Fun].IsType(), r.trimsSpace(call):
		index = 0
	default:
		index = r.resultOf(at.ChildAt(edge.CallExpr_Fun, -1)).Translates.index()
	}
	if index < 0 || int(index) >= len(call.Args) || !isString(r.pass.TypesInfo.TypeOf(call.Args[index])) {
		return inspector.Cursor{}, false
	}
	return at.ChildAt(edge.CallExpr_Args, int(index)), true
}

func (r *Resolver) trimsSpace(call *ast.CallExpr) bool {
	if len(call.Args) == 2 && r.calls(call, "strings", "Trim", "TrimRight", "TrimSuffix", "TrimLeft", "TrimPrefix") {
		cut, isConstant := literal.Value(r.pass.TypesInfo, call.Args[1])
		return isConstant && strings.TrimSpace(cut) == ""
	}
	return r.calls(call, "strings", "TrimSpace")
}

// calls reports whether a call is of one of some functions of a standard package.
func (r *Resolver) calls(call *ast.CallExpr, path string, names ...string) bool {
	fn := r.calledFunc(call)
	return fn != nil && fn.Pkg() != nil && fn.Pkg().Path() == path && fn.Signature().Recv() == nil && slices.Contains(names, fn.Name())
}

// firstNonEmpty finds the values of cmp.Or. A default is meant to work, so it counts as reaching the call.
func (r *Resolver) firstNonEmpty(at inspector.Cursor) (all Formats) {
	for i := range at.Node().(*ast.CallExpr).Args {
		operand := at.ChildAt(edge.CallExpr_Args, i)
		fs := r.formatsOf(operand)
		if fs.isEmpty() {
			continue
		}
		all.Choices = append(all.Choices, fs.Choices...)
		if r.pass.TypesInfo.Types[operand.Node().(ast.Expr)].Value != nil {
			break
		}
	}
	if len(all.Choices) == 0 || len(all.Choices) > maxChoices {
		return unknownFormats
	}
	return all
}

// formatsIn finds the values of a local variable at a use.
func (r *Resolver) formatsIn(v *types.Var, use inspector.Cursor) Formats {
	reaching := r.flow.Reaching(v, use)
	var writes []flow.Write
	var branches []Formats
	for _, w := range reaching {
		// Code that leaves a format empty on some path does not mean to use it there.
		fs := r.formatsWritten(v, w)
		if !fs.isEmpty() || use.ParentEdgeKind() != edge.CallExpr_Args {
			writes = append(writes, w)
			branches = append(branches, fs)
		}
	}
	switch {
	case len(reaching) == 0:
		return unknownFormats
	case len(writes) == 0:
		return oneFormat(nil)
	}
	return r.either(writes, branches, use)
}

// either joins the values of the writes that reach a use.
func (r *Resolver) either(writes []flow.Write, branches []Formats, use inspector.Cursor) (all Formats) {
	doubtful := r.flow.MayNotReach(writes, use)
	for i, fs := range branches {
		// The two choices may depend on each other, so that only some pairs occur.
		isChosenTwice := len(fs.Choices) > 1 && len(branches) > 1
		for _, f := range fs.Choices {
			f.MayNotExist = f.MayNotExist || isChosenTwice && f.WrittenAt == (Place{})
			f.MayNotReachCall = f.MayNotReachCall || isChosenTwice || f.isOneOfLoop || doubtful[i]
			all.Choices = append(all.Choices, f)
		}
	}
	if len(all.Choices) > maxChoices {
		return unknownFormats
	}
	return all
}

func (r *Resolver) formatsWritten(v *types.Var, w flow.Write) Formats {
	if fs, seen := r.formats[w]; seen {
		if fs == nil { // It depends on itself, in a loop.
			return unknownFormats
		}
		return *fs
	}
	r.formats[w] = nil
	fs := unknownFormats
	switch w.Kind {
	case flow.Param:
		fs = Formats{[]Format{{gaps: []gap{{param: v}}}}}
	case flow.Zero:
		fs = oneFormat(nil)
	case flow.Assigned:
		fs = r.formatsOf(w.Value)
	case flow.Extended:
		// The text so far is then part of several values, so no fix may edit it for one.
		fs = r.formatsIn(v, w.Name).plus(r.formatsOf(w.Value)).reportedAt(w.Name, true)
	}
	r.formats[w] = &fs
	return fs
}
