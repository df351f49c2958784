package formatcore

import (
	"reflect"
	"testing"
)

func TestCheckForAllowsAnyNameBehindPointerToUnknownType(t *testing.T) {
	pointer := &Type{Kind: reflect.Pointer}
	box := &Type{Kind: reflect.Struct, Fields: func() []StructField { return []StructField{{Name: "V", Type: pointer}} }}
	for format, root := range map[string]*Type{"{Name:d}": pointer, "{V.Name.Size:d}": box} {
		if findings := CheckFor(format, root); len(findings) > 0 {
			t.Errorf("%s: got %v, want no findings", format, findings)
		}
	}
}
