// Package group divides the wrappers of a module into groups, each of which must change its language at one stroke.
//
// The graph of package wrapper may assume things, since it only has to report. A rewrite must be sure, so this
// package proves who can call whom, and asks the graph only what a function of another module does.
//
// A node is a signature that ends in a list of arguments and has a string before it. Each function, interface
// method and function type in the source has a signature of its own, and every expression has the signature of one
// of them as its type. So a call belongs to the node of its callee's type, wherever the value has been kept.
// Two nodes are joined if a value of one type is used as the other, or if one function hands its format to the other.
// The groups are the sets of joined nodes. A node is known by the position of its list, which the
// variants of a package for its tests share.
//
// Whatever could let a format in or out unseen is an obstacle: a signature of another module, the public API, a
// function in an interface value, a file of another build, or a body that has another use for its format.
package group

import (
	"cmp"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"slices"

	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/packages"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
)

// A File is one of the module, with what is known of the package that it is read in.
type File struct {
	*wrapper.Graph
	At inspector.Cursor
}

// A Module has the code that may be rewritten.
type Module struct {
	Fset  *token.FileSet
	Files []*File

	roots []*packages.Package
	isOwn map[string]bool // by the paths of packages
	nodes map[token.Pos]*node
	// unseen has the names that the files of other builds mention.
	unseen map[string][]mention
	// linknames has the names that a //go:linkname mentions, in any build.
	linknames map[string]token.Pos
}

// A Group is a set of nodes that pass formats among themselves.
type Group struct {
	Members   []Member
	Calls     []Call
	Forwards  []*Forward
	Obstacles []Obstacle
	// Tests are what its functions ask about a format. Each must get the same answer after the move.
	Tests []Test

	// CountsArgs and ReadsArgs mean that a function looks at the number of its arguments, or at their values.
	CountsArgs, ReadsArgs bool
	// PrintsPlain means that a function takes a format without arguments as plain text.
	PrintsPlain bool
	readsPrintf bool
}

// A Call is one of a member, other than a [Forward].
type Call struct {
	*File
	At       inspector.Cursor
	FormatAt int
}

// An Obstacle is a reason why a group must stay.
type Obstacle struct {
	Pos            token.Pos
	Reason, Remedy string
	// IsBridge means that the remedy hands a member finished text, in place of a format that it might have looked at.
	IsBridge bool
}

// A Test is a question that a function asks about its format.
type Test struct {
	Pos   token.Pos
	Holds func(format string) bool
	// IsOfEnd means that text in front of a format makes no difference to it.
	IsOfEnd bool
}

// TellsApart reports whether some test of a group tells two formats apart.
func (g *Group) TellsApart(a, b string) bool {
	return slices.ContainsFunc(g.Tests, func(test Test) bool { return test.Holds(a) != test.Holds(b) })
}

type node struct {
	parent *node
	// Group has what belongs to this node alone.
	Group
	literal *ast.FuncLit // if it is one
}

// Find returns the module of some packages, and those of its groups that read package fmt's verbs.
func Find(roots []*packages.Package, files []*File, isUnimported bool) (*Module, []*Group) {
	m := &Module{Fset: roots[0].Fset, Files: files, roots: roots, isOwn: map[string]bool{}, nodes: map[token.Pos]*node{}, linknames: map[string]token.Pos{}}
	for _, pkg := range roots {
		m.isOwn[pkg.PkgPath] = true
	}
	m.readOtherBuilds()
	isForward := map[ast.Node]bool{}
	for _, file := range files {
		m.addLinknames(file.At.Node().(*ast.File))
		m.addMembers(file)
		for function := range file.At.Preorder((*ast.FuncDecl)(nil), (*ast.FuncLit)(nil)) {
			for _, f := range m.readBody(file, function) {
				isForward[f.At.Node()] = true
			}
		}
		m.addCalls(file, isForward)
	}
	m.followValues()
	if !isUnimported {
		m.markPublic()
	}
	return m, m.groups()
}

