package resolve

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
)

// These bound the work on a format that is built up in many steps.
const (
	maxChoices = 64
	maxParts   = 1000
)

// A Format is one value of a string expression: constant text, or constant
// text around something that is known only at run time.
type Format struct {
	before, after literal.Text
	variable      bool       // there is such a thing, between before and after
	param         *types.Var // the first parameter in it
	plain         bool       // it is that parameter and no more
	// MayNotReachCall means that the call may never get this value together
	// with its arguments. MayNotExist means that the program may never even
	// put it together.
	MayNotReachCall, MayNotExist bool
}

// Constant returns the text of the format, if all of it is known.
func (f Format) Constant() (literal.Text, bool) { return f.before, !f.variable }

// Formats are all the values that a string expression may have.
type Formats struct {
	Choices []Format
}

func oneFormat(text literal.Text) Formats { return Formats{Choices: []Format{{before: text}}} }

var unknownFormats = Formats{Choices: []Format{{variable: true}}}

// AllConstant reports whether every value is known.
func (fs Formats) AllConstant() bool {
	return len(fs.Choices) > 0 && !slices.ContainsFunc(fs.Choices, func(f Format) bool { return f.variable })
}

// reportedAt returns the formats as the name of a variable or constant shows them.
func (fs Formats) reportedAt(name inspector.Cursor, shared bool) Formats {
	relabel := func(text literal.Text) literal.Text {
		text = slices.Clone(text)
		for i := range text {
			text[i].Expr, text[i].Shared = name.Node().(ast.Expr), text[i].Shared || shared
		}
		return text
	}
	fs.Choices = slices.Clone(fs.Choices)
	for i, f := range fs.Choices {
		fs.Choices[i].before, fs.Choices[i].after = relabel(f.before), relabel(f.after)
	}
	return fs
}

func (f Format) plus(g Format) Format {
	f.MayNotReachCall = f.MayNotReachCall || g.MayNotReachCall
	f.MayNotExist = f.MayNotExist || g.MayNotExist
	g.MayNotReachCall, g.MayNotExist = f.MayNotReachCall, f.MayNotExist
	switch {
	case !f.variable:
		g.before = slices.Concat(f.before, g.before)
		return g
	case g.variable:
		f.plain = false
		if f.param == nil {
			f.param = g.param
		}
	}
	f.after = slices.Concat(f.after, g.before, g.after)
	return f
}

func (fs Formats) plus(gs Formats) Formats {
	var sum Formats
	for _, f := range fs.Choices {
		for _, g := range gs.Choices {
			both := f.plus(g)
			if len(fs.Choices) > 1 && len(gs.Choices) > 1 {
				both.MayNotReachCall, both.MayNotExist = true, true
			}
			sum.Choices = append(sum.Choices, both)
			if len(sum.Choices) > maxChoices || len(f.before)+len(f.after) > maxParts {
				return unknownFormats
			}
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
		if len(e.Args) == 1 && r.pass.TypesInfo.Types[e.Fun].IsType() {
			if t := r.pass.TypesInfo.TypeOf(e.Args[0]); t != nil && isString(t) {
				return r.formatsOf(at.ChildAt(edge.CallExpr_Args, 0))
			}
		}
	case *ast.Ident:
		if v := r.localVar(at); v != nil {
			return r.formatsIn(v, at).reportedAt(at, len(r.flow.Usage(v, at).Reads) > 1)
		}
	}
	return unknownFormats
}

// formatsIn finds the values of a local variable at a use.
func (r *Resolver) formatsIn(v *types.Var, use inspector.Cursor) Formats {
	reaching := r.flow.Reaching(v, use)
	var writes []flow.Write
	var branches []Formats
	for _, w := range reaching {
		// Code that leaves a format empty on some path does not mean to use it there.
		fs := r.formatsWritten(v, w)
		if len(fs.Choices) > 1 || fs.Choices[0].variable || fs.Choices[0].before.String() != "" || use.ParentEdgeKind() != edge.CallExpr_Args {
			writes, branches = append(writes, w), append(branches, fs)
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
		for _, f := range fs.Choices {
			f.MayNotExist = f.MayNotExist || len(fs.Choices) > 1 && len(branches) > 1
			f.MayNotReachCall = f.MayNotReachCall || f.MayNotExist || doubtful[i]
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
		if fs == nil { // it depends on itself, in a loop
			return unknownFormats
		}
		return *fs
	}
	r.formats[w] = nil
	fs := unknownFormats
	switch w.Kind {
	case flow.Param:
		fs = Formats{Choices: []Format{{variable: true, param: v, plain: true}}}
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
