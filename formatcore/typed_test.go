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
	embedding := func(inner *Type, tag reflect.StructTag) *Type {
		return &Type{Kind: reflect.Struct, Stringer: true, Fields: func() []StructField {
			return []StructField{{Name: "Inner", Type: inner, Tag: tag, Embedded: true}}
		}}
	}
	key := &Type{Kind: reflect.String, Stringer: true}
	for tag, wantsFinding := range map[reflect.StructTag]bool{"": false, `fmtx:"-"`: true} {
		direct := embedding(key, tag)
		for _, root := range []*Type{direct, embedding(direct, ""), {Kind: reflect.Slice, Elem: direct}} {
			if findings := CheckFor("{}", root); (len(findings) > 0) != wantsFinding {
				t.Errorf("the tag %q gives %v", tag, findings)
			}
		}
	}
}
