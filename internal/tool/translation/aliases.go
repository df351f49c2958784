package translation

import (
	"slices"
	"strings"
)

// alias returns the argument of the message that a field of a translation reaches in another way, or else arg.
// The fields are all those of the translation.
func (c *checker) alias(arg argument, fields []field) argument {
	if c.call != nil || c.plural.uses(arg) || c.singular.uses(arg) {
		return arg
	}
	if c.language == Brace && arg.name == "" {
		return c.nameAt(arg, fields)
	}
	// A translation may look into a value that the message shows whole.
	for _, whole := range c.plural.args {
		rest, isWithin := strings.CutPrefix(arg.path, whole.path)
		if whole.name == arg.name && whole.index == arg.index && isWithin && strings.IndexAny(rest, ".[") == 0 {
			return whole
		}
	}
	return arg
}

// nameAt returns the named argument that has a position, since it keeps that in a call. The names
// are taken to fill, in their order, the positions that the message does not use.
func (c *checker) nameAt(position argument, fields []field) argument {
	isUsed := func(arg argument) bool {
		return slices.ContainsFunc(fields, func(f field) bool { return f.arg == arg })
	}
	var names, positions []argument
	for _, arg := range slices.Concat(c.plural.args, c.singular.args) {
		if arg.name != "" && !slices.Contains(names, arg) {
			names = append(names, arg)
		}
	}
	for i := 0; len(positions) < len(names); i++ {
		if arg := (argument{index: i}); !c.plural.uses(arg) && !c.singular.uses(arg) {
			positions = append(positions, arg)
		}
	}
	i := slices.Index(positions, position)
	if i < 0 {
		return position
	}
	if isUsed(names[i]) {
		// The call may have another order, in which this is the name that the translation lacks.
		for j, name := range names {
			if !isUsed(name) && !isUsed(positions[j]) {
				return name
			}
		}
	}
	return names[i]
}
