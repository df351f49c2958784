package formatcore_test

import (
	"fmt"
	"reflect"

	"github.com/fmtx/fmtx/formatcore"
)

func ExampleFormat_Check() {
	format := formatcore.Parse(formatcore.Brace, "{:d} of {}")
	call := formatcore.Call{Args: []formatcore.Arg{{Type: &formatcore.Type{Kind: reflect.String}}}}
	for _, finding := range format.Check(call) {
		fmt.Println(finding.Rule, finding.Start, finding.End, finding.Message)
	}
	// Output:
	// arg-type 0 4 field {:d} needs an integer, but argument 0 is a string; {:s} would fit, if that is what is meant
	// arg-missing 8 10 field {} needs 2 arguments, but the call has 1
}