// signatureOf returns the signature of a type that is a node, or nil.
func signatureOf(t types.Type) *types.Signature {
	if t == nil {
		return nil
	}
	if sig, ok := t.Underlying().(*types.Signature); ok && describe.TakesStringAndList(sig) {
		return sig
	}
	return nil
}

func listOf(sig *types.Signature) *types.Var { return sig.Params().At(sig.Params().Len() - 1) }

// Owns reports whether the module declares an object.
func (m *Module) Owns(obj types.Object) bool { return obj.Pkg() != nil && m.isOwn[obj.Pkg().Path()] }

// nodeOf returns nil unless a type has a signature that the module declares.
func (m *Module) nodeOf(t types.Type) *node {
	sig := signatureOf(t)
	if sig == nil || !m.Owns(listOf(sig)) {
		return nil
	}
	key := listOf(sig).Pos()
	if m.nodes[key] == nil {
		m.nodes[key] = new(node)
	}
	return m.nodes[key]
}

func (n *node) root() *node {
	for n.parent != nil {
		if n.parent.parent != nil {
			n.parent = n.parent.parent
		}
		n = n.parent
	}
	return n
}

func (n *node) join(other *node) {
	if a, b := n.root(), other.root(); a != b {
		b.parent = a
	}
}

// Hold notes an obstacle.
func (g *Group) Hold(pos token.Pos, reason, remedy string) {
	g.HoldBy(Obstacle{Pos: pos, Reason: reason, Remedy: remedy})
}

// HoldBy notes an obstacle, unless the group has it already.
func (g *Group) HoldBy(o Obstacle) {
	if !slices.Contains(g.Obstacles, o) {
		g.Obstacles = append(g.Obstacles, o)
	}
}

func (m *Module) addCalls(file *File, isForward map[ast.Node]bool) {
	for at := range file.At.Preorder((*ast.CallExpr)(nil)) {
		call := at.Node().(*ast.CallExpr)
		callee := file.Info.Types[call.Fun]
		n := m.nodeOf(callee.Type)
		if n == nil || !callee.IsValue() || isForward[call] {
			continue
		}
		n.Calls = append(n.Calls, Call{file, at, describe.LastString(signatureOf(callee.Type))})
		if use, ok := file.Use(at); ok && isPrintf(use.Language.Languages()) {
			n.readsPrintf = true
		}
	}
}

func isPrintf(languages []language.Language) bool {
	return slices.Equal(languages, []language.Language{language.Printf})
}

func (m *Module) groups() (all []*Group) {
	byRoot := map[*node]*Group{}
	// Files are parsed in any order, so positions alone would not give the same order in each run.
	for _, key := range slices.SortedFunc(maps.Keys(m.nodes), m.Compare) {
		n := m.nodes[key]
		if byRoot[n.root()] == nil {
			byRoot[n.root()] = new(Group)
			all = append(all, byRoot[n.root()])
		}
		byRoot[n.root()].Add(&n.Group)
	}
	all = slices.DeleteFunc(all, func(g *Group) bool { return !g.readsPrintf })
	for _, g := range all {
		if !slices.ContainsFunc(g.Forwards, (*Forward).IsFinal) && len(g.Obstacles) == 0 {
			g.Hold(g.Calls[0].At.Node().Pos(), "no function of the module formats this call", "give the group a function that does")
		}
		for _, member := range g.Members {
			m.HoldIfUnseen(g, member.Object, member.words...)
		}
	}
	return all
}

// Compare orders positions by file and offset.
func (m *Module) Compare(a, b token.Pos) int {
	p, q := m.Fset.PositionFor(a, false), m.Fset.PositionFor(b, false)
	return cmp.Or(cmp.Compare(p.Filename, q.Filename), p.Offset-q.Offset)
}

// Add gives g all that another group has.
func (g *Group) Add(other *Group) {
	g.Members, g.Calls = append(g.Members, other.Members...), append(g.Calls, other.Calls...)
	g.Forwards, g.Tests = append(g.Forwards, other.Forwards...), append(g.Tests, other.Tests...)
	for _, o := range other.Obstacles {
		g.HoldBy(o)
	}
	g.CountsArgs, g.ReadsArgs = g.CountsArgs || other.CountsArgs, g.ReadsArgs || other.ReadsArgs
	g.PrintsPlain, g.readsPrintf = g.PrintsPlain || other.PrintsPlain, g.readsPrintf || other.readsPrintf
}

