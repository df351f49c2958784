package fmtx_test

import (
	"encoding/json"
	"errors"
	"io"
	"math/big"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/fmtx/fmtx"
)

// Every value that no format may show has this in it.
const secret = "SECRET"

type account struct {
	Login    string
	Password string `fmtx:"-"`
	token    string
}

type badge struct{ token string }

func (badge) String() string { return "badge" }

// A sticker has a text only for this library, so package fmt would show its fields.
type sticker struct{ token string }

func (sticker) AppendSpec(dst []byte, spec fmtx.Spec) ([]byte, error) {
	return append(dst, "sticker"+spec.String()...), nil
}

type bomb struct{ token string }

func (b bomb) String() string { panic(b) }

// A thrower panics with a struct that has no text of its own.
type thrower struct{}

func (thrower) String() string { panic(account{token: secret}) }

type stamps struct {
	Made   time.Time
	Shadow string
	Twice  int
}

type Extra struct {
	Note  string
	Twice int
}

type file struct {
	stamps
	*Extra
	Name     string `fmtx:"name"`
	Size     int64  `fmtx:"size,omitempty"`
	Shadow   string `fmtx:"-"`
	Ratio    float64
	Width    int
	Größe    uint8
	Owner    *account
	Nobody   *account
	Count    **int
	Gone     *time.Time
	Big      *big.Int
	Badge    badge
	Sticker  sticker
	Bomb     bomb
	Members  []account
	Labels   map[string]string
	Held     any
	Bag      []any
	Mirror   reflect.Value
	Session  session
	Deep     deepSession
	Failure  failure
	Pointed  *pointedSession
	Custom   customSession
	Sessions []session
	Caption  caption
	Captions []*deepCaption
	Masked   maskedSession
}

func sampleFile() file {
	owner := account{"ada", secret, secret}
	hidden := session{secret}
	return file{
		stamps: stamps{Made: noon, Shadow: secret}, Name: "a.txt", Size: 1234567, Shadow: secret, Ratio: 0.5, Width: 7, Größe: 3,
		Owner: &owner, Count: new(new(42)), Big: big.NewInt(255), Badge: badge{secret}, Sticker: sticker{secret}, Bomb: bomb{secret},
		Members: []account{owner}, Labels: map[string]string{"app.kubernetes.io": "web"}, Held: &owner, Mirror: reflect.ValueOf(owner),
		Session: hidden, Deep: deepSession{&hidden}, Failure: failure{errors.New(secret)}, Pointed: &pointedSession{pointedKey{secret}},
		Custom: customSession{secret}, Sessions: []session{hidden},
		Caption: caption{hidden}, Captions: []*deepCaption{{&caption{&hidden}}}, Masked: maskedSession{secret},
		Bag: []any{badge{secret}, hidden, []any{hidden}, &deepSession{&hidden}, failure{errors.New(secret)}, 1, owner, &[]account{owner}, &[]any{owner}, thrower{}, map[account]int{owner: 1}, sticker{secret}, fmtx.Join([]account{owner}, ""), fmtx.Named("n", owner)},
	}
}

