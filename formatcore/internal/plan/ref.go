package plan

import (
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// A Ref names an argument.
type Ref struct {
	Index int // counted from 0; it has no meaning if Name is set
	Name  string
}

// MostToSearch is the number of arguments up to which [Search] is quicker than a map.
const MostToSearch = 16

// Search returns the index of the first of count arguments that has a name.
func Search(name string, count int, nameOf func(i int) string) (int, bool) {
	for i := range count {
		if nameOf(i) == name {
			return i, true
		}
	}
	return 0, false
}

// A Resolver finds the arguments of one call. Its zero value is ready for use.
type Resolver struct {
	byName map[string]int // built only for a call with many arguments
}

// Find returns the index of the one among count arguments that ref means. Of
// two arguments with one name, the first counts.
func (r *Resolver) Find(ref Ref, count int, nameOf func(i int) string) (int, bool) {
	switch {
	case ref.Name == "":
		return ref.Index, ref.Index < count
	case count <= MostToSearch:
		return Search(ref.Name, count, nameOf)
	case r.byName == nil:
		r.byName = make(map[string]int, count)
		for i := count - 1; i >= 0; i-- {
			r.byName[nameOf(i)] = i
		}
	}
	i, ok := r.byName[ref.Name]
	return i, ok
}

// Missing returns the fault of a reference to none of count arguments.
func (ref Ref) Missing(count int) *fault.Fault {
	switch {
	case ref.Name != "":
		return fault.New(fault.ArgMissing, "needs an argument named %s, but the call has none", excerpt.Clip(ref.Name))
	case ref.Index == 0:
		return fault.New(fault.ArgMissing, "needs an argument, but the call has none")
	}
	return fault.New(fault.ArgMissing, "needs %d arguments, but the call has %d", ref.Index+1, count)
}
