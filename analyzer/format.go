package analyzer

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

// A format is one value of a string expression: constant text, or constant
// text around something that is known only at run time.
type format struct {
	before, after literal.Text
	variable      bool       // there is such a thing, between before and after
	param         *types.Var // the first parameter in it
	plain         bool       // it is that parameter and no more
}

// Formats are all the values that a string expression may have.
type formats struct {
	choices []format
	// doubtful means that some may never reach the call with its arguments,
	// and invented that some may never be made at all.
	doubtful, invented bool
}

func oneFormat(text literal.Text) formats { return formats{choices: []format{{before: text}}} }

var unknownFormats = formats{choices: []format{{variable: true}}}

func (fs formats) allConstant() bool {
	return len(fs.choices) > 0 && !slices.ContainsFunc(fs.choices, func(f format) bool { return f.variable })
}

// seenAs returns the formats as the name of a variable or constant shows them.
func (fs formats) seenAs(name inspector.Cursor, shared bool) formats {
	relabel := func(text literal.Text) literal.Text {
		text = slices.Clone(text)
		for i := range text {
			text[i].Expr, text[i].Shared = name.Node().(ast.Expr), text[i].Shared || shared
		}
		return text
	}
	fs.choices = slices.Clone(fs.choices)
	for i, f := range fs.choices {
		fs.choices[i].before, fs.choices[i].after = relabel(f.before), relabel(f.after)
	}
	return fs
}

func (f format) plus(g format) format {
	switch {
	case !f.variable:
		g.before = slices.Concat(f.before, g.before)
		return g
	case g.variable:
		if f.plain = false; f.param == nil {
			f.param = g.param
		}
	}
	f.after = slices.Concat(f.after, g.before, g.after)
	return f
}

func (fs formats) plus(gs formats) formats {
	sum := formats{
		doubtful: fs.doubtful || gs.doubtful,
		invented: fs.invented || gs.invented || len(fs.choices) > 1 && len(gs.choices) > 1,
	}
	for _, f := range fs.choices {
		for _, g := range gs.choices {
			if sum.choices = append(sum.choices, f.plus(g)); len(sum.choices) > maxChoices || len(f.before)+len(f.after) > maxParts {
				return unknownFormats
			}
		}
	}
	return sum
}

// formatsOf finds the values of a string expression.
func (c *checker) formatsOf(at inspector.Cursor) formats {
	at = flow.Unparen(at)
	e := at.Node().(ast.Expr)
	if text, ok := literal.Of(c.TypesInfo, e); ok {
		return oneFormat(c.flow.WithLocalConstants(text, at))
	}
	switch e := e.(type) {
	case *ast.BinaryExpr:
		if e.Op == token.ADD {
			return c.formatsOf(at.ChildAt(edge.BinaryExpr_X, -1)).plus(c.formatsOf(at.ChildAt(edge.BinaryExpr_Y, -1)))
		}
	case *ast.CallExpr:
		if len(e.Args) == 1 && c.TypesInfo.Types[e.Fun].IsType() {
			if t := c.TypesInfo.TypeOf(e.Args[0]); t != nil && isString(t) {
				return c.formatsOf(at.ChildAt(edge.CallExpr_Args, 0))
			}
		}
	case *ast.Ident:
		if v := c.localVar(at); v != nil {
			return c.formatsIn(v, at).seenAs(at, len(c.flow.Usage(v, at).Reads) > 1)
		}
	}
	return unknownFormats
}

// formatsIn finds the values of a local variable at a use.
func (c *checker) formatsIn(v *types.Var, use inspector.Cursor) formats {
	reaching := c.flow.Reaching(v, use)
	var writes []flow.Write
	var branches []formats
	for _, w := range reaching {
		// Code that leaves a format empty on some path does not mean to use it there.
		fs := c.formatsWritten(v, w)
		if len(fs.choices) > 1 || fs.choices[0].variable || fs.choices[0].before.String() != "" || use.ParentEdgeKind() != edge.CallExpr_Args {
			writes, branches = append(writes, w), append(branches, fs)
		}
	}
	switch {
	case len(reaching) == 0:
		return unknownFormats
	case len(writes) == 0:
		return oneFormat(nil)
	}
	return c.either(writes, branches, use)
}

// either joins the values of the writes that reach a use.
func (c *checker) either(writes []flow.Write, branches []formats, use inspector.Cursor) (all formats) {
	for _, fs := range branches {
		all.choices = append(all.choices, fs.choices...)
		all.doubtful = all.doubtful || fs.doubtful
		all.invented = all.invented || fs.invented || len(fs.choices) > 1 && len(branches) > 1
	}
	if len(all.choices) > maxChoices {
		return unknownFormats
	}
	all.doubtful = all.doubtful || len(writes) > 1 && c.flow.Correlated(writes, use)
	return all
}

func (c *checker) formatsWritten(v *types.Var, w flow.Write) formats {
	if fs, seen := c.formats[w]; seen {
		if fs == nil { // it depends on itself, in a loop
			return unknownFormats
		}
		return *fs
	}
	c.formats[w] = nil
	fs := unknownFormats
	switch w.Kind {
	case flow.Param:
		fs = formats{choices: []format{{variable: true, param: v, plain: true}}}
	case flow.Zero:
		fs = oneFormat(nil)
	case flow.Assigned:
		fs = c.formatsOf(w.Value)
	case flow.Extended:
		// The text so far is then part of several values, so no fix may edit it for one.
		fs = c.formatsIn(v, w.Name).plus(c.formatsOf(w.Value)).seenAs(w.Name, true)
	}
	c.formats[w] = &fs
	return fs
}
