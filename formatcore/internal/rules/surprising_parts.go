package rules

import (
	"reflect"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// maxPartDepth ends the search of a list or a map that holds its own type.
const maxPartDepth = 8

// surpriseOfParts warns of the pointers and bools in a list, a map or the result of Join.
func surpriseOfParts(f *boundField) *fault.Fault {
	p, t := f.plan, f.argType()
	switch {
	case p.Parts == nil:
		return nil
	case p.Parts.Elem != nil && isBoolInDisguise(f.checker.Dialect, p.Parts.Elem, t.Elem):
		return surpriseOfBool(p.Parts.Elem, "drop the letter for the words, or write b for the digits")
	case !showsAddresses(p, t, maxPartDepth):
		return nil
	case t.Class == value.Map || t.Elem.Kind != reflect.Pointer || t.Elem.Elem.IsBasic(): // Not even v follows these pointers.
		return surprise("shows addresses", "pass the values that they point to, or write {:v} for the addresses")
	case p.Form == plan.Joined:
		return surprise("shows addresses", "write {:v} for what they point to, or {:p} for the addresses")
	}
	return surprise("shows addresses", "write {::v} for what they point to, or {::p} for the addresses")
}

// showsAddresses reports whether a plan shows by default the address of some data, at any depth.
func showsAddresses(p *plan.Plan, t *value.Type, depth int) bool {
	if p.Parts == nil {
		return p.Form == plan.Address && p.ByDefault && t.Kind == reflect.Pointer &&
			(t.Elem.IsBasic() || t.Elem.Class == value.Struct || t.Elem.IsCollection())
	}
	inPart := func(spec plan.Spec, part *value.Type) bool {
		if spec == nil || part == nil || part.Class != value.Pointer && !part.IsCollection() {
			return false
		}
		return showsAddresses(plan.Bind(spec, part), part, depth-1)
	}
	return depth > 0 && (inPart(p.Parts.ElemSpec, t.Elem) || inPart(p.Parts.KeySpec, t.Key))
}