func TestTemplateForNames(t *testing.T) {
	for format, want := range map[string]string{
		"{name:<7}{size:>10,} {Ratio:.2f}":   "a.txt   1,234,567 0.50",
		"{Owner.Login} {Count:x} {Größe}":    "ada 2a 3",
		"[{Nobody.Login:7}|{Note:>6}]":       "[<nil>  | <nil>]",
		"[{Gone:^7%F}|{Extra.Twice:06}]":     "[ <nil> | <nil>]",
		"{name:>{Width}}{Note:*>{Width}}":    "  a.txt**<nil>",
		"{Made:%Y} {Big:#x} {Badge:v}":       noon.Format("2006") + " 0xff badge",
		"{Labels.app.kubernetes.io} {{}}":    "web {}",
		"{Sticker:{Width}} {Held:T} {Bag:T}": "sticker7 fmtx_test.account []interface {}",
	} {
		byValue, err := fmtx.MustCompileFor[file](format).TryFormat(sampleFile())
		byPointer := fmtx.MustCompileFor[*file](format).Format(new(sampleFile()))
		if byValue != want || byPointer != want || err != nil {
			t.Errorf("%q gives %q, %v and by pointer %q; want %q", format, byValue, err, byPointer, want)
		}
	}
	for got, want := range map[string]string{
		fmtx.MustCompileFor[*file]("{name:6}|").Format(nil):                              "<nil> |",
		fmtx.MustCompileFor[float64]("{:.1f} °C").Format(21.55):                          "21.6 °C",
		fmtx.MustCompileFor[time.Duration]("{0} {0:%M}").Format(time.Minute):             "1m0s 01",
		fmtx.MustCompileFor[map[string]int]("{a-b:03}").Format(map[string]int{"a-b": 1}): "001",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestCompileForFaults(t *testing.T) {
	for format, want := range map[string]string{
		"{nam}":            "arg-missing: field {nam} names nam, which fmtx_test.file does not have; did you mean name? Its fields are Extra, name, size,",
		"{Name}":           "did you mean name?",
		"{Shadow}":         "does not have",
		"{stamps.Made}":    "does not have",
		"{Owner.Password}": "its fields are Login (",
		"{Owner.token}":    "does not have",
		"{Twice}":          "more than once",
		"{name.Len}":       "a string has no fields",
		"{name:>>>zz}":     "field {name:>>>zz}",
		"{name:d}":         "arg-type: field {name:d} needs an integer, but name is a string",
		"{name:{Ratio}}":   "needs an integer as its width, but Ratio is a float64",
		"{Labels.x:d}":     "arg-type",
		"{}":               "arg-type: field {} cannot show a struct that has no text of its own, but the value is a fmtx_test.file; name one of its fields",
		"{Owner:v}":        "arg-type",
		"{Members}":        "arg-type",
		"{Sticker:v}":      "arg-type",
		"{Held:#v}":        "option",
		"{Held:w}":         "option",
		"{.name}":          "write {name}",
		"{1}":              "arg-missing",
	} {
		_, err := fmtx.CompileFor[file](format)
		if fault, ok := errors.AsType[*fmtx.Error](err); !ok || !strings.Contains(fault.Error(), want) {
			t.Errorf("%q gives %v, want %q", format, err, want)
		}
	}
	if _, err := fmtx.TryFormat("{0.Name}", 1); err == nil || !strings.Contains(err.Error(), "CompileFor") { //fmtx:ignore syntax,unused-arg the format is wrong on purpose
		t.Errorf("a path in a plain call gives %v", err)
	}
}

func TestTemplateForFaultsOnUse(t *testing.T) {
	for format, rule := range map[string]string{
		"{Labels.none}": "arg-missing", "{Held}": "arg-type", "{Bag}": "arg-type", "{Bag:q}": "arg-type", "{Mirror:v}": "arg-type", "{Bomb}": "arg-value",
	} {
		template := fmtx.MustCompileFor[file](format)
		_, err := template.TryFormat(sampleFile())
		if fault, ok := errors.AsType[*fmtx.Error](err); !ok || fault.Rule != rule || !strings.Contains(template.Format(sampleFile()), "{!"+rule) {
			t.Errorf("%q gives %v, want %s", format, err, rule)
		}
	}
}

func TestZeroTemplateFor(t *testing.T) {
	for _, template := range []*fmtx.TemplateFor[int]{nil, {}} {
		_, err := template.In(fmtx.Locale{}).Fprint(io.Discard, 1)
		if err == nil || !strings.Contains(template.Format(1), "not compiled") || template.String() != "" {
			t.Errorf("got %q, %v", template.Format(1), err)
		}
	}
}

func TestTemplateForAsText(t *testing.T) {
	var config struct{ Line fmtx.TemplateFor[account] }
	const text = `{"Line":"{Login:3}!"}`
	if err := json.Unmarshal([]byte(text), &config); err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal([]byte(`{"Line":"{Password}"}`), &config); err == nil {
		t.Error("a hidden field is accepted")
	}
	if saved, _ := json.Marshal(config); string(saved) != text || config.Line.Format(account{Login: "a"}) != "a  !" {
		t.Errorf("saved as %s", saved)
	}
}

func FuzzCompileForKeepsSecrets(f *testing.F) {
	for field := range reflect.TypeFor[file]().Fields() {
		for _, spec := range []string{"", "v", "+v", "#v", "q", "?", "n", ":v", ":q", "::+v", "d", "{Held}", "{Owner}"} {
			f.Add("{" + field.Name + ":" + spec + "}")
		}
	}
	f.Fuzz(func(t *testing.T, format string) {
		if strings.Contains(format, secret) || len(format) > 100 {
			return
		}
		template, err := fmtx.CompileFor[file](format)
		if err != nil {
			return
		}
		value := sampleFile()
		// Each item gets a turn at the front, since a list ends at its first fault.
		for range len(value.Bag) {
			_, err := template.TryFormat(value)
			if shown := fmtx.Format("{} {}", template.Format(value), err); strings.Contains(shown, secret) {
				t.Fatalf("%q shows %s", format, shown)
			}
			value.Held, value.Bag = value.Bag[0], append(value.Bag[1:], value.Bag[0])
		}
	})
}
