package migrate

import (
	"errors"
	"go/ast"
	"go/token"
	"go/types"
	"reflect"
	"slices"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/migrate/internal/group"
	"github.com/fmtx/fmtx/formatcore"
)

// constants are the named strings of a module. One is edited only if it is used for nothing
// but formats that move together, and all of them need the same edits.
type constants struct {
	declared map[token.Pos]*constant
	// inFormats has the uses that lead to the format of some call.
	inFormats map[*ast.Ident]bool
	spellings []spelling
}

type constant struct {
	object types.Object
	file   *group.File
	value  ast.Expr // nil if it cannot be edited by itself
	uses   []*ast.Ident
}

// A spelling is a literal in the declaration of a constant, as one call needs it.
type spelling struct {
	lit   *ast.BasicLit
	chain []*constant // that lead from the call to the literal
	edits []analysis.TextEdit
	move  *move
	call  group.Call
}

func (w *mover) readConstants() {
	w.constants = constants{declared: map[token.Pos]*constant{}, inFormats: map[*ast.Ident]bool{}}
	for _, file := range w.Files {
		for at := range file.At.Preorder((*ast.Ident)(nil)) {
			id := at.Node().(*ast.Ident)
			obj, ok := file.Info.ObjectOf(id).(*types.Const)
			if !ok || !w.Owns(obj) || !describe.IsString(obj.Type()) {
				continue
			}
			if w.constants.declared[obj.Pos()] == nil {
				w.constants.declared[obj.Pos()] = &constant{object: obj}
			}
			c := w.constants.declared[obj.Pos()]
			if at.ParentEdgeKind() != edge.ValueSpec_Names {
				c.uses = append(c.uses, id)
				continue
			}
			values := at.Parent().Node().(*ast.ValueSpec).Values
			next, hasNext := at.Parent().NextSibling()
			isRepeated := hasNext && len(next.Node().(*ast.ValueSpec).Values) == 0
			if len(values) > 0 && !isRepeated && mayEdit(file) == nil {
				c.file, c.value = file, values[at.ParentEdgeIndex()]
			}
		}
	}
}

// expand returns the parts of a constant expression, with those of each named constant in its place.
func (w *mover) expand(file *group.File, e ast.Expr, chain []*constant, found func(*ast.BasicLit, []*constant)) (all literal.Text) {
	text, _ := literal.Of(file.Info, e)
	for _, part := range text {
		id := flow.Name(part.Expr)
		if obj := file.Info.Uses[id]; obj != nil {
			if c := w.constants.declared[obj.Pos()]; c != nil && c.value != nil {
				w.constants.inFormats[id] = true
				all = append(all, w.expand(c.file, c.value, append(slices.Clone(chain), c), found)...)
				continue
			}
		}
		if part.Lit != nil && len(chain) > 0 {
			found(part.Lit, chain)
		}
		all = append(all, part)
	}
	return all
}

// editFormat adds the edits of a format, wherever its parts are spelt.
func (w *mover) editFormat(mv *move, call group.Call, operand inspector.Cursor, changes []formatcore.Edit) error {
	var spellings []spelling
	text := w.expand(call.File, operand.Node().(ast.Expr), nil, func(lit *ast.BasicLit, chain []*constant) {
		spellings = append(spellings, spelling{lit: lit, chain: chain, move: mv, call: call})
	})
	// A brace is doubled in its own literal, and not at the end of the one before, which other formats may share.
	format, changes := text.String(), slices.Clone(changes)
	for i, change := range changes {
		if change.Start == change.End && change.Text == format[change.Start:min(change.Start+1, len(format))] {
			changes[i] = formatcore.Edit{Start: change.Start, End: change.End + len(change.Text), Text: change.Text + change.Text}
		}
	}
	edits, ok := w.mapper.Edits(text, changes)
	if !ok {
		return errors.New("the format is in a constant that fmtxfix cannot edit")
	}
	for _, s := range spellings {
		s.edits = slices.DeleteFunc(slices.Clone(edits), func(edit analysis.TextEdit) bool { return edit.Pos < s.lit.Pos() || s.lit.End() < edit.End })
		w.constants.spellings = append(w.constants.spellings, s)
	}
	mv.edits = append(mv.edits, edits...)
	return nil
}

// settleConstants merges the groups that share a constant which changes, and holds back those whose constants have other uses.
func (w *mover) settleConstants() {
	byLiteral := map[*ast.BasicLit][]spelling{}
	for _, s := range w.constants.spellings {
		byLiteral[s.lit] = append(byLiteral[s.lit], s)
	}
	for _, s := range w.constants.spellings {
		if len(s.edits) == 0 {
			continue
		}
		mv, name := s.move.current(), s.chain[0].object.Name()
		for _, other := range byLiteral[s.lit] {
			if !reflect.DeepEqual(s.edits, other.edits) {
				mv.holdCall(s.call, "another call needs other fields in the constant "+name)
			} else if partner := other.move.current(); partner != mv {
				mv.Add(partner.Group)
				mv.edits, mv.sinks, partner.mergedInto = append(mv.edits, partner.edits...), append(mv.sinks, partner.sinks...), mv
			}
		}
		for _, c := range s.chain {
			if slices.ContainsFunc(c.uses, func(use *ast.Ident) bool { return !w.constants.inFormats[use] }) {
				mv.holdCall(s.call, "the constant "+c.object.Name()+" has another use")
			}
			if w.IsPublic(c.object) && !w.request.IsUnimported {
				mv.Hold(c.object.Pos(), "other modules can use "+c.object.Name(), group.IfUnimported)
			}
			if c.object.Parent() == c.object.Pkg().Scope() {
				w.HoldIfUnseen(mv.Group, c.object, c.object.Name())
			}
		}
	}
}

func (mv *move) current() *move {
	for mv.mergedInto != nil {
		mv = mv.mergedInto
	}
	return mv
}
