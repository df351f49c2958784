package value

import "reflect"

// HiddenMethods returns the methods of a struct, or of a pointer to one, that may
// be promoted from a field with the tag fmtx:"-", at any depth.
//
// Reflection cannot tell a promoted method from a declared one. So a method counts
// even if a struct on the way to the hidden field declares one of the same name.
func (t *Type) HiddenMethods() Methods {
	if t.rt != nil || t.FmtMethods == 0 {
		return t.hiddenMethods
	}
	return t.FmtMethods & promotedFromHidden(t, staticEmbeddings)
}

// An embedding is an embedded field, whose type is a T.
type embedding[T any] struct {
	of       T
	methods  Methods // for a hidden field, also those of a pointer to it
	isHidden bool
}

// promotedFromHidden searches a level at a time, as Go does for a selector.
func promotedFromHidden[T comparable](t T, embeddingsOf func(T) []embedding[T]) (hidden Methods) {
	const maxLevels = 1000 // It ends a generic type that expands without end.
	var visible Methods
	visited := map[T]bool{t: true}
	level := embeddingsOf(t)
	for depth := 0; len(level) > 0; depth++ {
		if depth == maxLevels {
			return hidden | ^visible
		}
		var deeper []embedding[T]
		var offered Methods
		for _, field := range level {
			if field.isHidden {
				offered |= field.methods
			} else if !visited[field.of] {
				visited[field.of] = true
				inner := embeddingsOf(field.of)
				if len(inner) == 0 { // It has surely declared its methods itself.
					visible |= field.methods
				}
				deeper = append(deeper, inner...)
			}
		}
		hidden |= offered &^ visible
		level = deeper
	}
	return hidden
}

func staticEmbeddings(t *Type) (all []embedding[*Type]) {
	if t.Kind == reflect.Pointer {
		t = t.Elem
	}
	if t.Fields == nil {
		return nil
	}
	for _, field := range t.Fields() {
		if field.Embedded {
			all = append(all, embedding[*Type]{field.Type, field.Type.FmtMethods, field.IsHidden()})
		}
	}
	return all
}

func reflectedEmbeddings(rt reflect.Type) (all []embedding[reflect.Type]) {
	if rt.Kind() == reflect.Pointer {
		rt = rt.Elem()
	}
	if rt.Kind() != reflect.Struct {
		return nil
	}
	for field := range rt.Fields() {
		if !field.Anonymous {
			continue
		}
		e := embedding[reflect.Type]{field.Type, methodsOf(field.Type), Field{Tag: field.Tag}.IsHidden()}
		if e.isHidden {
			e.methods |= methodsOf(reflect.PointerTo(field.Type))
		}
		all = append(all, e)
	}
	return all
}
