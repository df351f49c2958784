package resolve

import (
	"fmt"
	"go/types"
	"iter"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/formatcore"
)

// Funcs is the value of the flag -funcs.
type Funcs struct {
	text         string
	dialects     map[string]formatcore.Dialect
	translations map[string]bool
}

// String implements [flag.Value].
func (l *Funcs) String() string { return l.text }

// Set implements [flag.Value].
func (l *Funcs) Set(s string) error {
	// Not at start-up, which go vet goes through for every package.
	funcEntry := regexp.MustCompile(`^([\pL\pN_./~-]+)(?:[=:](\w+))?$`)
	dialects := map[string]formatcore.Dialect{}
	translations := map[string]bool{}
	for _, entry := range strings.FieldsFunc(s, func(c rune) bool { return c == ',' || c == ' ' }) {
		// go vet writes a method as (*pkg.T).M, and the pointer makes no difference.
		m := funcEntry.FindStringSubmatch(strings.NewReplacer("(", "", "*", "", ")", "").Replace(entry))
		if m == nil {
			return fmt.Errorf("%q is not a name like example.com/log.Infof or log.Logger.Infof=tcl", entry)
		}
		if m[2] == "translate" {
			translations[m[1]] = true
			continue
		}
		d, err := dialectNamed(m[2])
		if err != nil {
			return err
		}
		dialects[m[1]] = d
	}
	l.text, l.dialects, l.translations = s, dialects, translations
	return nil
}

// dialectNamed reads a dialect in a flag or directive, where the default is Brace.
func dialectNamed(name string) (formatcore.Dialect, error) {
	d, ok := formatcore.LookupDialect(name)
	if !ok && name != "" {
		return d, fmt.Errorf("unknown dialect %q", name)
	}
	return d, nil
}

func (l *Funcs) lookup(obj types.Object, owner string) (formatcore.Dialect, bool) {
	return findByName(l.dialects, obj, owner)
}

func (l *Funcs) translates(obj types.Object, owner string) bool {
	_, ok := findByName(l.translations, obj, owner)
	return ok
}

// findByName finds a function or variable, or a member of the type owner, by its
// name alone or with its package's name or path.
func findByName[V any](entries map[string]V, obj types.Object, owner string) (found V, ok bool) {
	if len(entries) == 0 || obj.Pkg() == nil {
		return found, false
	}
	for _, name := range namesOf(obj, owner) {
		if entry, ok := entries[name]; ok {
			return entry, true
		}
	}
	return found, false
}

// Unmatched returns the names that mean none of some objects, or only ones of an unsuitable type.
func (l *Funcs) Unmatched(objects iter.Seq[types.Object]) []string {
	left := &Funcs{dialects: maps.Clone(l.dialects), translations: maps.Clone(l.translations)}
	if len(left.dialects)+len(left.translations) == 0 {
		return nil
	}
	for obj := range objects {
		left.strike(obj, "")
		if _, isType := obj.(*types.TypeName); isType {
			for _, member := range membersOf(obj.Type()) {
				left.strike(member, obj.Name())
			}
		}
	}
	names := slices.AppendSeq(slices.Collect(maps.Keys(left.dialects)), maps.Keys(left.translations))
	slices.Sort(names)
	return names
}

// strike removes the names that mean obj.
func (l *Funcs) strike(obj types.Object, owner string) {
	if _, isFunction := obj.Type().Underlying().(*types.Signature); !isFunction || obj.Pkg() == nil || isTypeName(obj) {
		return
	}
	isMember := obj.Parent() == nil
	for _, name := range namesOf(obj, owner) {
		if isMember && owner == "" && name != obj.Name() {
			continue
		}
		if takesFormatAndArgs(obj.Type()) {
			delete(l.dialects, name)
		}
		if translatedParam(obj.Type()) != 0 {
			delete(l.translations, name)
		}
	}
}

func membersOf(t types.Type) (members []types.Object) {
	if !types.IsInterface(t) {
		t = types.NewPointer(t)
	}
	for method := range types.NewMethodSet(t).Methods() {
		members = append(members, method.Obj())
	}
	for i := 0; structOf(t) != nil && i < structOf(t).NumFields(); i++ {
		members = append(members, structOf(t).Field(i))
	}
	return members
}

func namesOf(obj types.Object, owner string) []string {
	member := obj.Name()
	if owner != "" {
		member = owner + "." + member
	}
	return []string{obj.Pkg().Path() + "." + member, obj.Pkg().Name() + "." + member, member, obj.Name()}
}
