package rules

import (
	"math"
	"reflect"

	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// maxConstantDepth ends the walk of a list that holds itself.
const maxConstantDepth = 100

// ValueOf returns an argument of the static type t. It is valid only if
// constant can be a value of that type, so that it is safe to render.
func ValueOf(constant any, t *value.Type) value.Value {
	return value.Value{Value: reflect.ValueOf(convert(constant, t, 0)), Type: t}
}

// convert returns a constant in the form that the renderer expects for the type t, or nil.
func convert(constant any, t *value.Type, depth int) any {
	fits := false
	switch c := constant.(type) {
	case bool:
		fits = t.Class == value.Bool
	case int64:
		fits = holdsInteger(t)
	case uint64:
		if t.Class == value.Duration && c <= math.MaxInt64 {
			return int64(c)
		}
		fits = holdsInteger(t) && t.Class != value.Duration
	case float64:
		fits = t.Class == value.Float || t.Class == value.Sci
	case string:
		fits = t.Class == value.String
	case []any:
		return convertList(c, t, depth)
	}
	if !fits {
		return nil
	}
	return constant
}

func convertList(list []any, t *value.Type, depth int) any {
	if t.Class != value.List || depth > maxConstantDepth {
		return nil
	}
	converted := make([]any, len(list))
	for i, element := range list {
		converted[i] = convert(element, t.Elem, depth+1)
		if converted[i] == nil {
			return nil
		}
	}
	return converted
}

// holdsInteger reports whether t is an integer type underneath.
func holdsInteger(t *value.Type) bool {
	return t.Class == value.Int || t.Class == value.Uint || t.Class == value.Char || t.Class == value.Duration
}
