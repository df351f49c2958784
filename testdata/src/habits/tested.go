package habits

import (
	"errors"
	"io"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/fmtx/fmtx"
)

// This file has text that is tested before it is joined to a format.

var (
	word    = regexp.MustCompile(`^\w+$`)
	allowed = map[string]bool{"get": true}
)

func validate(text string) error {
	for _, c := range text {
		if c == '{' || c == '}' {
			return errors.New("a brace")
		}
	}
	return nil
}

func Guarded(a, b, c, d, e, f, g, h string, list []string) {
	if strings.ContainsAny(a, "{}") || strings.IndexByte(b, '{') >= 0 || !word.MatchString(c) || !allowed[d] {
		return
	}
	if err := validate(e); err != nil {
		return
	}
	if _, err := strconv.Atoi(f); err != nil || !slices.Contains([]string{"get"}, g) {
		return
	}
	fmtx.Errorf(a+b+c+d+e+f+g+": {:w}", io.EOF)
	guardedByCaller(a)
	switch strings.ToLower(h) {
	case "get", "put":
		fmtx.Errorf(h+": {:w}", io.EOF)
	}
	for _, item := range list {
		if strings.ContainsAny(item, "{}") {
			return
		}
	}
	for _, item := range list {
		fmtx.Errorf(item+": {:w}", io.EOF)
	}
}

func guardedByCaller(route string) { fmtx.Errorf(route+": {:w}", io.EOF) }

type checked struct{ name string }

func NewChecked(name string) any {
	if validate(name) != nil {
		return nil
	}
	return checked{name}
}

func (c checked) fail() { fmtx.Errorf(c.name+": {:w}", io.EOF) }

func Unguarded(path, late string) {
	if _, err := os.Stat(path); err != nil {
		fmtx.Errorf(path+": {:w}", err) // want `^non-constant`
	}
	fmtx.Errorf(late+": {:w}", io.EOF) // want `^non-constant`
	if strings.ContainsAny(late, "{}") {
		return
	}
}

func PassedTests(a, b, c, d, e string, users map[string]*job) {
	if _, ok := users[a]; !ok {
		return
	}
	if b != "get" && b != "put" || c[:1] == "{" {
		return
	}
	isKnown := false
	if d == "get" {
		isKnown = true
	}
	if users[e] != nil && isKnown {
		fmtx.Errorf(a+b+c+d+e+": {:w}", io.EOF)
	}
}

var braces = map[string]bool{"{": true, "}": true}

func isVerb(text string) bool {
	if text == "get" {
		return true
	}
	return false
}

func checkAllowed(text string) error {
	if allowed[text] {
		return nil
	}
	return io.EOF
}

func checkNumber(text string) error {
	if _, err := strconv.Atoi(text); err == nil {
		return nil
	}
	return io.EOF
}

func PassedEarly(a, b, c, d, e, f string, names []string, labels map[string]string, strict bool) {
	if !isVerb(a) || checkAllowed(b) != nil || checkNumber(c) != nil {
		return
	}
	for _, name := range names {
		if allowed[name] {
			continue
		}
		return
	}
	for i := range len(d) {
		if braces[d[i:i+1]] {
			return
		}
	}
	if e == "get" {
		if strict {
			goto known
		}
		return
	}
	panic(strict)
known:
	if labels[f] > "" {
		fmtx.Errorf(a+b+c+d+e+f+names[0]+": {:w}", io.EOF)
	}
}

func TestedInPieces(route string) {
	for _, step := range strings.Split(route, "/") {
		if !word.MatchString(step) {
			return
		}
	}
	fmtx.Errorf(route+": {:w}", io.EOF)
}

type Config struct{ Name string }

func (c Config) isValid() bool { return word.MatchString(c.Name) }

func (c checked) Fail(step string) { fmtx.Errorf(step+": {:w}", io.EOF) }

func TestedElsewhere(c Config, original string) {
	copied := original
	if c.isValid() && !strings.ContainsAny(original, "{}") {
		fmtx.Errorf(c.Name+copied+": {:w}", io.EOF)
	}
	checked{}.Fail("open")
}
