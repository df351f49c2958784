package main

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"

	"golang.org/x/tools/go/packages"
)

// plant gives each call an argument too many, in its syntax tree. Removing one
// would take nested calls with it, and could leave a lone message, which some
// wrappers rightly print as it is. Only a call with an indexed format loses
// its last argument instead, since package fmt allows it extra ones.
func plant(pkgs []*packages.Package, calls []call) {
	added := map[*ast.File][]ast.Expr{}
	for _, c := range calls {
		if c.indexed {
			c.Args = c.Args[:len(c.Args)-1]
			continue
		}
		extra := &ast.BasicLit{ValuePos: c.Rparen, Kind: token.INT, Value: "0"}
		c.Args = append(c.Args, extra)
		added[c.file] = append(added[c.file], extra)
	}
	// Each package that has the file keeps its own record of types.
	for pkg := range packages.Postorder(pkgs) {
		for _, file := range pkg.Syntax {
			for _, extra := range added[file] {
				pkg.TypesInfo.Types[extra] = types.TypeAndValue{Type: types.Typ[types.Int], Value: constant.MakeInt64(0)}
			}
		}
	}
}
