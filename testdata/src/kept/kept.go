// Package kept has formats that are kept away from their calls.
package kept

import (
	"cmp"
	"encoding/json"
	"flag"
	"fmt"
	"io"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/testdata/src/keeper"
)

func wrappers(log keeper.Log, s string) {
	log.Debugf("{:s}", s)
	log.Debugf("{:d}", s)  // want `^arg-type`
	log.Debugf("{} {}", s) // want `^arg-missing`
	keeper.Annotate(io.EOF, "{}", s)
	keeper.Annotate(io.EOF, "{0}", s)     // want `^syntax`
	keeper.Annotate(io.EOF, "{:d} {}", s) // want `^arg-type` `^arg-missing`
	keeper.Tagged(s, "{:d}", s)           // want `^arg-type`
	keeper.Tagged("[{}] ", "{:d}", s, 1)  // The tag has a field of its own.
	keeper.Percent("{:.1f}%", 1)
	keeper.Percent("{:s}", 1) // want `^arg-type: .* an argument that the wrapper adds is a float64`
	keeper.Greet("hello", s)
	keeper.Greet("hello {nam}", s) // want `^arg-missing`
}

type mixed interface {
	Tracef(format string, args ...any)
}

type (
	ours   struct{}
	theirs struct{}
)

func (ours) Tracef(format string, args ...any)   { fmtx.Printf(format, args...) }
func (theirs) Tracef(format string, args ...any) { fmt.Printf(format, args...) }

func twoLanguages(m mixed) { m.Tracef("%d", 1) }

var (
	overridden = "{:d}"
	flagged    = "{:d}"
	grown      = []string{"{:d}"}
	handedOn   = []string{"{:d}"}
	broken     = [...]string{2: "{}", "{"}
	nested     = map[string][]string{"a": {"{:d}", "{:s}"}}
	late       fmtx.Dialect
)

func init() {
	overridden = "{:x} {}"
	flag.StringVar(&flagged, "f", "", "")
	grown = append(grown, "{:s}")
	fill(handedOn)
	late = fmtx.Tcl
}

func fill(formats []string) { formats[0] = "{}" }

func variables(s string, i int) {
	fmtx.Printf(overridden, 1)
	fmtx.Printf(overridden, s) // want `^arg-type: .* none of its other formats fits either \(the format is at kept/kept.go:\d+\)`
	fmtx.Printf(flagged, s)
	fmtx.Printf(grown[i], s)
	fmtx.Printf(grown[i], 1.5) // want `^arg-type`
	fmtx.Printf(handedOn[0], s)
	fmtx.Printf(broken[2], 1)
	fmtx.Printf(broken[i], 1)
	fmtx.Printf(broken[3], 1) // want `^syntax`
	fmtx.Printf(nested["a"][1], s)
	fmtx.Printf(nested[s][0], s) // want `^arg-type`
	late.Printf("%d", 0.5)       // want `^arg-type`

	fmtx.Printf(keeper.Plain)
	fmtx.Printf(keeper.FromEnv)        // want `^non-constant`
	keeper.Language.Printf("%d %d", 1) // want `^arg-missing`
	keeper.Row().Print(s)              // want `^arg-type: .* \(the format is at keeper/keeper.go:\d+\)`
}

func tables(s string) {
	fmtx.Printf(keeper.Problems[s].Text, s)
	fmtx.Printf(keeper.Problems["busy"].Text, s) // want `^arg-missing`
	for _, problem := range keeper.Problems {
		fmtx.Printf(problem.Text, s) // want `^arg-missing`
	}
	for _, problem := range keeper.Problems {
		if problem.Status == 410 {
			fmtx.Printf(problem.Text, s)
		}
	}
	for _, format := range []string{"{:d}", "{:s}"} {
		fmtx.Printf(format, s) // want `^arg-type`
	}
}

type config struct {
	Line   string
	hidden string
}

func fields(o *keeper.Options, s string, data []byte) {
	o.Footer = "{:.1f}"
	fmtx.Printf(o.Title, s) // Any package may have built these options.
	fmtx.Printf(o.Footer, s)
	fmtx.Printf(keeper.Defaults().Title, s) // want `^arg-type`
	fmtx.Printf(o.Decoded, s)
	o.Printf("{} {}", s) // want `^arg-missing`

	c := config{"{:d}", "{:d}"}
	json.Unmarshal(data, &c)
	fmtx.Printf(c.Line, s)
	fmtx.Printf(c.hidden, s) // want `^arg-type`
}

func results(s string, short bool) {
	fmtx.Printf(keeper.Unit(short), 1)
	fmtx.Printf(keeper.Unit(short), s)      // want `^arg-type`
	fmtx.Printf(cmp.Or(s, "{:d}"), s)       // want `^arg-type`
	fmtx.Printf(keeper.Tr("de", "{:d}"), s) // want `^arg-type`
	fmtx.Printf(keeper.Ask("{} {}"), s)     // want `^arg-missing`
	fmtx.Printf(keeper.Ask("done"))
	fmtx.Printf(keeper.Shout("{:x}"), s)
	fmtx.Printf(s+" {}", 1, 2)
}

func arguments(s string, more bool, rest []any) {
	args := make([]any, 0, 3)
	args = append(args, s)
	fmtx.Printf("{} {}", args...) // want `^arg-missing`
	if more {
		args = append(args, 1)
	}
	fmtx.Printf("{} {}", args...)
	fmtx.Printf("{:d}", args...) // want `^arg-type`
	fmtx.Printf("{} {} {}", append([]any{1}, rest...)...)

	var held, tested any = s, s
	fmtx.Printf("{:d}", held) // want `^arg-type`
	if _, isInt := tested.(int); isInt {
		fmtx.Printf("{:d}", tested)
	}
	count := fmtx.Named("count", 1)
	fmtx.Printf("{count:s}", count) // want `^arg-type`
}
