package render

import (
	"errors"
	"io"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/fmtx/fmtx/formatcore/internal/dialect"
	"github.com/fmtx/fmtx/internal/localedata"
)

type mixed struct {
	At    time.Time
	Level level
	Name  label
	I8    int8
	I16   int16
	U8    uint8
	U16   id
	Ptr   uintptr
	Ok    bool
	Took  time.Duration
	Small float32
	Large float64
	Held  any
	Deep  *level
	Err   error
	Tags  []string
	Width int8
}

func TestTypedStepsAgreeWithThePrinter(t *testing.T) {
	d := drawer{rand.New(rand.NewPCG(2026, 4))}
	rt := reflect.TypeFor[mixed]()
	for range 3000 {
		var named, positional string
		var indexes []int
		for range 1 + d.IntN(6) {
			i := d.IntN(rt.NumField())
			literal, spec := strings.Repeat("-", d.IntN(1<<d.IntN(10))), d.one("", "", "", ":>9", ":v", ":^30", ":x", ":q", ":%F %T", ":{Width}", ":*<{Width}v")
			if new(Typed[mixed]).Compile("{"+rt.Field(i).Name+spec+"}") == nil {
				named += literal + "{" + rt.Field(i).Name + spec + "}"
				positional += literal + "{" + strings.Replace(spec, "Width", "", 1) + "}"
				indexes = append(indexes, i)
				if strings.Contains(spec, "Width") {
					indexes = append(indexes, rt.NumField()-1)
				}
			}
		}
		tail := strings.Repeat(".", d.IntN(1<<d.IntN(12)))
		var typed Typed[mixed]
		if report := typed.Compile(named + tail); report != nil {
			t.Fatal(named, report)
		}
		for range 3 {
			n := d.Int64() - 1<<62
			held := []any{int8(n), nil, "text", level(n), io.EOF, []int{1, 2}, time.Duration(n), d.float()}
			v := mixed{
				time.Unix(n%1e10, 0), level(n), label(d.one("", "é", strings.Repeat("a", 600))), int8(n), int16(n), uint8(n), id(n),
				uintptr(n), n&1 == 0, time.Duration(n >> d.IntN(64)), float32(d.float()), d.float(), held[d.IntN(len(held))], new(level(n >> 8)),
				errors.New(d.one("", "gone", strings.Repeat("e", 600))), []string{"a", d.one("", "é", "\n")}, int8(n >> 16),
			}
			var args []any
			for _, i := range indexes {
				args = append(args, reflect.Indirect(reflect.ValueOf(v).Field(i)).Interface())
			}
			want, wantReport := Parse(dialect.Brace, positional+tail).Text(args, localedata.Locale{})
			if got, _ := typed.Text(&v, localedata.Locale{}); got != want && wantReport == nil {
				t.Fatalf("%q of %+v:\n%q, want\n%q", named, v, got, want)
			}
		}
	}
}

func TestTypedMethodIsCalledOnce(t *testing.T) {
	type outer struct {
		Small float32
		Err   countedError
		Gone  *countedError
		Held  error
	}
	for _, format := range []string{"{Err}{Gone}", "{Small}{Err:v}{Gone:v}", "{Err:q}{Small}", "{Held}", "{Small}{Held:v}"} {
		var typed Typed[outer]
		if report := typed.Compile(format); report != nil {
			t.Fatal(report)
		}
		for _, text := range []string{"", "a", "\n", strings.Repeat("long", 5000)} {
			calls := 0
			got, report := typed.Text(&outer{Err: countedError{&calls, text}, Held: countedError{&calls, text}}, localedata.Locale{})
			if calls != 1 || (report != nil) != (text == "") {
				t.Errorf("%q of %.9q calls the method %d times, and gives %.99q", format, text, calls, got)
			}
		}
	}
}
