//go:build integration

package integration

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

const pairsProgram = `package main

import (
	"fmt"
	"io"
	"log/slog"
	"os"
	"time"

	kit "github.com/go-kit/log"
	"github.com/go-logr/logr/funcr"
	"github.com/hashicorp/go-hclog"
	"github.com/inconshreveable/log15"
	"go.uber.org/zap"
	"k8s.io/klog/v2"
)

type name string

var (
	out     = os.Stdout
	slogger = slog.New(slog.NewTextHandler(out, nil))
	sugar   = zap.NewExample().Sugar()
	logr    = funcr.New(func(_, line string) { fmt.Println(line) }, funcr.Options{})
	hc      = hclog.New(&hclog.LoggerOptions{Output: out})
	kitted  = kit.NewLogfmtLogger(out)
	fifteen = log15.New()
	_, _    = io.EOF, time.Second
)

func try(line int, call func()) {
	fmt.Printf("\n#%d ", line)
	defer func() {
		if recover() != nil {
			fmt.Print("PANIC")
		}
	}()
	call()
}

func main() {
	os.Stderr = out
	klog.SetOutput(out)
	fifteen.SetHandler(log15.StreamHandler(out, log15.LogfmtFormat()))
`

// TestLoggersOfPairsDoAsTheTableSays gives each logger the same lists. A call must get a finding exactly if its output shows a complaint or lacks the value.
func TestLoggersOfPairsDoAsTheTableSays(t *testing.T) {
	calls := []string{`slogger.Info("m", %s)`, `sugar.Infow("m", %s)`, `logr.Info("m", %s)`, `klog.InfoS("m", %s)`,
		`hc.Info("m", %s)`, `hc.With(%s).Info("m")`, `kitted.Log(%s)`, `fifteen.Info("m", %s)`}
	lists := []string{`"key", "VALUE"`, `"VALUE"`, `7, "VALUE"`, `name("key"), "VALUE"`, `time.Second, "VALUE"`, `[]int{1}, "VALUE"`,
		`fmt.Errorf("VALUE")`, `slog.String("key", "VALUE")`, `zap.String("key", "VALUE")`, `log15.Ctx{"key": "VALUE"}`}
	source, written := pairsProgram, map[int]string{}
	for _, call := range calls {
		for _, list := range lists {
			line := strings.Count(source, "\n") + 1
			written[line] = fmt.Sprintf(call, list)
			source += fmt.Sprintf("\ttry(%d, func() { %s })\n", line, written[line])
		}
	}
	dir := t.TempDir()
	scratch.Write(t, dir, map[string]string{"go.mod": "module pairs\n\ngo 1.26.0\n", "main.go": source + "}\n"})
	scratch.Must(t, dir, "go", "get", "github.com/go-kit/log@v0.2.1", "github.com/go-logr/logr@v1.4.4", "github.com/hashicorp/go-hclog@v1.6.3",
		"github.com/inconshreveable/log15@v2.16.0+incompatible", "go.uber.org/zap@v1.28.0", "k8s.io/klog/v2@v2.140.0")
	printed := scratch.Must(t, dir, "go", "run", "-mod=mod", ".")
	found, _ := scratch.Run(t, dir, tool(t, "fmtxvet"), ".")
	complaint := regexp.MustCompile(`!BADKEY|Ignored|no-value|non-string-key|MISSING|%!s|EXTRA_VALUE_AT_END|PANIC|LOG15_ERROR|=null`)
	for line, call := range written {
		_, output, _ := strings.Cut(printed, fmt.Sprintf("\n#%d ", line))
		output, _, _ = strings.Cut(output, "\n#")
		isWrong := complaint.MatchString(output) || !strings.Contains(output, "VALUE")
		if isReported := strings.Contains(found, fmt.Sprintf("main.go:%d:", line)); isReported != isWrong {
			t.Errorf("%s is reported: %t, and logs %q", call, isReported, output)
		}
	}
}
