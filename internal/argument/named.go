// Package argument holds the argument types that package fmtx makes and the
// core takes apart. Their parts stay hidden from programs.
package argument

// Named is an argument with a name. Its value is never a Named itself.
type Named struct {
	name  string
	value any
}

// NewNamed names a value. A value that has a name already is renamed.
func NewNamed(name string, value any) Named {
	if inner, ok := value.(Named); ok {
		value = inner.value
	}
	return Named{name, value}
}

// Unname returns the name and value of a [Named], and any other argument as it is.
func Unname(arg any) (name string, value any) {
	if n, ok := arg.(Named); ok {
		return n.name, n.value
	}
	return "", arg
}
