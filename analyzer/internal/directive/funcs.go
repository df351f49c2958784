package directive

import (
	"fmt"
	"go/types"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/known"
	"github.com/fmtx/fmtx/analyzer/internal/language"
)

// Funcs is the value of the flag -funcs, which says of code that cannot be edited what a directive would.
type Funcs struct {
	text     string
	declared map[string]Declaration
}

// String implements [flag.Value].
func (l *Funcs) String() string { return l.text }

// Get implements [flag.Getter]. It returns the names as a sorted []string.
func (l *Funcs) Get() any { return slices.Sorted(maps.Keys(l.declared)) }

// Set implements [flag.Value].
func (l *Funcs) Set(s string) error {
	// Not at start-up, which go vet goes through for every package.
	funcEntry := regexp.MustCompile(`^([\pL\pN_./~*-]+)(?:[=:](\w+))?$`)
	// A star before a type with a method is a pointer. Any other stays, so that the name matches nothing.
	pointer := regexp.MustCompile(`(^|\.)\*(\pL[^*]*\.[^*]+)$`)
	declared := map[string]Declaration{}
	for _, entry := range strings.FieldsFunc(s, func(c rune) bool { return c == ',' || c == ' ' }) {
		m := funcEntry.FindStringSubmatch(pointer.ReplaceAllString(withoutPointer.Replace(entry), "$1$2"))
		if m == nil {
			return fmt.Errorf("%q is not a name like example.com/log.Infof=printf or log.Logger.Infof=brace", entry)
		}
		d := declared[m[1]]
		d.Entry = m[1]
		var err error
		if m[2] == "translate" {
			d.Translates = true
		} else if d.Language, err = language.Named(m[2]); err != nil {
			return err
		}
		declared[m[1]] = d
	}
	l.text, l.declared = s, declared
	return nil
}

// lookup finds a function or a variable, or a member of the type owner, by its
// name alone or with its package's name or path.
func (l *Funcs) lookup(obj types.Object, owner string) Declaration {
	for _, name := range namesOf(obj, owner) {
		if d, ok := l.declared[name]; ok && d.suits(obj) {
			return d
		}
	}
	return Declaration{}
}

// Matched returns the names that mean something which a package declares, of a suitable type.
func (l *Funcs) Matched(info *types.Info) (matched []string) {
	if len(l.declared) == 0 {
		return nil
	}
	add := func(obj types.Object, names ...string) {
		for _, name := range names {
			if d, ok := l.declared[name]; ok && d.suits(obj) && !slices.Contains(matched, name) {
				matched = append(matched, name)
			}
		}
	}
	for _, obj := range info.Defs {
		switch _, isType := obj.(*types.TypeName); {
		case obj == nil:
		case isType:
			for _, member := range membersOf(obj.Type()) {
				add(member, namesOf(member, obj.Name())...)
			}
		case obj.Parent() == nil: // a field or a method
			add(obj, obj.Name())
		default:
			add(obj, namesOf(obj, "")...)
		}
	}
	slices.Sort(matched)
	return matched
}

func membersOf(t types.Type) (members []types.Object) {
	if !types.IsInterface(t) {
		t = types.NewPointer(t)
	}
	for method := range types.NewMethodSet(t).Methods() {
		members = append(members, method.Obj())
	}
	if s := flow.StructOf(t); s != nil {
		for field := range s.Fields() {
			members = append(members, field)
		}
	}
	return members
}

func namesOf(obj types.Object, owner string) []string {
	if obj.Pkg() == nil {
		return nil
	}
	member := obj.Name()
	if owner != "" {
		member = owner + "." + member
	}
	return []string{obj.Pkg().Path() + "." + member, obj.Pkg().Name() + "." + member, member, obj.Name()}
}

// ownerOf returns the name of the type that has a field or a method. The selection may be nil.
func ownerOf(obj types.Object, selection *types.Selection) string {
	var t types.Type
	if selection != nil {
		t = selection.Recv()
		for _, i := range selection.Index()[:len(selection.Index())-1] {
			t = flow.StructOf(t).Field(i).Type()
		}
	} else if fn, ok := obj.(*types.Func); ok && fn.Signature().Recv() != nil {
		t = fn.Signature().Recv().Type()
	}
	return known.TypeName(t).Name()
}

// IsNamed reports whether a name in the form of the flag -funcs means an object, which a selection may name.
func IsNamed(obj types.Object, selection *types.Selection, name string) bool {
	name = withoutPointer.Replace(name)
	return strings.HasSuffix(name, obj.Name()) &&
		slices.Contains(slices.Concat(namesOf(obj, ownerOf(obj, selection)), namesOf(obj, ownerOf(obj, nil))), name)
}

// FullName returns the name by which the flag -funcs means only one object, which a selection may name.
func FullName(obj types.Object, selection *types.Selection) string {
	return namesOf(obj, ownerOf(obj, selection))[0]
}

// withoutPointer reads a method as go vet writes it, (*pkg.T).M. The pointer makes no difference.
var withoutPointer = strings.NewReplacer("(*", "", "(", "", ")", "")
