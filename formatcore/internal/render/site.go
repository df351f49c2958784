package render

import (
	"sync/atomic"

	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/render/kernel"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// A binding is a spec bound to the types of one shape. It never changes.
type binding struct {
	kernel kernel.Kernel
	shape  value.Shape
	plan   *plan.Plan
}

// A site remembers the bindings of one spec. It is read without locks. Its
// tables have a fixed size, and a binding that is lost from one is made again.
type site struct {
	spec plan.Spec
	// owner is the format whose weight in the cache pays for what the site
	// remembers, at planWeight for each plan. It is nil for a site that lasts
	// for ever or for one call.
	owner      *Format
	planWeight int

	basic basicBindings
	// others is a hash table. A binding is within slotsForOneShape slots from
	// the index of its shape, and no empty slot comes before it.
	others atomic.Pointer[[64]atomic.Pointer[binding]]
	// elem and key are the sites of the parts of lists and maps.
	elem, key atomic.Pointer[site]
}

// basicBindings is indexed by the shapes that are constants.
type basicBindings [value.Float64Shape + 1]atomic.Pointer[binding]

const slotsForOneShape = 4

// commonSites is indexed by [syntax.Field.CommonSpec]. A new format whose
// fields have such specs finds its plans made already.
var commonSites [256]atomic.Pointer[site]

func siteFor(field *syntax.Field, owner *Format) *site {
	if field.CommonSpec == 0 {
		// A refused plan may quote the field in its message and in a few repairs.
		const perPlan, perFieldByte = 1536, 8
		return &site{spec: field.Spec, owner: owner, planWeight: perPlan + perFieldByte*(field.End-field.Start)}
	}
	common := &commonSites[field.CommonSpec]
	if common.Load() == nil {
		common.CompareAndSwap(nil, &site{spec: field.Spec})
	}
	return common.Load()
}

// bindingFor returns the binding for a run-time type.
func (s *site) bindingFor(t *value.Type) *binding {
	if t.Shape <= value.Float64Shape {
		if b := s.basic[t.Shape].Load(); b != nil {
			return b
		}
		return s.remember(&s.basic[t.Shape], t)
	}
	if s.others.Load() == nil {
		s.others.CompareAndSwap(nil, new([64]atomic.Pointer[binding]))
	}
	table := s.others.Load()
	var slot *atomic.Pointer[binding]
	for i := range value.Shape(slotsForOneShape) {
		slot = &table[(t.Shape+i)%value.Shape(len(table))]
		b := slot.Load()
		if b == nil {
			break
		}
		if b.shape == t.Shape {
			return b
		}
	}
	return s.remember(slot, t)
}

func newBinding(spec plan.Spec, t *value.Type) *binding {
	b := &binding{shape: t.Shape, plan: plan.Bind(spec, t)}
	if t.Class != value.Dynamic {
		b.kernel = kernel.For(b.plan, t)
	}
	return b
}

func (s *site) remember(slot *atomic.Pointer[binding], t *value.Type) *binding {
	b := newBinding(s.spec, t)
	added := b.plan.Count()
	if replaced := slot.Load(); replaced != nil {
		added -= replaced.plan.Count()
	}
	if added <= 0 || s.owner == nil || addWeight(s.owner, added*s.planWeight) {
		slot.Store(b)
	}
	return b
}

// partSite returns the site that slot holds for the keys or the elements. It
// was paid for with the plan of the collection.
func (s *site) partSite(slot *atomic.Pointer[site], spec plan.Spec) *site {
	if slot.Load() == nil {
		slot.CompareAndSwap(nil, &site{spec: spec, owner: s.owner, planWeight: s.planWeight})
	}
	part := slot.Load()
	if part.spec == s.spec { // A default spec is its own element spec, at any depth.
		return s
	}
	return part
}
