// Package wrapperplan has what fmtxfix -wrappers asks of package migrate, and the answer.
package wrapperplan

import (
	"go/token"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/packages"

	"github.com/fmtx/fmtx/internal/tool/rewrite"
)

// A Request says which groups of wrappers to move.
type Request struct {
	// Packages are all those of the module, with their tests, and with the syntax of all that they import.
	Packages []*packages.Package
	// Dirs are those of the packages that were named. A group is looked at if it has a member or a call in one.
	Dirs []string
	// Only, if not empty, is the name of a member. Only its group is looked at.
	Only string
	// IsUnimported means that no other module imports this one.
	IsUnimported bool
	Edges        bool
}

// A Plan has the groups that were looked at, and the edits of those that move.
type Plan struct {
	Groups []Group
	Edits  rewrite.Set
	// OtherCalls moves the direct calls of package fmt afterwards.
	OtherCalls *analysis.Analyzer
}

// A Group moves if it has no obstacles.
type Group struct {
	Members   []string
	Calls     int
	Obstacles []Obstacle
}

// An Obstacle is a line that holds a group back.
type Obstacle struct {
	At             token.Position
	Reason, Remedy string
}
