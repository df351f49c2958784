package dialect

import (
	"io"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/base"
)

func TestEachDialectHasANameAndAVerbatimFormat(t *testing.T) {
	for name, want := range map[string]Dialect{"brace": Brace, "BRACEV5": BraceV5, "Tcl": Tcl, "mtfmt": MtFmt} {
		if d, ok := Lookup(name); !ok || d != want {
			t.Errorf("Lookup(%q) = %d, %t, want %d", name, d, ok, want)
		}
		f := want.Parse(want.Traits().Verbatim)
		if len(f.Fields) != 1 || f.FirstFault() != nil || plan.Bind(f.Fields[0].Spec, value.Of("").Type).Form != plan.String {
			t.Errorf("the verbatim format of %s does not show one string: %+v", name, f)
		}
	}
	if d, ok := Lookup("printf"); ok {
		t.Errorf("Lookup finds the unknown name as %d", d)
	}
}

func TestAnUnknownDialectFaultsTheWholeFormat(t *testing.T) {
	for d, want := range map[Dialect]string{9: "Dialect(9)", base.UncompiledDialect: "not compiled"} {
		f := d.Parse("abc")
		if r := f.FirstFault(); r == nil || r.Rule != fault.Option || r.Field != "abc" || !strings.Contains(r.Message, want) {
			t.Errorf("dialect %d has the fault %+v, want one that says %q", d, r, want)
		}
	}
}

func TestRandomFormatsParseAndBindConsistently(t *testing.T) {
	types := []*value.Type{value.Unknown, {Class: value.Sci}, {Class: value.Char}}
	for _, arg := range []any{nil, 1, 1.5, "", true, io.EOF, time.Time{}, time.Second, []byte{}, [][]int{}, map[string]any{}} {
		types = append(types, value.Of(arg).Type)
	}
	parts := append(strings.Split("{}%:<=+#05.*,!$[]|dfsxncHL日\xff", ""), "{}", "%H", "ll", "1$")
	heads := []string{"{", "{:", "{:", "%", "{0:i8:", "{0:t:", "{[0:q8"}
	r := rand.New(rand.NewPCG(1, 2))
	for range 4000 {
		var b strings.Builder
		b.WriteString(heads[r.IntN(len(heads))])
		for range r.IntN(5) {
			b.WriteString(parts[r.IntN(len(parts))])
		}
		format := b.String() + "}"
		for d := range MtFmt + 1 {
			end := 0
			for _, f := range d.Parse(format).Fields {
				if f.Start < end || f.End <= f.Start || f.End > len(format) || f.Spec == nil && f.Fault == nil {
					t.Fatalf("%s finds in %q the impossible field %+v", d.Traits().Name, format, f)
				}
				end = f.End
				if f.Spec == nil {
					continue
				}
				for _, typ := range types {
					if p := plan.Bind(f.Spec, typ); (p.Form == plan.Refused) != (p.Fault != nil) || len(p.Counts) > len(f.Nested) {
						t.Fatalf("%s binds %q for class %d to the impossible plan %+v", d.Traits().Name, format, typ.Class, p)
					}
				}
			}
		}
	}
}
