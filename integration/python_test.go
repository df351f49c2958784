//go:build integration

package integration

import (
	"bytes"
	"encoding/json"
	"os/exec"
	"slices"
	"testing"

	"github.com/fmtx/fmtx/internal/tool/foreign"
)

// pythonJudge tells for each format whether Python takes it with an integer, a float and a string.
// It gives every name, position, attribute and key that same value.
const pythonJudge = `
import collections, json, sys

def takes(operator, text, kind, value):
    class Value(kind):
        __getattr__ = __getitem__ = lambda self, key: self
    v = Value(value)
    if operator == "brace":
        tries = [lambda: text.format(*[v] * 9, a=v, b=v)]
    elif "(" in text:
        tries = [lambda: text % collections.defaultdict(lambda: kind(value))]
    else:
        tries = [lambda n=n: text % ((kind(value),) * n) for n in range(4)]
    for attempt in tries:
        try:
            attempt()
            return True
        except (ValueError, TypeError, LookupError):
            pass
    return False

json.dump([[takes(sys.argv[1], text, kind, 7) for kind in (int, float, str)] for text in json.load(sys.stdin)], sys.stdout)
`

// combinations returns every text that has one part of each list.
func combinations(lists ...[]string) []string {
	texts := []string{""}
	for _, parts := range lists {
		var longer []string
		for _, text := range texts {
			for _, part := range parts {
				longer = append(longer, text+part)
			}
		}
		texts = longer
	}
	return texts
}

func holdAgainstPython(t *testing.T, operator string, parse func(string) foreign.Format, formats []string) {
	t.Helper()
	input, err := json.Marshal(formats)
	if err != nil {
		t.Fatal(err)
	}
	python := exec.CommandContext(t.Context(), "python3", "-c", pythonJudge, operator)
	python.Stdin, python.Stderr = bytes.NewReader(input), t.Output()
	output, err := python.Output()
	if err != nil {
		t.Fatalf("this test needs Python 3.11 or later: %v", err)
	}
	var verdicts [][3]bool
	if err := json.Unmarshal(output, &verdicts); err != nil || len(verdicts) != len(formats) {
		t.Fatalf("Python gave %d verdicts on %d formats: %v", len(verdicts), len(formats), err)
	}
	for i, source := range formats {
		format := parse(source)
		var got [3]bool
		for j, kind := range []foreign.Kinds{foreign.Integer, foreign.Float, foreign.String} {
			got[j] = format.Fault == "" && !slices.ContainsFunc(format.Fields, func(f foreign.Field) bool { return f.Accepts&kind == 0 })
		}
		if got != verdicts[i] {
			t.Errorf("%q with an integer, a float and a string: got %v, but Python has %v", source, got, verdicts[i])
		}
	}
}

func TestPythonBraceFields(t *testing.T) {
	pieces := []string{
		"", "{}", "{0}", "{a}", "{a.b}", "{a[0]}", "{a[:]}", "{.b}", "{0[k].b}", "{a!r}", "{!s:>4}", "{a!r:d}",
		"{a!x}", "{a!}", "{a.}", "{a[}", "{a[]}", "{a[0]b}", "{a:{b}}", "{a:>{}}", "{a:{b:{b}}}", "{{", "}}", "{", "}",
	}
	holdAgainstPython(t, "brace", foreign.PythonBrace, combinations(pieces, []string{" "}, pieces[:len(pieces)-2]))
}

func TestPythonBraceSpecs(t *testing.T) {
	holdAgainstPython(t, "brace", foreign.PythonBrace, combinations(
		[]string{"{:"}, []string{"", "<", "*^", "="}, []string{"", "+", " "}, []string{"", "z"}, []string{"", "#"},
		[]string{"", "8", "08"}, []string{"", ",", "_"}, []string{"", ".2", "."},
		[]string{"", "s", "d", "b", "c", "x", "n", "e", "f", "G", "%", "L", "?", "a"}, []string{"}"}))
}

func TestPythonPercent(t *testing.T) {
	holdAgainstPython(t, "percent", foreign.PythonPercent, combinations(
		[]string{"%"}, []string{"", "(a)", "(a(b))", "(a"}, []string{"", "-", "#0"}, []string{"", "5", ".2", "5."},
		[]string{"", "l", "ll"}, []string{"", "s", "r", "a", "d", "u", "x", "f", "G", "v", "b", "%", "1$s"}))
}
