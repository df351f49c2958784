package site

import (
	"go/ast"
	"go/token"
	"go/types"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// A NilError is an operand of a call that is surely a nil error.
type NilError struct {
	Operand ast.Expr
	// Since is the test after which it is nil.
	Since ast.Node
	// IsInBranch means that a later condition leads to the call. Tested is the other error that such a condition finds not to be nil, if any.
	IsInBranch bool
	Tested     ast.Expr
}

// NilErrors returns the operands that are local errors, and that nothing has assigned to since they were nil:
//
//	if err != nil {
//		return err
//	}
//	if len(data) == 0 {
//		return fmt.Errorf("no data: %w", err)
//	}
func (s *Site) NilErrors() (all []NilError) {
	r := s.resolver
	for _, operand := range s.Call.Args {
		v := r.Variable(operand)
		if v == nil || !flow.IsLocal(v) || v.Type() != types.Universe.Lookup("error").Type() {
			continue
		}
		if since, ok := r.NilSince(v, s.At); ok {
			found := NilError{Operand: operand, Since: since.Node()}
			r.addBranches(&found, since, s.At)
			all = append(all, found)
		}
	}
	return all
}

func (r *resolver) addBranches(found *NilError, since, call inspector.Cursor) {
	for branch := range call.Enclosing((*ast.BlockStmt)(nil), (*ast.CaseClause)(nil)) {
		if branch.Parent().Contains(since) {
			return
		}
		if test, ok := branch.Parent().Node().(*ast.IfStmt); ok && branch.Node() == test.Body && !found.IsInBranch {
			if other := r.ComparedWithNil(test.Cond, token.NEQ); other != nil && describe.IsError(other.Type()) && !r.IsMentioned(other, branch) {
				found.Tested = test.Cond.(*ast.BinaryExpr).X
			}
		}
		found.IsInBranch = true
	}
}
