package formatcore

import (
	"reflect"
	"slices"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

var methodsByName = map[string]value.Methods{"String": value.Stringer, "Error": value.Error, "AppendSpec": value.AppendSpec}

// warn adds the warnings about a field that has just passed checkField.
func (c *checker) warn(field *lang.Field) {
	v, _ := c.value(field.Arg)
	var arg Arg
	if i, ok := c.index(field.Arg); ok {
		arg = c.Args[i]
	}
	if arg.ReceiverOf != "" && field.Spec.Calls(v.Type) == methodsByName[arg.ReceiverOf] {
		c.blame(field, lang.Faultf(lang.Recursion, "calls the %s method that it is in", arg.ReceiverOf).
			Advise("convert the receiver to a type without that method"))
	}
	fits := v.IsValid() || c.boundsFit(field.Spec, v.Type, arg.Bounds)
	if fault := field.Spec.Warn(&c.printer.Context, v.Type, fits); fault != nil {
		c.blame(field, fault)
	}
	if c.ListUnchecked && !c.Open {
		c.listUnchecked(field, v.Type)
	}
}

func (c *checker) boundsFit(spec lang.Spec, t *value.Type, bounds *[2]int64) bool {
	return bounds != nil && standsFor(bounds[0], t) && !slices.ContainsFunc(bounds[:], func(bound int64) bool {
		return spec.Render(&c.printer, value.Value{Value: reflect.ValueOf(bound), Type: t}) != nil
	})
}

func (c *checker) listUnchecked(field *lang.Field, t *value.Type) {
	fault := lang.Faultf(lang.Unchecked, "depends on the dynamic type of its argument")
	for i, ref := range append([]lang.Ref{field.Arg}, field.Nested...) {
		v, _ := c.value(ref)
		if _, found := c.index(ref); !found {
			fault.Reason = "names an argument that is not known until run time"
		} else if i == 0 && c.surelyFits(field.Spec, t) || i > 0 && (v.Type.Class != value.Dynamic || t.Methods&value.AppendSpec != 0) {
			continue
		}
		fault.Nested = i
		c.blame(field, fault)
		return
	}
}

// surelyFits reports whether spec fits t whatever its interfaces hold.
func (c *checker) surelyFits(spec lang.Spec, t *value.Type) bool {
	return !slices.ContainsFunc(t.Variants(), func(variant *value.Type) bool {
		return spec.Check(&c.printer.Context, variant) != nil
	})
}

// checkSpareArgs warns of arguments that no field uses, or of the reason for them.
func (c *checker) checkSpareArgs() {
	used := c.used(len(c.Args), c.index)
	if !slices.Contains(used, false) || c.checkForeignSyntax() {
		return
	}
	for i := range c.fields {
		// A field without its argument was probably meant for a spare one.
		field := &c.fields[i]
		if field.Spec == nil || c.lacks(field.Arg) || slices.ContainsFunc(field.Nested, c.lacks) {
			return
		}
	}
	for i, used := range used {
		if !used {
			about := c.subject(i)
			message := "has no field for " + about.name + " (" + lang.Article(about.typeName) + ")"
			c.findings = append(c.findings, Finding{Error: Error{Rule: lang.UnusedArg, Message: message}, Arg: i})
		}
	}
}

func (c *checker) lacks(ref lang.Ref) bool {
	_, ok := c.index(ref)
	return !ok
}