// A Member is a function, an interface method, a function type or a variable of a group.
type Member struct {
	Object types.Object
	// Name is like "log.Logger.Infof".
	Name string
	// words are the names by which a file of another build could reach it.
	words []string
}

func (m *Module) addMembers(file *File) {
	for at := range file.At.Preorder((*ast.Ident)(nil)) {
		obj := file.Info.Defs[at.Node().(*ast.Ident)]
		if _, isImport := obj.(*types.PkgName); obj == nil || isImport {
			continue
		}
		owner := ownerOf(at)
		// A list of loggers, or a function that takes or returns one, also leads to the group.
		eachSignature(obj.Type(), true, func(sig *types.Signature) {
			n := m.nodeOf(sig)
			if n == nil {
				return
			}
			member := Member{Object: obj}
			if !flow.IsLocal(obj) {
				member.words = []string{obj.Name()}
			}
			if v, ok := obj.(*types.Var); owner != "" && (describe.IsAbstract(obj) || ok && v.IsField()) {
				member.words = append(member.words, owner) // A value gets into these without their names.
			}
			if sig == signatureOf(obj.Type()) {
				member.Name = obj.Pkg().Name() + "." + obj.Name()
				if owner != "" && owner != obj.Name() {
					member.Name = obj.Pkg().Name() + "." + owner + "." + obj.Name()
				}
				if file.Declared.Of(obj).Language != language.Unknown {
					n.Hold(obj.Pos(), "a directive declares the language of "+obj.Name(), "delete the directive, and write it anew after the move if fmtxvet needs it")
				}
			}
			n.Members = append(n.Members, member)
		})
	}
}

// ownerOf returns the name of the type or the function that a declared name belongs to, or "".
func ownerOf(name inspector.Cursor) string {
	for at := range name.Enclosing((*ast.FuncDecl)(nil), (*ast.TypeSpec)(nil)) {
		switch decl := at.Node().(type) {
		case *ast.TypeSpec:
			return decl.Name.Name
		case *ast.FuncDecl:
			if decl.Recv == nil || decl.Name != name.Node() {
				return decl.Name.Name
			}
			return flow.ReceiverName(decl)
		}
	}
	return ""
}

// eachSignature visits the nodes that are spelt out in a type. Of a declared type it visits at most a function type's own.
func eachSignature(t types.Type, withDeclared bool, visit func(*types.Signature)) {
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		if sig := signatureOf(t); sig != nil && withDeclared {
			visit(sig)
		}
		for arg := range t.TypeArgs().Types() {
			eachSignature(arg, withDeclared, visit)
		}
	case *types.Signature:
		if signatureOf(t) != nil {
			visit(t)
		}
	}
	if _, isNamed := types.Unalias(t).(*types.Named); !isNamed {
		for _, part := range partsOf(t) {
			eachSignature(part, withDeclared, visit)
		}
	}
}

// partsOf returns the types that a value of some type holds, takes or gives, apart from those of its methods.
func partsOf(t types.Type) (parts []types.Type) {
	switch t := t.Underlying().(type) {
	case *types.Signature:
		for _, tuple := range []*types.Tuple{t.Params(), t.Results()} {
			for v := range tuple.Variables() {
				parts = append(parts, v.Type())
			}
		}
	case *types.Struct:
		for field := range t.Fields() {
			parts = append(parts, field.Type())
		}
	case *types.Map:
		parts = []types.Type{t.Key(), t.Elem()}
	case interface{ Elem() types.Type }:
		parts = []types.Type{t.Elem()}
	}
	return parts
}

// Use reports whether a call is known to format. A callee that gets to package fmt by way of another list or a
// struct, or that translates, does not count: the migration knows nothing of what happens on that way.
func (f *File) Use(call inspector.Cursor) (wrapper.Use, bool) {
	use, ok := f.Graph.Use(call)
	return use, ok && !use.Has(wrapper.Indirect|wrapper.Translates|wrapper.Localizes)
}
