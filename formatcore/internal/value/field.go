package value

import (
	"cmp"
	"reflect"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Field is a field of a struct.
type Field struct {
	Name     string
	Type     *Type
	Tag      reflect.StructTag
	Embedded bool
}

// IsExported reports whether Go exports the field.
func (f Field) IsExported() bool {
	first, _ := utf8.DecodeRuneInString(f.Name)
	return unicode.IsUpper(first)
}

// IsHidden reports whether the field has the tag fmtx:"-".
func (f Field) IsHidden() bool { return f.tagName() == "-" }

// NameInFormats returns the name by which a typed template knows the field.
func (f Field) NameInFormats() string {
	if f.IsHidden() || !f.IsExported() {
		return f.Name
	}
	return cmp.Or(f.tagName(), f.Name)
}

// tagName leaves out what follows a comma, as people write it from habit.
func (f Field) tagName() string {
	name, _, _ := strings.Cut(f.Tag.Get("fmtx"), ",")
	return name
}

// String returns the type for a message. The runtime and the analyzer word it alike.
func (t *Type) String() string { return t.nameWithin(3) }

func (t *Type) nameWithin(depth int) string {
	switch {
	case t.Kind == reflect.Pointer && depth > 0:
		return "*" + t.Elem.nameWithin(depth-1)
	case t.Name != "":
		return t.Name[strings.LastIndexByte(t.Name, '/')+1:]
	case t.Class == List && depth > 0:
		return "[]" + t.Elem.nameWithin(depth-1)
	case t.Class == Map && depth > 0:
		return "map[" + t.Key.nameWithin(depth-1) + "]" + t.Elem.nameWithin(depth-1)
	}
	return t.Kind.String()
}
