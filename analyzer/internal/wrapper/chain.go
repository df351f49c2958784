package wrapper

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/known"
)

// maxLinks bounds a chain, and so the size of a fact.
const maxLinks = 12

// A Link is one step on the way from a callee to the function that formats.
type Link struct {
	Package, Name string
	// Place is a file and a line. It is empty for a function that is well known.
	Place string
}

// A Chain says why a callee has a language, or why it has none.
type Chain struct {
	Links []Link
	// Stop is empty if the last link formats. Otherwise it says why following stopped there.
	Stop string
}

// Names joins the links with arrows, as in "Warnf → emit → log.Printf". Those in the package of the first go without it.
func (c Chain) Names() string {
	names := make([]string, len(c.Links))
	for i, link := range c.Links {
		if names[i] = link.Name; link.Package != c.Links[0].Package {
			names[i] = link.Package + "." + link.Name
		}
	}
	return strings.Join(names, " → ")
}

// ChainOfCall returns the chain of what a call calls.
func (g *Graph) ChainOfCall(at inspector.Cursor) Chain {
	c := g.calls[at]
	if c == nil || len(c.targets) == 0 {
		return Chain{Stop: "it takes neither a string nor a list"}
	}
	r := g.calleeOf(c)
	formats := r.isProven()
	i := slices.IndexFunc(c.targets, func(t target) bool { return t.node != nil && g.formats(t.node) == formats })
	if i < 0 {
		return Chain{Stop: "it is not known which function this is"}
	}
	chain := g.chainOf(c.targets[i].node)
	if v, ok := typeutil.Callee(g.Info, at.Node().(*ast.CallExpr)).(*types.Var); ok && v.Origin() != c.targets[i].object {
		chain.Links = append(g.withLink(nil, &node{object: v}), chain.Links...)
	}
	return chain
}

// ChainOfObject returns the chain of a function, a method or a variable that this package declares, and its reading.
func (g *Graph) ChainOfObject(obj types.Object, name inspector.Cursor) (Chain, Reading) {
	n := g.node(g.keyOf(obj, nil), name)
	g.drain()
	return g.chainOf(n), g.output(n)
}

func (g *Graph) formats(n *node) bool {
	r := g.output(n)
	return r.isProven()
}

func (g *Graph) chainOf(n *node) Chain {
	if g.formats(n) {
		return Chain{Links: g.chainFrom(n)}
	}
	var chain Chain
	for seen := map[*node]bool{}; n != nil; n, chain.Stop = g.obstacleOf(n, seen) {
		seen[n] = true
		chain.Links = g.withLink(chain.Links, n)
		if n.object != nil && !n.isSlot() {
			if fact, _ := g.factOf(n.object); fact.Chain.Stop != "" {
				return Chain{append(chain.Links, fact.Chain.Links...), fact.Chain.Stop}
			}
		}
	}
	return chain
}

// chainFrom follows the first edge that leads on to something which formats. It starts with the node itself.
func (g *Graph) chainFrom(n *node) (links []Link) {
	for seen := map[*node]bool{}; len(links) < maxLinks; {
		seen[n] = true
		links = g.withLink(links, n)
		next := slices.Clone(n.sources)
		for i := 0; n.function != nil && i < len(n.function.forwards); i++ {
			for _, t := range n.function.forwards[i].targets {
				next = append(next, t.node)
			}
		}
		if n.object != nil && !n.isFixed {
			if fact, _ := g.factOf(n.object); fact.Chain.Links != nil && fact.Chain.Stop == "" {
				return append(links, fact.Chain.Links...)
			}
		}
		i := slices.IndexFunc(next, func(n *node) bool { return n != nil && !seen[n] && g.output(n).State == Formats })
		if i < 0 || n.isFixed {
			return append(links, n.chain...)
		}
		n = next[i]
	}
	return append(links, Link{Package: links[0].Package, Name: "…"})
}

// afterFirst returns the chain as a fact has it, since an importer knows the first link itself.
func afterFirst(links []Link) []Link { return links[1:min(len(links), maxLinks)] }

func (g *Graph) withLink(links []Link, n *node) []Link {
	link, pkg, pos := Link{Name: "a function literal"}, g.Pass.Pkg, token.NoPos
	switch {
	case n.object != nil && n.object.Pkg() != nil:
		pkg, link.Name, pos = n.object.Pkg(), n.object.Name(), n.object.Pos()
		if fn, ok := n.object.(*types.Func); ok && fn.Signature().Recv() != nil && known.TypeName(fn.Signature().Recv().Type()).Name() != "" {
			link.Name = known.TypeName(fn.Signature().Recv().Type()).Name() + "." + link.Name
		}
	case n.function != nil:
		pos = n.function.at.Node().Pos()
	default:
		link.Name = "a function value"
	}
	link.Package = pkg.Name()
	dir := link.Package
	if dir == "main" {
		dir = path.Base(pkg.Path())
	}
	if position := g.Pass.Fset.Position(pos); position.IsValid() && !n.isFixed {
		link.Place = fmt.Sprintf("%s/%s:%d", dir, filepath.Base(position.Filename), position.Line)
	}
	if len(links) > 0 && (n.object == nil && n.function == nil || links[len(links)-1] == link) {
		return links // The node only gathers what other packages store in the last link.
	}
	return append(links, link)
}

// obstacleOf returns the next node that keeps one from having a language, or else the reason in the node itself.
func (g *Graph) obstacleOf(n *node, seen map[*node]bool) (*node, string) {
	isObstacle := func(next *node) bool { return next != nil && !seen[next] && !g.formats(next) && len(seen) < maxLinks }
	if n.isPastLimit {
		return nil, "its package has too many type assertions and types to search them all"
	}
	if n.function == nil {
		if i := slices.IndexFunc(n.sources, func(source *node) bool { return isObstacle(source) && source.reading.State == Opaque }); i >= 0 {
			return n.sources[i], ""
		}
		switch {
		case n.object != nil && !n.isSlot():
			return nil, "its code, in package " + n.object.Pkg().Path() + ", is not seen to format its arguments"
		case n.reading.State == Opaque:
			return nil, "its implementations differ, or one of them cannot be followed"
		case n.isUnseen:
			return nil, "code out of sight may put any function there"
		}
		return nil, "no implementation that formats is in sight"
	}
	for _, l := range n.function.lists {
		for _, at := range l.Calls {
			if g.calls[at] == nil {
				continue
			}
			if g.replacesFormat(at, n.function) {
				return nil, "it does not pass its format on as it is"
			}
			if i := slices.IndexFunc(g.calls[at].targets, func(t target) bool { return isObstacle(t.node) }); i >= 0 {
				return g.calls[at].targets[i].node, ""
			}
		}
		switch {
		case len(l.Calls)+len(l.Reads) > 0:
			return nil, "it does something with its arguments that cannot be followed"
		case len(l.Escapes) > 0:
			return nil, "it puts its arguments where they cannot be followed"
		}
	}
	return nil, "it formats no arguments"
}
