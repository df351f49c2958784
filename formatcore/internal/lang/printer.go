package lang

import (
	"fmt"
	"reflect"
	"strconv"

	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/localedata"
)

// MaxOutput is how many bytes a call may write beyond the size of its format
// and its string arguments. Without it, a short format that repeats a wide
// field could fill the memory.
const MaxOutput = 128 << 20

// NilText stands for nil, as in package fmt.
const NilText = "<nil>"

// A Printer is the state of one call.
type Printer struct {
	Context
	Buf     []byte
	Limit   int // the length of Buf past which nothing more is begun
	Locale  localedata.Locale
	Wrapped []error
	Path    value.Path
	// Dry is set when the analyzer tries a constant. The value then stands in
	// for one of its Type, and has none of that type's methods.
	Dry bool
}

// CheckRoom reports that the output has passed its limit.
func (p *Printer) CheckRoom() *Fault {
	if len(p.Buf) > p.Limit {
		return &Fault{Rule: ArgValue, Reason: fmt.Sprintf("takes the output past its limit of %d MiB", MaxOutput>>20), Unshowable: true}
	}
	return nil
}

// Element checks, if its static type could not be, and renders a part of a list or map.
func (p *Printer) Element(spec Element, static *value.Type, v value.Value) *Fault {
	if fault := p.CheckRoom(); fault != nil {
		return fault
	}
	if static.Class == value.Dynamic {
		if fault := spec.Check(&p.Context, v.Type); fault != nil {
			fault = fault.InElement()
			if fault.Rule == ArgType && fault.Nested == 0 {
				fault.Found = "holds " + Article(v.TypeName())
			}
			return fault
		}
	}
	if fault := spec.Render(p, v); fault != nil {
		return fault.InElement()
	}
	return nil
}

// Unwritable returns the fault of a value that nests without end or too far.
func Unwritable(err error) *Fault {
	return &Fault{Rule: ArgValue, Reason: "needs a value that can be written out", Found: err.Error(), Unshowable: true}
}

// Show returns a number or string as a message quotes it.
func Show(v value.Value) string {
	switch {
	case v.IsNilPointer():
		return "nil"
	case v.Kind() == reflect.String:
		return strconv.Quote(excerpt.Clip(v.String()))
	case v.CanFloat():
		return strconv.FormatFloat(v.Float(), 'g', -1, v.Type.Bits())
	}
	digits, _ := number.IntStyle{Base: 10}.Append(nil, v.Integer())
	return excerpt.Clip(string(digits))
}

// Article puts "a" or "an" before the name of a type.
func Article(typeName string) string {
	switch {
	case typeName == "nil" || typeName == "":
		return typeName
	case In(typeName[0], "aeioAEIO"):
		return "an " + typeName
	}
	return "a " + typeName
}
