package docs

import (
	"regexp"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

// TestDrawnFindings holds the findings that the manual draws against what the README's command prints.
func TestDrawnFindings(t *testing.T) {
	t.Parallel()
	command := regexp.MustCompile(`(?m)^go (run \./cmd/fmtxvet .*)$`).FindStringSubmatch(scratch.Read(t, "../README.md"))
	if command == nil {
		t.Fatal("the README has no command that runs the linter")
	}
	scratch.ReadTree(t, "../testdata/demo", "") // This tells go test that an edit to the demo makes a cached result stale.
	out, ok := scratch.Run(t, scratch.Root(), "go", strings.Fields(command[1])...)
	if ok {
		t.Errorf("the demo passes:\n%s", out)
	}
	for _, want := range []string{"via: logger.Info → slog.Logger.Info", "this rests on usage", "Found 2 errors and 1 warning"} {
		if !strings.Contains(out, want) {
			t.Errorf("the demo's findings lack %q:\n%s", want, out)
		}
	}
	requireTextBlock(t, "../README.md", out)
	requireTextBlock(t, "command.md", scratch.Must(t, scratch.Root(), "go", "run", "./cmd/fmtxvet", "-why=Warnf", "./testdata/demo/..."))
}

func requireTextBlock(t *testing.T, page, output string) {
	t.Helper()
	block := regexp.MustCompile("(?ms)^```text\n(.*?)^```$").FindStringSubmatch(scratch.Read(t, page))
	if block == nil || !strings.Contains(output, block[1]) {
		t.Errorf("%s shows no part of:\n%s", page, output)
	}
}

func TestTheLibraryDemoHasABadTranslation(t *testing.T) {
	t.Parallel()
	scratch.ReadTree(t, "../testdata/librarydemo", "")
	if out, _ := scratch.Run(t, scratch.Root(), "go", "run", "./cmd/fmtxvet", "./testdata/librarydemo"); !strings.Contains(out, "de.po:7:") {
		t.Errorf("it is not reported:\n%s", out)
	}
}

func TestEveryFlagIsListed(t *testing.T) {
	t.Parallel()
	help := scratch.Must(t, scratch.Root(), "go", "run", "./cmd/fmtxvet", "-help")
	flags := regexp.MustCompile(`(?m)^  (-\w+)`).FindAllStringSubmatch(help, -1)
	if len(flags) == 0 {
		t.Fatalf("the help has no flags:\n%s", help)
	}
	page := scratch.Read(t, "command.md")
	for _, flag := range flags {
		if !strings.Contains(page, "`"+flag[1]+"`") && !strings.Contains(page, "`"+flag[1]+"=") {
			t.Errorf("command.md does not list %s", flag[1])
		}
	}
}
