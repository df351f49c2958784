// Package lookalikes has right calls of functions that look like wrappers of package fmt, beside mistakes in true ones.
package lookalikes

import (
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"strings"

	"github.com/fmtx/fmtx"
)

var attached []any

func attach(values []any) { attached = values }

func formatOrAttach(text string, values ...any) {
	if strings.IndexByte(text, '%') < 0 {
		attach(values)
		log.Print("event")
	} else {
		log.Printf(text, values...)
	}
}

func formatOrJoin(text string, values ...any) {
	hasVerbs := strings.Contains(text, "%")
	if !hasVerbs {
		log.Println(text, values)
	}
	if hasVerbs {
		log.Printf(text, values...)
	}
}

func errorOr(text string, values ...any) error {
	if len(values) > 0 {
		if cause, isError := values[0].(error); isError {
			return cause
		}
	}
	return fmt.Errorf(text, values...)
}

func translating(text string, values ...any) {
	if strings.Contains(text, "{}") {
		log.Printf(strings.ReplaceAll(text, "{}", "%v"), values...)
		return
	}
	log.Printf(text, values...)
}

func counting(format string, values ...any) {
	if len(values) == 1 {
		if list, isList := values[0].([]string); isList {
			fmtx.Printf(format, len(list))
			return
		}
	}
	fmtx.Printf(format, values...)
}

// These look at their arguments, and then format them on every path.

func recording(format string, values ...any) {
	for _, value := range values {
		if cause, isError := value.(error); isError {
			attached = append(attached, cause)
		}
	}
	log.Printf("recorded: "+format, values...)
}

func twice(format string, values ...any) {
	log.Printf(format, values...)
	fmt.Fprintf(os.Stderr, strings.ToUpper(format), values...)
}

func marked(format string, values ...any) {
	if false {
		_ = fmt.Sprintf(format, values...)
	}
	attach(values)
}

func paths() {
	formatOrAttach("saved", 1)
	formatOrJoin("saved", 1)
	errorOr("not saved", io.EOF)
	translating("saved {}", 1)
	counting("{:d} names", []string{"a"})
	recording("saved", 1) // want `^unused-arg`
	twice("saved", 1)     // want `^unused-arg`
	marked("saved", 1)    // want `^unused-arg`
}

func stepping(text string, pairs ...any) {
	var verbs strings.Builder
	for i := 0; i < len(pairs); i += 2 {
		verbs.WriteString(" %v=%v")
	}
	log.Printf(text+verbs.String(), pairs...)
}

func verbsFor(n int) string { return strings.Repeat(" %v", n) }

func byLength(text string, values ...any) {
	n := len(values)
	log.Printf(text+verbsFor(n), values...)
}

func prefixed(format string, values ...any) {
	if len(values) > 0 {
		log.Printf(os.Args[0]+format, append(make([]any, 0, len(values)), values...)...)
	}
}

func verbs() {
	stepping("saved", "id", 1)
	byLength("saved", 1)
	prefixed("saved", 1) // want `^unused-arg`
}

type Sender interface {
	Sendf(format string, args ...any)
}

type toLog struct{}

func (toLog) Sendf(format string, args ...any) { log.Printf("sent: "+format, args...) }

type Dollars struct {
	Next Sender
	Hook func(string, ...any)
}

func (d Dollars) Sendf(format string, args ...any) {
	d.Next.Sendf(strings.ReplaceAll(format, "{}", "%v"), args...)
}

type Notifier interface {
	Notifyf(format string, args ...any)
}

func (toLog) Notifyf(format string, args ...any) { log.Printf("note: "+format, args...) }

// Nothing is known of the hook, but the format that it gets is no longer the caller's.
func (d Dollars) Notifyf(format string, args ...any) {
	d.Hook(strings.ReplaceAll(format, "$", "%v"), args...)
}

func decorators(s Sender, n Notifier) (Sender, []Notifier) {
	s.Sendf("saved {}", 1)
	n.Notifyf("saved $", 1)
	return Dollars{Next: toLog{}}, []Notifier{toLog{}, Dollars{}}
}

type failer interface {
	failf(format string, args ...any) error
}

type wrapping struct{}

func (wrapping) failf(format string, args ...any) error { return fmt.Errorf(format, args...) }

type flattening struct{}

func (flattening) failf(format string, args ...any) error {
	return errors.New(fmt.Sprintf(format, args...))
}

func logAndWrap(format string, args ...any) error {
	log.Printf(format, args...)
	return fmt.Errorf(format, args...)
}

func wrapped(f failer, args []any) []failer {
	f.failf("not saved: %w", io.EOF)
	f.failf("not saved: %w", 1)         // want `^arg-type`
	logAndWrap("not saved: %w", io.EOF) // want `^option`
	prefixed("not saved: %w", args...)  // want `^option`
	return []failer{wrapping{}, flattening{}}
}

func later(text string, values ...any) {
	format := func() { log.Printf("later: "+text, values...) }
	if strings.Contains(text, "%") {
		format()
		return
	}
	log.Print(values[0])
}

func filtering(format string, values ...any) {
	for _, value := range values {
		if cause, ok := value.(error); ok && errors.Is(cause, io.EOF) {
			return
		}
	}
	log.Printf(format, values...)
}

func atLeastOne(format string, values ...any) {
	if len(values) >= 1 {
		log.Printf(os.Args[0]+format, values...)
	}
}

type Tracer interface {
	Tracef(format string, args ...any)
}

func (toLog) Tracef(format string, args ...any) { log.Printf("trace: "+format, args...) }

type lenient struct{ next Tracer }

func (l lenient) Tracef(format string, args ...any) {
	if strings.Contains(format, "{}") {
		format = strings.ReplaceAll(format, "{}", "%v")
	}
	l.next.Tracef(format, args...)
}

func morePaths(t Tracer) Tracer {
	later("saved", 1)
	filtering("saved", 1)  // want `^unused-arg`
	atLeastOne("saved", 1) // want `^unused-arg`
	t.Tracef("saved {}", 1)
	return lenient{toLog{}}
}
