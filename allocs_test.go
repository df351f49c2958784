//go:build !race

// The race detector makes a sync.Pool drop what it is given.

package fmtx_test

import (
	"io"
	"strings"
	"testing"
	"time"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/testdata/src/kinds"
)

func TestAllocations(t *testing.T) {
	for _, c := range []struct {
		dialect fmtx.Dialect
		format  string
		args    []any
	}{
		{fmtx.Brace, "{} {:.2f} {}", of("text", 1.5, 1000)},
		{fmtx.Brace, "{:08d} {:#x} {:,} {:é^9} {:c}", of(1000, uint32(1000), 1000, int8(1), 0x1F600)},
		{fmtx.Brace, "{} {:e} {:#g} {:a} {}", of(1e300, 1e-300, 1.5, 1.5, float32(1))},
		{fmtx.Brace, "{:>9.2} {:?} {:q} {:v} {}", of("日本語", "\n", "a", true, strings.Repeat("long", 500))},
		{fmtx.Brace, "{} {:%a %e %b %Z} {} {:%T}", of(noon, noon, time.Hour, time.Hour)},
		{fmtx.Brace, "{} {::.1f} {} {:x} {:s}", of(make([]int, 64), []float64{1}, []string{"a"}, []byte("ab"), []byte("ab"))},
		{fmtx.Brace, "{} {} {} {}", of(io.EOF, kinds.Color(1), kinds.ID(1000), fmtx.Char('é'))},
		{fmtx.Brace, "{:{}.{}f} {n}", of(1.5, 9, 2, fmtx.Named("n", 1))},
		{fmtx.Brace, "{:!3rp}", of(fmtx.Sci(4712))},
		{fmtx.BraceV5, "{:*=9} {}", of(1000, 1.5)},
		{fmtx.Tcl, "%-10s %8d %.2f %#x %d %s", of("a", 1000, 1.5, 1000, "12", 1.5)},
		{fmtx.MtFmt, "{0:u16:x} {1:q8} {[2:u8]} {3:t}", of(1000, 1000, []byte{1}, noon)},
	} {
		template := c.dialect.MustCompile(c.format)
		if _, err := template.TryFormat(c.args...); err != nil {
			t.Fatal(err)
		}
		for name, call := range map[string]struct {
			run  func()
			want float64
		}{
			"Appendf":         {func() { _ = c.dialect.Appendf(make([]byte, 0, 4096), c.format, c.args...) }, 0},
			"Template.Append": {func() { _ = template.Append(make([]byte, 0, 4096), c.args...) }, 0},
			"Fprintf":         {func() { _, _ = c.dialect.Fprintf(io.Discard, c.format, c.args...) }, 0},
			"Format":          {func() { _ = c.dialect.Format(c.format, c.args...) }, 1},
		} {
			if got := testing.AllocsPerRun(20, call.run); got != call.want {
				t.Errorf("%s of %q allocates %v times, want %v", name, c.format, got, call.want)
			}
		}
	}
}

func TestArgumentListStaysOnTheStack(t *testing.T) {
	if got := testing.AllocsPerRun(20, func() { _ = fmtx.Appendf(make([]byte, 0, 64), "{} {:,}", "constant", 1000) }); got != 0 {
		t.Errorf("%v allocations", got)
	}
}

func TestTemplateForAllocations(t *testing.T) {
	value := sampleFile()
	for _, format := range []string{"{name} {Ratio:.2f} {size:,} {Owner.Login}", "{name:>{Width}} {Made:%F} {Größe} {Note}"} {
		template := fmtx.MustCompileFor[file](format)
		if got := testing.AllocsPerRun(20, func() { _ = template.Append(make([]byte, 0, 64), value) }); got != 0 {
			t.Errorf("Append of %q allocates %v times", format, got)
		}
	}
}

func TestTypedLogLineAllocations(t *testing.T) {
	type entry struct {
		At     time.Time
		Month  time.Month
		Badge  badge
		Status uint16
		Cached bool
		Took   time.Duration
	}
	template := fmtx.MustCompileFor[entry]("{At:%F %T} {Month:<5} {Badge} {Status:d} {Cached} {Took}")
	got := testing.AllocsPerRun(20, func() {
		_ = template.Append(make([]byte, 0, 128), entry{noon, time.May, badge{secret}, 404, true, 1500 * time.Millisecond})
	})
	if got != 0 {
		t.Errorf("Append allocates %v times", got)
	}
}
