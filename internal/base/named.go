package base

// Named is an argument with a name, which package fmtx makes and the core takes apart. Its value never has a name itself.
type Named struct {
	name  string
	value any
}

// NewNamed names a value that has no name yet.
func NewNamed(name string, value any) Named { return Named{name, value} }

// Parts returns the name and the value.
func (n Named) Parts() (name string, value any) { return n.name, n.value }
