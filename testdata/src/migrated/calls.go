// Package migrated has calls of package fmt for fmtxfix to rewrite.
package migrated

import (
	"fmt"
	"io"
	"time"
)

const shared = "%d"

func rewritten(w io.Writer, s string, n int, r rune, x float64, b []byte, d time.Duration, err error, v any, str fmt.Stringer) {
	_ = fmt.Sprintf("%s=%d, 100%% {sure}", s /* the key */, n) // want `^migrate: .*: 12$`
	_ = fmt.Errorf("open %q: %w", s, err)
	fmt.Printf("\x41\t%v %v %v %v\n", n, x, []int{n}, v)
	fmt.Fprintf(w, `{"n": %-5d, "m": %#04x}`+"%t", n, n, true)
	_ = fmt.Appendf(b, "%[2]d %[1]s %[2]T", s, n)
	_ = fmt.Sprintf("%*d %6.2f %5s", len(s), n, 2.5, "ab")
	_ = fmt.Sprintf("%s %x %x %c %d %d", b, b, fmt.Sprintf("%s", s), r, r, d)
	_ = fmt.Sprintf("%s %d %s %s %s", time.March, time.March, err, str, time.Now())
	_ = fmt.Sprintf("%+v %s %p", struct{}{}, []string{s}, &n)
	const own = "%d!"
	_ = fmt.Sprintf(own, n)
	_ = fmt.Errorf("plain")
}

func leftAlone(format, s string, n int, x float64, v any, args []any) {
	_ = fmt.Sprintf(format, n)
	_ = fmt.Sprintf("%d", args...)
	_ = fmt.Sprintf(shared, n)
	_ = fmt.Sprintf("%.2f", x)
	_ = fmt.Sprintf("%5s", s)
	_ = fmt.Sprintf("%*d", n, n)
	_ = fmt.Sprintf("%d", v)
	_ = fmt.Sprintf("%x", time.March)
	_ = fmt.Sprintf("%d", s)
	_ = fmt.Sprintf("%d", n, n)
	_ = fmt.Sprint(n)
}
