package fmtx_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/fmtx/fmtx"
)

type (
	key        string
	pointedKey struct{ text string }
	customKey  string
)

func (k key) String() string         { return string(k) }
func (k *pointedKey) String() string { return k.text }

func (k customKey) AppendSpec(dst []byte, _ fmtx.Spec) ([]byte, error) { return append(dst, k...), nil }

// These types have a method only from a hidden field.
type (
	session struct {
		key `fmtx:"-"`
	}
	deepSession struct{ *session }
	failure     struct {
		error `fmtx:"-"`
	}
	pointedSession struct {
		pointedKey `fmtx:"-"`
	}
	customSession struct {
		customKey `fmtx:"-"`
	}
)

// These types show whatever their interface holds.
type (
	caption      struct{ fmt.Stringer }
	deepCaption  struct{ *caption }
	cause        struct{ error }
	customHolder struct{ fmtx.Formatter }
)

// These types have a method of their own, beside that of a hidden field.
type (
	maskedSession struct {
		key `fmtx:"-"`
	}
	maskedByPointer[T any] struct {
		key `fmtx:"-"`
	}
)

func (maskedSession) String() string       { return "masked" }
func (*maskedByPointer[T]) String() string { return "masked" }

type throwingSession struct{}

func (throwingSession) String() string { panic(session{secret}) }

func TestTemplateForCallsNoMethodOfHiddenField(t *testing.T) {
	for _, name := range []string{"Session", "Deep", "Failure", "Pointed", "Custom", "Sessions"} {
		for _, spec := range []string{"", "v", "q", "s"} {
			if _, err := fmtx.CompileFor[file]("{" + name + ":" + spec + "}"); err == nil { //fmtx:ignore arg-type the test wants the refusal
				t.Errorf("{%s:%s} is accepted", name, spec)
			}
		}
	}
	hidden := session{secret}
	for _, format := range []string{"{}", "{:v}", "{:q}", "{::}", "{::v}", "{:d}"} {
		template := fmtx.MustCompileFor[any](format)
		// A badge differs from a session only in where its method comes from, and is bound first.
		for _, v := range []any{
			badge{}, hidden, &hidden, &pointedSession{pointedKey{secret}}, customSession{secret}, throwingSession{},
			caption{badge{}}, caption{hidden}, &deepCaption{&caption{caption{&hidden}}}, cause{failure{errors.New(secret)}},
			customHolder{customSession{secret}}, maskedByPointer[int]{secret},
		} {
			for _, holder := range []any{v, []any{v}, &[]any{v}, map[string]any{"key": v}, fmtx.Join([]any{v}, ",")} {
				_, err := template.TryFormat(holder)
				if got := fmt.Sprint(template.Format(holder), err); strings.Contains(got, secret) {
					t.Errorf("%s of a %T in a %T shows %s", format, v, holder, got)
				}
			}
		}
	}
}

func TestTemplateForCallsMethodOfVisibleField(t *testing.T) {
	type both struct {
		badge
		session
		vault `fmtx:"-"`
	}
	if got := fmtx.MustCompileFor[both]("{}").Format(both{session: session{secret}, vault: vault{}}); got != "badge" {
		t.Errorf("got %q", got)
	}
}

func TestTemplateForCallsMethodThatShadowsHiddenOne(t *testing.T) {
	type outer struct{ maskedSession }
	type line struct {
		Direct  maskedSession
		Deep    outer
		Generic *maskedByPointer[int]
		Held    any
	}
	masked := maskedSession{secret}
	got := fmtx.MustCompileFor[line]("{Direct} {Deep:v} {Generic} {Held}").Format(line{masked, outer{masked}, &maskedByPointer[int]{secret}, &masked})
	if want := "masked masked masked masked"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTemplateForChecksWhatAnEmbeddedInterfaceHolds(t *testing.T) {
	template := fmtx.MustCompileFor[struct{ Caption caption }]("{Caption}")
	endless := &caption{}
	endless.Stringer = endless
	for held, want := range map[fmt.Stringer]string{
		badge{}:         "badge",
		session{secret}: "comes from a hidden embedded field",
		endless:         "comes from a hidden embedded field",
		nil:             "met a panic in String",
	} {
		got := fmt.Sprint(template.TryFormat(struct{ Caption caption }{caption{held}}))
		if !strings.Contains(got, want) || strings.Contains(got, secret) {
			t.Errorf("a %T gives %s, want %s", held, got, want)
		}
	}
}

type vault struct{ token string }

// These types throw a struct that has no text of its own.
type (
	throwingStringer  struct{ vault vault }
	throwingFormatter struct{ vault vault }
)

func (s throwingStringer) String() string          { panic(s.vault) }
func (f throwingFormatter) Format(fmt.State, rune) { panic(f.vault) }

func TestTemplateForKeepsSecretsFromPackageFmt(t *testing.T) {
	secret := vault{"SECRET"}
	values := map[string]any{
		"panic in String":   throwingStringer{secret},
		"panic in Format":   throwingFormatter{secret},
		"pointer to a list": &[]any{secret},
		"pointer to a map":  &map[string]any{"key": secret},
		"pointer to array":  &[1]any{secret},
		"panic, by pointer": &[]any{throwingStringer{secret}},
	}
	for name, v := range values {
		for _, holder := range []any{v, []any{v}, map[string]any{"key": v}, fmtx.Join([]any{v}, ",")} {
			for _, format := range []string{"{}", "{:v}", "{:+v}", "{::}", "{::v}", "{::+v}", "{:d}"} {
				template, err := fmtx.CompileFor[any](format)
				if err != nil {
					t.Fatal(err)
				}
				_, err = template.TryFormat(holder)
				if got := fmt.Sprint(template.Format(holder), err); strings.Contains(got, secret.token) {
					t.Errorf("%s in a %T: %s shows %s", name, holder, format, got)
				}
			}
		}
	}
}

func TestTemplateForShowsTextThatLooksLikeAPanic(t *testing.T) {
	const line = "%!v(PANIC=String method: boom)"
	if got := fmtx.MustCompileFor[string]("{:v}").Format(line); got != line {
		t.Errorf("got %q, want %q", got, line)
	}
}

func TestTemplateForShowsPointedListWithoutStructs(t *testing.T) {
	const want = "[&[1 a]]"
	if got := fmtx.MustCompileFor[[]any]("{::v}").Format([]any{&[]any{1, "a"}}); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
