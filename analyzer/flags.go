package analyzer

import (
	"fmt"
	"go/types"
	"regexp"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/formatcore"
)

// The rules that only the analyzer knows, and those of the core's that it treats apart.
const (
	nonConstant = "non-constant"
	wrapperRule = "wrapper"
	unusedArg   = "unused-arg"
	unchecked   = "unchecked"
	versionRule = "version"
)

var rules = []string{
	"syntax", "option", "arg-type", "arg-missing", "arg-order", "arg-value",
	unusedArg, "foreign-syntax", nonConstant, "no-effect", "narrowing", "surprising", "recursion", wrapperRule,
	unchecked, versionRule,
}

var flags struct {
	disable   ruleList
	funcs     funcList
	unchecked bool
}

func init() {
	Analyzer.Flags.Var(&flags.disable, "disable", "comma-separated `rules` to turn off")
	Analyzer.Flags.Var(&flags.funcs, "funcs",
		"comma-separated `names` of further formatting functions, each like example.com/log.Infof or log.Logger.Infof=tcl")
	Analyzer.Flags.BoolVar(&flags.unchecked, "unchecked", false, "list each call that could not be fully checked, and why")
}

func splitList(s string) []string {
	return strings.FieldsFunc(s, func(c rune) bool { return c == ',' || c == ' ' })
}

// A ruleList is a flag whose value is rules, joined by commas.
type ruleList []string

func (l *ruleList) String() string { return strings.Join(*l, ",") }

func (l *ruleList) Set(s string) error {
	names := splitList(s)
	for _, name := range names {
		if !slices.Contains(rules, name) {
			return fmt.Errorf("unknown rule %q; the rules are %s", name, strings.Join(rules, ", "))
		}
	}
	*l = names
	return nil
}

// A funcList is the flag -funcs.
type funcList struct {
	text     string
	dialects map[string]formatcore.Dialect
}

func (l *funcList) String() string { return l.text }

func (l *funcList) Set(s string) error {
	// Not at start-up, which go vet goes through for every package.
	funcEntry := regexp.MustCompile(`^([\pL\pN_./~-]+)(?:[=:](\w+))?$`)
	dialects := map[string]formatcore.Dialect{}
	for _, entry := range splitList(s) {
		// go vet writes a method as (*pkg.T).M, and the pointer makes no difference.
		m := funcEntry.FindStringSubmatch(strings.NewReplacer("(", "", "*", "", ")", "").Replace(entry))
		if m == nil {
			return fmt.Errorf("%q is not a name like example.com/log.Infof or log.Logger.Infof=tcl", entry)
		}
		var err error
		if dialects[m[1]], err = dialectNamed(m[2]); err != nil {
			return err
		}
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
func (l *funcList) lookup(obj types.Object, owner string) (formatcore.Dialect, bool) {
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
