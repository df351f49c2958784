package builtmessages

import (
	"fmt"
	"strings"

	"github.com/fmtx/fmtx/catalog"
)

func say(p *catalog.Printer, message string, args ...any) string { return p.Format(message, args...) }

func built(p *catalog.Printer, name string, n int) {
	_ = p.Format("Hi "+name+", you have {}", n)           // want `non-constant: p.Format has the message "Hi " \+ name .* built at run time`
	_ = say(p, "Hi "+name+", you have {}", n)             // want `non-constant: say has the message`
	_ = p.Plural(n, "one dog", fmt.Sprintf("%d dogs", n)) // want `non-constant: p.Plural has the message fmt.Sprintf.*pass the values as arguments`
	greeting := "Hi {}, from "
	greeting += name
	_ = p.Format(greeting, n) // want `non-constant: p.Format has the message greeting`
	_ = p.Format(name[1:])    // want `non-constant: p.Format has the run-time string name\[1:\] as its message`
}

func lookedUp(p *catalog.Printer, messages map[int]string, code string, n int) {
	const you = "you have {}"
	_ = p.Format("Hi, "+you, n)
	_ = p.Format(messages[n], n)
	_ = p.Format("error."+strings.ReplaceAll(code, " ", "_"), n)
}

// The name is no message here, although it is all that the function adds to one.
func greet(p *catalog.Printer, name string, n int) string {
	return p.Format("Hi "+name+", you have {}", n) // want `non-constant: p.Format has the message`
}

func warn(p *catalog.Printer, message string, args ...any) string {
	return p.Format("Take care: "+message, args...)
}

func ask(p *catalog.Printer, question string) string { return p.Format("Please say: " + question) }

func callers(p *catalog.Printer, names []string) {
	_ = greet(p, names[0], 1)
	_ = ask(p, "why")
	_ = warn(p, "{} is hot", names[0])
}
