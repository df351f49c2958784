// Package rule holds the one table of all rules: those about a format, which
// package formatcore checks, and those about Go code, which the analyzer does.
package rule

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/fmtx/fmtx/formatcore"
)

// The severities, in the order in which the rules are listed.
const (
	Error   = "error"
	Warning = "warning"
	Note    = "note"
)

// The names of the rules about Go code, and of those of the core that the analyzer adds to.
const (
	Translation   = "translation"
	KeyValue      = "key-value"
	NonConstant   = "non-constant"
	UnusedResult  = "unused-result"
	Wrapper       = "wrapper"
	WrongDialect  = "wrong-dialect"
	Version       = "version"
	UnusedIgnore  = "unused-ignore"
	ForeignSyntax = "foreign-syntax"
	Surprising    = "surprising"
	Unchecked     = "unchecked"
)

var aboutCode = []formatcore.Rule{
	{
		Name: Translation, Severity: Error,
		Description: "A translation would fail for the arguments of its call, or loses a field.",
		Example: `msgid "Hello, {name}"
msgstr "Hallo, {Name}"`,
	},
	{
		Name: WrongDialect, Severity: Error,
		Description: "A function that reads one language is handed to callers that write another.",
		Example: `func serve(logf func(string, ...any) (int, error)) { logf("port {}\n", 80) }
func main() {
	serve(fmt.Printf)  // wrong
	serve(fmtx.Printf) // right
}`,
	},
	{
		Name: KeyValue, Severity: Warning,
		Description: "A logger gets a key without a value, a key of the wrong type, or one key twice.",
		Example: `slog.Error("not saved", os.ErrClosed)        // wrong
slog.Error("not saved", "err", os.ErrClosed) // right`,
	},
	{
		Name: NonConstant, Severity: Warning,
		Description: "A run-time string is the format of a call without arguments, is joined to a brace format, or is built to be translated.",
		Example: `fmtx.Printfln(os.Args[0])       // wrong
fmtx.Printfln("{}", os.Args[0]) // right`,
	},
	{
		Name: UnusedResult, Severity: Warning,
		Description: "The text or the error that a call makes is dropped.",
		Example: `fmtx.Format("{} files", 3)   // wrong
fmtx.Printfln("{} files", 3) // right`,
	},
	{
		Name: Wrapper, Severity: Warning,
		Description: "A wrapper forwards its arguments as one slice, without ..., or a //fmtx: directive is malformed.",
		Example: `func logf(format string, args ...any) { fmtx.Printfln(format, args) }     // wrong
func warnf(format string, args ...any) { fmtx.Printfln(format, args...) } // right`,
	},
	{
		Name: Version, Severity: Note,
		Description: "The program's fmtx has a newer grammar than this analyzer, so the calls into it are not checked.",
		Example: `go get github.com/fmtx/fmtx@latest
fmtxvet ./... # an older build: run go tool fmtxvet ./... instead`,
	},
	{
		Name: UnusedIgnore, Severity: Warning,
		Description: "A //fmtx:ignore directive silences nothing.",
		Example:     `fmtx.Printfln("{:d}", 3) //fmtx:ignore arg-type this call has since been corrected`,
	},
}

var all = sync.OnceValue(func() []formatcore.Rule {
	rules := append(formatcore.Rules(), aboutCode...)
	order := []string{Error, Warning, Note}
	slices.SortStableFunc(rules, func(a, b formatcore.Rule) int {
		return slices.Index(order, a.Severity) - slices.Index(order, b.Severity)
	})
	return rules
})

// All returns every rule, the errors first.
func All() []formatcore.Rule { return slices.Clone(all()) }

// Lookup returns the rule with a name, or an error that lists the rules.
func Lookup(name string) (formatcore.Rule, error) {
	var names []string
	for _, rule := range all() {
		if rule.Name == name {
			return rule, nil
		}
		names = append(names, rule.Name)
	}
	return formatcore.Rule{}, fmt.Errorf("unknown rule %q; the rules are %s", name, strings.Join(names, ", "))
}

// IsError reports whether a call with a finding under a rule fails at run time.
func IsError(name string) bool {
	return slices.ContainsFunc(all(), func(r formatcore.Rule) bool { return r.Name == name && r.Severity == Error })
}

// A List is the value of a flag that names rules, joined by commas.
type List []string

// String implements [flag.Value].
func (l *List) String() string { return strings.Join(*l, ",") }

// Set implements [flag.Value].
func (l *List) Set(s string) error {
	names := strings.FieldsFunc(s, func(c rune) bool { return c == ',' || c == ' ' })
	for _, name := range names {
		if _, err := Lookup(name); err != nil {
			return err
		}
	}
	*l = names
	return nil
}
