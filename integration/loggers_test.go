//go:build integration

package integration

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

var wellKnownModules = []string{
	"github.com/cockroachdb/errors@v1.11.3", "github.com/cockroachdb/redact@v1.1.5", "github.com/pkg/errors@v0.9.1",
	"github.com/rs/zerolog@v1.34.0", "github.com/sirupsen/logrus@v1.9.3", "github.com/stretchr/testify@v1.11.1",
	"go.uber.org/zap@v1.27.0", "k8s.io/klog/v2@v2.130.1", "github.com/leonelquinteros/gotext@v1.7.2", "golang.org/x/text@v0.38.0",
}

// In wellKnownCalls, a comment names the rule that a line breaks.
const wellKnownCalls = `package calls

import (
	"io"
	"net"
	"testing"

	crdb "github.com/cockroachdb/errors"
	"github.com/cockroachdb/redact"
	"github.com/leonelquinteros/gotext"
	"github.com/pkg/errors"
	"github.com/rs/zerolog"
	"github.com/sirupsen/logrus"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/zap"
	"golang.org/x/text/message"
	"golang.org/x/text/number"
	"k8s.io/klog/v2"
)

func loggers(sugar *zap.SugaredLogger, fields logrus.FieldLogger, std logrus.StdLogger, zero zerolog.Logger) {
	sugar.Infof("%d", "x") // arg-type
	sugar.Info("%d", 1) // foreign-syntax
	sugar.Infoln("%d", 1) // foreign-syntax
	sugar.Infof("100% plain")
	sugar.Infow("started", "port", 80)
	logrus.Warnf("%d", "x") // arg-type
	logrus.WithField("a", 1).Errorf("%w", io.EOF) // option
	logrus.Info("%d", 1) // foreign-syntax
	fields.Debugf("%s %s", "x") // arg-missing
	fields.Debug("%s", "x") // foreign-syntax
	std.Printf("done", 1) // unused-arg
	klog.Infof("%d", "x") // arg-type
	klog.V(2).Infof("%d", "x") // arg-type
	klog.Warning("%d", 1) // foreign-syntax
	klog.InfoS("started", "port", 80)
	klog.ErrorS(io.EOF, "failed", "port", 80)
	zero.Info().Msgf("%d", "x") // arg-type
	zero.Info().Msg("100%d")
}

func translations(p *message.Printer, l *gotext.Locale, key string) {
	p.Printf("%d", "x") // arg-type
	p.Printf("%d", 1, 2) // unused-arg
	p.Printf("mail has come", 1)
	p.Printf("%m weighs %d", key, number.Decimal(1.5))
	p.Printf(key)
	l.Get("100%")
	l.Get("user.greeting", key)
	l.GetNDC("shop", "%d item", "%d items", 2, "cart", key) // arg-type
	p.Printf(l.GetC("%s of %s", "page"), key) // arg-missing
}

type safe float64

func (s safe) SafeFormat(p redact.SafePrinter, _ rune) {
	p.Printf("%d", "x") // arg-type
}

func (s safe) String() string { return string(redact.Sprint(s)) }

func failures() []error {
	return []error{
		errors.Wrapf(io.EOF, "%d", "x"), // arg-type
		errors.Errorf("%w", io.EOF), // option
		crdb.Errorf("%w", io.EOF),
		crdb.Errorf("%w %w", io.EOF, io.EOF), // option
		crdb.Wrapf(io.EOF, "%w", io.EOF), // option
		crdb.Wrapf(io.EOF, "at %s"), // arg-missing
		crdb.Newf("%d %s %d", safe(1), safe(1), redact.Safe("x")),
		crdb.Newf("%d", &net.AddrError{}), // arg-type
		crdb.AssertionFailedf("broken", 1), // unused-arg
		crdb.WithHintf(io.EOF, "%d", "x"), // arg-type
	}
}

func mustHold(t *testing.T, msgAndArgs ...any) { require.True(t, true, msgAndArgs...) }

func assertions(t *testing.T, name string) {
	assert.Equalf(t, 1, 2, "%d", "x") // arg-type
	assert.Equalf(t, 1, 2, "100% plain")
	assert.Equal(t, 1, 2, "%d", "x") // arg-type
	assert.Equal(t, 1, 2, "100%d plain")
	assert.Equal(t, 1, 2, 3)
	assert.Equal(t, 1, 2, name, 3)
	assert.Equal(t, 1, 2, 3, "x") // arg-type
	assert.Error(t, io.EOF, "got", 1) // unused-arg
	assert.New(t).Errorf(io.EOF, "%s %s", "x") // arg-missing
	require.FailNow(t, "got %T", 1) // foreign-syntax
	require.FailNow(t, "at 100%", "got %T", 1)
	mustHold(t, "%d", "x") // arg-type
}
`

func TestWellKnownModules(t *testing.T) {
	dir := t.TempDir()
	scratch.Write(t, dir, map[string]string{"go.mod": "module calls\n\ngo 1.26.0\n", "calls.go": wellKnownCalls})
	scratch.Must(t, dir, "go", append([]string{"get"}, wellKnownModules...)...)
	scratch.Must(t, dir, "go", "list", "-mod=mod", "-deps", ".")
	var got, want []string
	for i, line := range strings.Split(wellKnownCalls, "\n") {
		if _, rule, isMistake := strings.Cut(line, " // "); isMistake {
			want = append(want, fmt.Sprintf("%d %s", i+1, rule))
		}
	}
	out, _ := scratch.Run(t, dir, tool(t, "fmtxvet"), ".")
	for _, finding := range findings(out) {
		parts := strings.Split(finding, ":") // file, line, column, rule and message
		got = append(got, parts[1]+parts[3])
	}
	slices.Sort(got)
	slices.Sort(want)
	if !slices.Equal(got, want) {
		t.Errorf("want %q, got:\n%s", want, out)
	}
}
