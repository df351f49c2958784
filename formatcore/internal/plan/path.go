package plan

import (
	"reflect"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// A Path leads from the value of a typed template to the part that a field shows.
type Path struct {
	Steps []Step
	Type  *value.Type // of that part
}

// A Step follows a pointer, or goes to a field of a struct or an element of a map.
type Step struct {
	Kind  reflect.Kind // reflect.Pointer, reflect.Struct or reflect.Map
	Field int
	Key   string
}

// MaxSteps limits a path. It also ends a pointer type that points to itself.
const MaxSteps = 100

// Resolve returns the path that ref means in a value of the type t. An index
// means the value itself.
func Resolve(t *value.Type, ref Ref) (Path, *fault.Fault) {
	path := Path{Type: t}
	if ref.Name == "" && ref.Index > 0 {
		return path, fault.New(fault.ArgMissing, "needs %d arguments, but a typed template has one", ref.Index+1)
	}
	for rest := ref.Name; rest != ""; {
		path.followPointers(func(*value.Type) bool { return true })
		if path.Type == value.Unknown { // It may have any part.
			break
		}
		if len(path.Steps) >= MaxSteps {
			return path, fault.New(fault.Syntax, "has a path past the limit of %d steps", MaxSteps)
		}
		var problem *fault.Fault
		rest, problem = path.enter(rest)
		if problem != nil {
			return path, problem
		}
	}
	path.followPointers(IsMerePointer)
	return path, nil
}

// IsMerePointer reports whether t is a pointer that shows nothing but what it
// points to: it has no formatting method that its target lacks.
func IsMerePointer(t *value.Type) bool {
	return t.Class == value.Pointer && t.Kind == reflect.Pointer && t.FmtMethods&^t.Elem.FmtMethods == 0
}

func (p *Path) followPointers(wanted func(*value.Type) bool) {
	for p.Type.Kind == reflect.Pointer && len(p.Steps) < MaxSteps && wanted(p.Type) {
		p.Steps = append(p.Steps, Step{Kind: reflect.Pointer})
		p.Type = p.Type.Elem
	}
}

// enter takes the step for the first name in a dotted path, and returns the rest of
// the path.
func (p *Path) enter(names string) (rest string, problem *fault.Fault) {
	name, rest, _ := strings.Cut(names, ".")
	switch t := p.Type; {
	case hasStringKeys(t):
		if !hasNamedParts(t.Elem) { // The dots are then part of the key.
			name, rest = names, ""
		}
		p.Steps = append(p.Steps, Step{Kind: reflect.Map, Key: name})
		p.Type = t.Elem
		return rest, nil
	case t.Kind != reflect.Struct || t.Fields == nil:
		return "", fault.New(fault.ArgMissing, "names %s, but %s has no fields", excerpt.Clip(name), excerpt.Article(t.String()))
	}
	members := membersOf(p.Type)
	i := slices.IndexFunc(members, func(m member) bool { return m.name == name })
	switch {
	case i >= 0 && members[i].isAmbiguous:
		return "", fault.New(fault.ArgMissing, "names %s, which %s has more than once; give the whole path", excerpt.Clip(name), p.Type)
	case i < 0 || members[i].isHidden:
		return "", unknownName(p.Type, name, members)
	}
	p.Steps = append(p.Steps, members[i].Steps...)
	p.Type = members[i].Type
	return rest, nil
}

func hasStringKeys(t *value.Type) bool {
	return t.Class == value.Map && (t.Key.Kind == reflect.String || t.Key == value.Unknown)
}

func hasNamedParts(t *value.Type) bool {
	path := Path{Type: t}
	path.followPointers(func(*value.Type) bool { return true })
	return path.Type.Kind == reflect.Struct || hasStringKeys(path.Type) || path.Type == value.Unknown
}

// A member is a name that a struct has, with the way to it through embedded structs.
type member struct {
	Path
	name                  string
	isHidden, isAmbiguous bool
}

// membersOf lists the names of a struct as Go promotes them: a name hides all
// that lie deeper, and two of the same depth hide one another.
func membersOf(t *value.Type) (members []member) {
	index := map[string]int{}
	visited := map[*value.Type]bool{}
	for level := []Path{{Type: t}}; len(level) > 0 && len(level[0].Steps) < MaxSteps; {
		var deeper []Path
		shallower := len(members)
		for _, outer := range level {
			for i, field := range outer.Type.Fields() {
				path := Path{append(slices.Clip(outer.Steps), Step{Kind: reflect.Struct, Field: i}), field.Type}
				m := member{Path: path, name: field.NameInFormats(), isHidden: field.IsHidden() || !field.IsExported()}
				if earlier, isTaken := index[m.name]; !isTaken {
					index[m.name] = len(members)
					members = append(members, m)
				} else if earlier >= shallower {
					members[earlier].meet(m)
				}
				path.followPointers(func(*value.Type) bool { return true })
				if field.Embedded && !field.IsHidden() && path.Type.Fields != nil && !visited[path.Type] {
					deeper = append(deeper, path)
				}
			}
		}
		for _, path := range deeper {
			visited[path.Type] = true
		}
		level = deeper
	}
	return members
}

// meet decides what a name means when two fields at the same depth have it. If a tag
// gives one field the name of an unexported field, the unexported one is ignored.
func (m *member) meet(other member) {
	switch {
	case m.isHidden:
		*m = other
	case !other.isHidden:
		m.isAmbiguous = true
	}
}

// unknownName returns the same fault for a hidden field as for one that does not
// exist.
func unknownName(t *value.Type, name string, members []member) *fault.Fault {
	var names []string
	for _, m := range members {
		if !m.isHidden && !m.isAmbiguous {
			names = append(names, m.name)
		}
	}
	problem := fault.New(fault.ArgMissing, "names %s, which %s does not have", excerpt.Clip(name), t)
	if len(names) == 0 {
		return problem.Advise("it has no exported fields")
	}
	advice := "its fields are " + strings.Join(names, ", ")
	if nearest := NearestName(name, names); nearest != "" {
		advice = "did you mean " + nearest + "? Its fields are " + strings.Join(names, ", ")
	}
	return problem.Advise(advice)
}
