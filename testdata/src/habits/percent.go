package habits

import (
	"fmt"
	"log/slog"
	"strings"
	"time"

	"github.com/fmtx/fmtx"
)

func percent(n int, at time.Time) {
	fmtx.Format("100%% of {}", n) // want `^foreign-syntax: .* prints both; write a single %$`
	fmtx.Format("{} %%", n)       // want `^foreign-syntax`
	fmtx.Format("100%%")          // want `^foreign-syntax`
	fmtx.Format("{}%%", n, n)     // want `^unused-arg`
	fmtx.Format("%%Page: {}", n)
	fmtx.Format("%{}d is 5%%", n)
	fmtx.Format("%%{}%%", n)
	fmtx.Format("{:%H1%%}", at)
	fmtx.Tcl.Format("%d%%", n)
}

func percentages(n int) string {
	fmtx.Format("({:>3}%%), done", n)          // want `^foreign-syntax`
	fmtx.Format("{}%% {}\n", n, n)             // want `^foreign-syntax`
	fmtx.Format("width: {}%%;", n)             // want `^foreign-syntax`
	fmt.Printf("%s\n", fmtx.Format("{}%%", n)) // want `^foreign-syntax`
	fmt.Println(fmtx.Format("{}%%", n))        // want `^foreign-syntax`
	slog.Info(fmtx.Format("{}%%", n))
	return fmtx.Format("{}%%", n)
}

func otherLanguages(n int, name string) {
	fmtx.Format("x <- {} %% 2", n)
	fmtx.Format("x <- {0} %% {0}", n)
	fmtx.Format("x <- {}%%(n+1)", n)
	fmtx.Format("{} %%in%% y", name)
	fmtx.Format("name LIKE '{}%%'", name)
	fmtx.Format("name LIKE '%%{}%%'", name)
	fmtx.Format("name like '{}%% cotton'", n)
	fmtx.Format("for %%i in ({}) do echo %%i", name)
	fmtx.Format("echo {} %%~nf", name)
	fmtx.Format("\tlog.Fatalf(\"{} is 100%% done\")\n", name)
	fmtx.Format("printf '{} 100%% done'\n", name)
	fmtx.Format("%%time\nrun({})", n)
	fmtx.Format("${{{}%%.*}}", name)
	fmtx.Format("${{{}%% *}}", name)
	fmtx.Format("\\item{{{}}}%%\n", name)
}

type meter struct{ layout string }

func layoutOf(n int) string { return fmtx.Format("{}%% ", n) }

func LayoutForOthers(n int) string { return "[" + fmtx.Format("{}%% of ", n) + "%s" }

func show(layout string, n int) { fmt.Printf(layout+"%d", n) }

func formatsForPrintf(n int, logger interface{ Logf(string, ...any) }) {
	fmtx.Format("%{}d%%", n)
	fmtx.Format("{}%%", "%d")
	fmt.Printf(fmtx.Format("{}%%\n", n)+"%d", n)
	fmtx.Tcl.Format(fmtx.Format("{}%% ", n)+"%d", n)
	logger.Logf(fmtx.Format("{}%%", n))
	layout := fmtx.Format("{}%% ", n)
	fmt.Printf(layout+"%d", n)
	fmt.Printf(layoutOf(n)+"%d", n)
	show(fmtx.Format("{}%% ", n), n)
	m := meter{layout: fmtx.Format("{}%% ", n)}
	fmt.Printf(m.layout+"%d", n)
	var b strings.Builder
	fmtx.Fprintf(&b, "{}%% ", n)
	b.WriteString(fmtx.Format("{}%% ", n))
	fmt.Fprint(&b, fmtx.Format("{}%% ", n))
	fmt.Printf(fmtx.Errorf("{}%% ", n).Error()+"%d", n) // want `^non-constant: fmt.Printf joins`
	fmt.Printf(b.String()+"%d", n)
}
