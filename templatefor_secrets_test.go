package fmtx_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/fmtx/fmtx"
)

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
