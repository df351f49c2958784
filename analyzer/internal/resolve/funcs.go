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
	text     string
	dialects map[string]formatcore.Dialect
}

// String implements [flag.Value].
func (l *Funcs) String() string { return l.text }

// Set implements [flag.Value].
func (l *Funcs) Set(s string) error {
	// Not at start-up, which go vet goes through for every package.
	funcEntry := regexp.MustCompile(`^([\pL\pN_./~-]+)(?:[=:](\w+))?$`)
	dialects := map[string]formatcore.Dialect{}
	for _, entry := range strings.FieldsFunc(s, func(c rune) bool { return c == ',' || c == ' ' }) {
		// go vet writes a method as (*pkg.T).M, and the pointer makes no difference.
		m := funcEntry.FindStringSubmatch(strings.NewReplacer("(", "", "*", "", ")", "").Replace(entry))
		if m == nil {
			return fmt.Errorf("%q is not a name like example.com/log.Infof or log.Logger.Infof=tcl", entry)
		}
		d, err := dialectNamed(m[2])
		if err != nil {
			return err
		}
		dialects[m[1]] = d
	}
	l.text, l.dialects = s, dialects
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

// lookup finds a function or variable, or a member of the type owner, by its
// name alone or with its package's name or path.
func (l *Funcs) lookup(obj types.Object, owner string) (formatcore.Dialect, bool) {
	if len(l.dialects) == 0 || obj.Pkg() == nil {
		return 0, false
	}
	member := obj.Name()
	if owner != "" {
		member = owner + "." + member
	}
	for _, name := range []string{obj.Pkg().Path() + "." + member, obj.Pkg().Name() + "." + member, member, obj.Name()} {
		if d, ok := l.dialects[name]; ok {
			return d, true
		}
	}
	return 0, false
}
