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

func TestCheckForRefusesMethodOfHiddenField(t *testing.T) {
	for hidden, wantsFinding := range map[string]bool{"Error": true, "String": false} {
		direct := &Type{Kind: reflect.Struct, Error: true, Stringer: true, HiddenMethods: []string{hidden}}
		for _, root := range []*Type{direct, {Kind: reflect.Slice, Elem: direct}} {
			if findings := CheckFor("{}", root); (len(findings) > 0) != wantsFinding {
				t.Errorf("a hidden %s method gives %v", hidden, findings)
			}
		}
	}
}
