package resolve

import "github.com/fmtx/fmtx/analyzer/internal/guard"

func (r *Resolver) guards() guard.Reader {
	return guard.Reader{Flow: &r.flow, Describer: &r.describer, Sizes: r.pass.TypesSizes}
}

// AddBounds adds to the arguments of a site the ranges that the code around
// them ensures. Few calls depend on those, and finding them is slow.
func (r *Resolver) AddBounds(s *Site) {
	for i, origin := range s.Origins {
		if origin.value.Valid() && s.Args.Args[i].Constant == nil {
			s.Args.Args[i].Bounds = r.guards().Bounds(origin.value)
		}
	}
}
