package resolve

import (
	"fmt"
	"go/types"
	"regexp"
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
	member := obj.Name()
	if owner != "" {
		member = owner + "." + member
	}
	for _, name := range []string{obj.Pkg().Path() + "." + member, obj.Pkg().Name() + "." + member, member, obj.Name()} {
		if entry, ok := entries[name]; ok {
			return entry, true
		}
	}
	return found, false
}
