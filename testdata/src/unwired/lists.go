package unwired

import (
	"fmt"
	"log"
	"strings"

	"github.com/fmtx/fmtx/testdata/src/unwired/relay"
)

func duplicated(format string, args ...any) {
	items := make([]any, len(args))
	for i, arg := range args {
		items[i] = arg
	}
	log.Printf(format, items...)
}

func sifted(format string, args ...any) {
	items := make([]any, 0, len(args))
	for _, arg := range args {
		if err, ok := arg.(error); ok {
			items = append(items, err.Error())
			continue
		}
		items = append(items, arg)
	}
	log.Printf(format, items...)
}

func thinned(format string, args ...any) {
	var items []any
	for _, arg := range args {
		if arg != nil {
			items = append(items, arg)
		}
	}
	log.Printf(format, items...)
}

func quoted(format string, args ...any) { log.Printf(format, relay.Quoted(args)...) }

func built(format string, args ...any) {
	var b strings.Builder
	b.WriteString("pool: ")
	b.WriteString(format)
	b.WriteByte('\n')
	log.Printf(b.String(), args...)
}

func widened(format string, args ...any) {
	var b strings.Builder
	b.WriteString(format)
	for range args {
		b.WriteString(" %v")
	}
	log.Printf(b.String(), args...)
}

func pieced(format string, args ...any) {
	log.Printf(strings.Join([]string{format, "(pool)"}, " "), args...)
}

func unended(format string, args ...any) {
	if strings.HasSuffix(format, "\n") {
		format = format[:len(format)-1]
	}
	log.Printf(format, args...)
}

func clipped(format string, args ...any) { log.Printf(format[:len(format)-1], args...) }

func either(items ...any) string {
	if format, ok := items[0].(string); ok && len(items) > 1 {
		return fmt.Sprintf(format, items[1:]...)
	}
	return fmt.Sprint(items...)
}

func guessed(items ...any) string {
	if format, ok := items[0].(string); ok && strings.Contains(format, "%") {
		return fmt.Sprintf(format, items[1:]...)
	}
	return fmt.Sprint(items...)
}

type pending struct {
	format string
	args   []any
}

func (p *pending) String() string { return fmt.Sprintf(p.format, p.args...) }

func later(format string, args ...any) *pending {
	p := new(pending)
	p.format, p.args = format, args
	return p
}

type statement struct {
	text string
	args []any
}

func (s statement) String() string { return fmt.Sprintf(s.text, s.args...) }
func (s statement) run()           { relay.Bind(s.text, s.args...) }

func prepare(text string, args ...any) statement { return statement{text, args} }

func lists(name string, err error) {
	duplicated("%d", name) // want `^arg-type: duplicated field %d needs an integer, but name is a string$`
	sifted("%d", err)
	sifted("%s %s", err) // want `^arg-missing: .* the call has 1$`
	thinned("%s", name, nil)
	thinned("%w", err) // want `^option: .* write %v$`
	quoted("%s", 1)
	quoted("done", 1) // want `^unused-arg: .* \(an int\)$`
	built("%d", name) // want `^arg-type: .* is a string$`
	widened("done", name)
	pieced("%d", name)    // want `^arg-type: .* is a string$`
	unended("%d\n", name) // want `^arg-type: .* is a string$`
	clipped("%d%", 1)
	either("%d", name) // want `^arg-type: .* is a string$`
	either(1, name)
	either("100%")
	guessed("user ", name)
	later("%d") // want `^arg-missing: .* the call has 0$`
	prepare("id = :1", 1)
}

type blank struct {
	format string
	args   []any
}

func (b *blank) String() string           { return fmt.Sprintf(b.format, b.args...) }
func (b *blank) filled(a ...any) *blank   { return &blank{b.format, a} }
func form(format string, a ...any) *blank { return &blank{format, a} }

type fault struct {
	text string
	args []any
}

func (f fault) Error() string {
	text := f.text
	if len(f.args) > 0 {
		text = fmt.Sprintf(text, f.args...)
	}
	return text
}

func faultf(text string, args ...any) error { return fault{text, args} }

func hinted(items ...any) string {
	format, ok := items[0].(string)
	hasVerbs := ok && strings.Contains(format, "%")
	if hasVerbs {
		return fmt.Sprintf(format, items[1:]...)
	}
	return fmt.Sprint(items...)
}

func split(items ...any) {
	format, rest := fmt.Sprint(items[0]), items[1:]
	log.Printf(format, rest...)
}

func twice(format string, args ...any) {
	var items []any
	for range 2 {
		for _, arg := range args {
			items = append(items, arg)
		}
	}
	log.Printf(format, items...)
}

func indexed(format string, args ...any) {
	var items []any
	for i := 0; i < len(args); i++ {
		items = append(items, args[i])
	}
	log.Printf(format, items...)
}

func moreLists(name string) {
	form("%s not found").filled(name)
	faultf("%d", name) // want `^arg-type: .* is a string$`
	faultf("100%")
	hinted("name: ", name)
	split("%d", name) // want `^arg-type: .* is a string$`
	twice("%s %s", name)
	indexed("%s %s", name) // want `^arg-missing: .* the call has 1$`
}
