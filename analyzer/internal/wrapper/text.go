package wrapper

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/known"
	"github.com/fmtx/fmtx/analyzer/internal/value"
)

// textUses returns what follows from the uses that a function has for its format, besides building on it and handing it to one that formats:
//
//	strings.HasSuffix(format, "\n") // LooksAtEnds
//	strings.Contains(format, "%w")  // UsesText
//	format == ""                    // UsesText and MayBeEmpty
//	log.Print(format)               // also MayBePlain
func (g *Graph) textUses(format *types.Var, f *function) Traits {
	return g.usesOfVariable(format, format, f, map[*types.Var]bool{})
}

func (g *Graph) usesOfVariable(v, format *types.Var, f *function, seen map[*types.Var]bool) (all Traits) {
	if seen[v] {
		return 0
	}
	seen[v] = true
	for _, read := range g.Usage(v, f.at).Reads {
		if !flow.IsDiscarded(read) {
			all |= g.useOfText(flow.Outer(read), format, f, seen)
		}
	}
	return all
}

func (g *Graph) useOfText(use inspector.Cursor, format *types.Var, f *function, seen map[*types.Var]bool) Traits {
	const asPlainText = UsesText | MayBePlain | MayBeEmpty
	for _, l := range f.lists {
		if slices.ContainsFunc(l.keepings, func(k keeping) bool { return k.formatValue == use }) {
			return 0
		}
	}
	switch parent := use.Parent().Node().(type) {
	case *ast.BinaryExpr:
		if parent.Op == token.ADD {
			return g.useOfText(flow.Outer(use.Parent()), format, f, seen)
		}
		return UsesText | MayBeEmpty
	case *ast.IndexExpr:
		return UsesText
	case *ast.SliceExpr:
		return UsesText | g.useOfText(flow.Outer(use.Parent()), format, f, seen)
	case *ast.AssignStmt:
		if v := g.Variable(parent.Lhs[min(use.ParentEdgeIndex(), len(parent.Lhs)-1)]); v != nil && flow.IsLocal(v) {
			return g.usesOfVariable(v, format, f, seen)
		}
	case *ast.CallExpr:
		switch effect := g.EffectOf(parent); {
		case effect == known.LooksAtEnds:
			return LooksAtEnds
		case g.Callee(parent) == "len":
			return UsesText | MayBeEmpty
		case effect == known.Searches:
			return UsesText
		case slices.ContainsFunc(g.Of(use.Parent()).Params(), func(p value.Param) bool { return p.Var() == format }):
			return g.useOfText(flow.Outer(use.Parent()), format, f, seen)
		case g.takesAsFormat(use):
			return 0
		}
	}
	return asPlainText
}

func (g *Graph) takesAsFormat(operand inspector.Cursor) bool {
	callee, number := g.calleeOf(g.calls[operand.Parent()]), operand.ParentEdgeIndex()+1
	return callee.State == Silent || callee.State == Formats && slices.Contains(slices.Concat(callee.Format, callee.Plural).Params(), value.Param{Number: number})
}

// hasNewlineAfter reports whether a function has a newline, or a call like Println, after a call or beside it:
//
//	fmt.Fprintf(buffer, format, args...)
//	buffer.WriteByte('\n')
func (g *Graph) hasNewlineAfter(call inspector.Cursor, f *function) bool {
	for at := range f.at.Preorder((*ast.BasicLit)(nil), (*ast.CallExpr)(nil)) {
		if call.Contains(at) || at.Node().End() <= call.Node().End() && !call.Parent().Contains(at) {
			continue
		}
		lit, isLiteral := at.Node().(*ast.BasicLit)
		if isLiteral && strings.Contains(lit.Value, `\n`) || !isLiteral && known.Lookup(typeutil.Callee(g.Info, at.Node().(*ast.CallExpr))).Manner&known.EndsLine != 0 {
			return true
		}
	}
	return false
}
