package describe

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"math"
)

// bounds returns the least and greatest value of an integer expression, if its
// form makes them narrower than its type does: x&0xff, u%10, len(s) and so on.
func (d *Describer) bounds(e ast.Expr) *[2]int64 {
	switch e := ast.Unparen(e).(type) {
	case *ast.BinaryExpr:
		n, ok := d.smallConstant(e.Y)
		switch {
		case !ok:
		case e.Op == token.AND:
			return &[2]int64{0, n}
		case e.Op == token.REM && n > 0 && d.isUnsigned(e.X):
			return &[2]int64{0, n - 1}
		case e.Op == token.REM && n > 0:
			return &[2]int64{1 - n, n - 1}
		}
	case *ast.CallExpr:
		if name := d.Builtin(e); name == "len" || name == "cap" {
			return &[2]int64{0, math.MaxInt64}
		}
	}
	return nil
}

func (d *Describer) smallConstant(e ast.Expr) (int64, bool) {
	v := d.Info.Types[e].Value
	if v == nil || v.Kind() != constant.Int {
		return 0, false
	}
	n, exact := constant.Int64Val(v)
	return n, exact && n >= 0
}

func (d *Describer) isUnsigned(e ast.Expr) bool {
	if inner := d.bounds(e); inner != nil {
		return inner[0] >= 0
	}
	t := d.Info.TypeOf(e)
	if t == nil {
		return false
	}
	basic, ok := t.Underlying().(*types.Basic)
	return ok && basic.Info()&types.IsUnsigned != 0
}
