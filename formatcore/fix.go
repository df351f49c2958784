package formatcore

import (
	"github.com/fmtx/fmtx/formatcore/internal/fix"
	"github.com/fmtx/fmtx/formatcore/internal/fromprintf"
)

// A Fix is a change to a call. A tool must make all of it or none.
type Fix struct {
	Message string
	Edits   []Edit // of the format, in ascending order
	// Order, if not nil, gives the indexes of the arguments in their new order.
	Order       []int
	Conversions []Conversion
}

// An Edit puts Text in place of the bytes from Start to End.
type Edit struct {
	Start, End int
	Text       string
}

// A Conversion converts an argument to "string", "[]byte" or "int64".
type Conversion struct {
	Arg int
	To  string
}

// FromPrintf returns the fix that turns a format of package fmt into a Brace
// format with the same output for the call, and no finding. The error says why
// there is none.
//
// If edges is set, it allows two differences in the output: the spelling of infinity
// and NaN, and that a double-width character counts as two columns.
func FromPrintf(format string, call Call, edges bool) (*Fix, error) {
	tolerance := fromprintf.Exact
	if edges {
		tolerance = fromprintf.Edges
	}
	translation, err := fix.FromPrintf(format, call.internal(), tolerance)
	return newFix(translation), err
}

func newFix(from *fix.Fix) *Fix {
	if from == nil {
		return nil
	}
	result := &Fix{Message: from.Message, Order: from.Order}
	for _, edit := range from.Edits {
		result.Edits = append(result.Edits, Edit(edit))
	}
	for _, conversion := range from.Conversions {
		result.Conversions = append(result.Conversions, Conversion(conversion))
	}
	return result
}
