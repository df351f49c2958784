package rules

import (
	"sync"

	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// interfacePlans holds the plans of common specs for interfaces, which are slow
// to make. Such a plan depends on nothing but its key, and there are few keys.
var interfacePlans sync.Map

type interfaceKey struct {
	commonSpec uint8
	methods    value.Methods
}

func planOf(field *syntax.Field, t *value.Type) *plan.Plan {
	if field.CommonSpec == 0 || t.Class != value.Dynamic || len(t.Terms) > 0 || t.Shape != 0 {
		return plan.Bind(field.Spec, t)
	}
	key := interfaceKey{field.CommonSpec, t.Methods}
	p, ok := interfacePlans.Load(key)
	if !ok {
		p, _ = interfacePlans.LoadOrStore(key, plan.Bind(field.Spec, t))
	}
	return p.(*plan.Plan)
}
