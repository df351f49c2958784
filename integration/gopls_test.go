//go:build integration

package integration

import (
	"encoding/json"
	"go/version"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

type position struct {
	Line      int `json:"line"`
	Character int `json:"character"`
}

type span struct {
	Start position `json:"start"`
	End   position `json:"end"`
}

type diagnostic struct {
	Range   span   `json:"range"`
	Source  string `json:"source"`
	Code    any    `json:"code"`
	Message string `json:"message"`
}

type codeAction struct {
	Title string
	Edit  struct {
		DocumentChanges []struct {
			Edits []struct {
				Range   span
				NewText string
			}
		}
	}
}

// An editor has one file open, and never saves it.
type editor struct {
	*client
	uri     string
	version int
}

func (e *editor) edit(text string) {
	e.version++
	e.notify("textDocument/didChange", object{
		"textDocument": object{"uri": e.uri, "version": e.version}, "contentChanges": []object{{"text": text}},
	})
}

// awaitDiagnostics waits until the text as it is now has count diagnostics.
func (e *editor) awaitDiagnostics(count int) []diagnostic {
	var published struct {
		URI         string
		Version     int
		Diagnostics []diagnostic
	}
	e.await(func(m message) bool {
		return m.Method == "textDocument/publishDiagnostics" && json.Unmarshal(m.Params, &published) == nil &&
			published.URI == e.uri && published.Version == e.version && len(published.Diagnostics) == count
	})
	return published.Diagnostics
}

func TestGoplsInAnEditor(t *testing.T) {
	dir := wrapperModule(t)
	e := &editor{startServer(t, dir, tool(t, "gopls")), "file://" + filepath.ToSlash(filepath.Join(dir, "main.go")), 1}
	call[object](e.client, "initialize", object{
		"rootUri": "file://" + filepath.ToSlash(dir),
		// Without a delay, gopls publishes once for each version, with the analyzers' findings.
		"initializationOptions": object{"diagnosticsDelay": "0s"},
		"capabilities": object{"textDocument": object{"codeAction": object{
			"codeActionLiteralSupport": object{"codeActionKind": object{"valueSet": []string{"quickfix"}}},
		}}},
	})
	e.notify("initialized", object{})
	e.notify("textDocument/didOpen", object{"textDocument": object{"uri": e.uri, "languageId": "go", "version": 1, "text": mistakenMain}})

	field := span{position{5, 14}, position{5, 18}}
	if got := e.awaitDiagnostics(1)[0]; got.Range != field || got.Message != mistake || got.Source != "fmtx" {
		t.Fatalf("got %+v, want %q at %v", got, mistake, field)
	}

	e.edit(strings.Replace(mistakenMain, `"x"`, "1", 1))
	e.awaitDiagnostics(0)

	e.edit(mistakenMain)
	actions := call[[]codeAction](e.client, "textDocument/codeAction", object{
		"textDocument": object{"uri": e.uri}, "range": field,
		"context": object{"diagnostics": e.awaitDiagnostics(1), "only": []string{"quickfix"}},
	})
	i := slices.IndexFunc(actions, func(a codeAction) bool { return a.Title == "Change to {:s}" })
	if i < 0 {
		t.Fatalf("no quick fix among %+v", actions)
	}
	lines := strings.Split(mistakenMain, "\n")
	for _, edit := range slices.Backward(actions[i].Edit.DocumentChanges[0].Edits) {
		line := []rune(lines[edit.Range.Start.Line])
		lines[edit.Range.Start.Line] = string(line[:edit.Range.Start.Character]) + edit.NewText + string(line[edit.Range.End.Character:])
	}
	fixed := strings.Join(lines, "\n")
	if fixed != strings.Replace(mistakenMain, "{:d}", "{:s}", 1) {
		t.Errorf("the quick fix gives:\n%s", fixed)
	}
	e.edit(fixed)
	e.awaitDiagnostics(0)
}

// The other tests run the default gopls, so each toolchain covers the version that it is given.
func TestGoplsDefaultVersion(t *testing.T) {
	dir, want := t.TempDir(), "v0.23.0"
	if goVersion := strings.Fields(scratch.Must(t, dir, "go", "env", "GOVERSION"))[0]; version.Compare(goVersion, "go1.27.0") >= 0 {
		want = "v0.24.0"
	}
	if out := scratch.Must(t, dir, tool(t, "gopls"), "version"); !strings.Contains(out, want) {
		t.Errorf("got %s, want %s", out, want)
	}
}

// The x/tools of this gopls lacks methods that the analyzer uses.
func TestGoplsVersionThatDoesNotFit(t *testing.T) {
	out, ok := scratch.Run(t, scratch.Root(), "go", "run", "./cmd/fmtxgopls", "-o", filepath.Join(t.TempDir(), "gopls"), "-version", "v0.19.1")
	if ok || !strings.Contains(out, "gopls v0.19.1 does not fit the recipe") || !strings.Contains(out, " undefined") {
		t.Errorf("an old gopls gives:\n%s", out)
	}
}
