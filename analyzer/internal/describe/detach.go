package describe

import "github.com/fmtx/fmtx/formatcore"

// detachedDepth is how many types deep [Detach] copies. What is missing is not known, and so fits whatever some type would.
const detachedDepth = 4

// Detach returns a copy of t that can travel in a fact, because it has no cycles and no functions.
func Detach(t *formatcore.Type) *formatcore.Type { return detach(t, detachedDepth) }

func detach(t *formatcore.Type, depth int) *formatcore.Type {
	if t == nil || depth == 0 {
		return nil
	}
	copied := *t
	copied.Key, copied.Elem = detach(t.Key, depth-1), detach(t.Elem, depth-1)
	copied.Fields, copied.Terms = nil, nil
	for _, term := range t.Terms {
		if term = detach(term, depth-1); term == nil {
			return nil
		}
		copied.Terms = append(copied.Terms, term)
	}
	return &copied
}
