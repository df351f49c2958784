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
	if !strings.Contains(out, "--> testdata/demo/po/de.po:") {
		t.Errorf("the demo's bad translation is not reported:\n%s", out)
	}

	drawn := regexp.MustCompile("(?ms)^```text\n(error\\[.*?)^```$")
	for _, page := range []string{"../README.md", "command.md"} {
		block := drawn.FindStringSubmatch(scratch.Read(t, page))
		if block == nil {
			t.Errorf("%s draws no finding", page)
		} else if !strings.Contains(out, block[1]+"\n") {
			t.Errorf("%s shows\n%s\nbut fmtxvet prints\n%s", page, block[1], out)
		}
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
