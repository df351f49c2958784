package resolve

import (
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/formatcore"
)

// refine adds to an argument what the code around its call tells of it.
func (r *Resolver) refine(inspector.Cursor, *formatcore.Arg) {}
