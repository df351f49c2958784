package lookalikes

import (
	"fmt"
	"log"
	"strconv"
	"strings"
	"time"

	"github.com/fmtx/fmtx"
)

func logf(format string, args ...any) { log.Printf("app: "+format, args...) }

var ruler = strings.Repeat("=", 40)

var escaper = strings.NewReplacer("%", "%%")

type rows int

func escaped(text string) string { return strings.ReplaceAll(text, "%", "%%") }

func texts(name string, n int, share float64) {
	logf(ruler)
	logf(fmt.Sprint(n) + fmt.Sprintf("%d", rows(n)) + time.Duration(n).String())
	logf(escaper.Replace(name))
	logf(strings.Repeat("=", n))
	logf(strings.ToUpper("row " + strconv.FormatInt(int64(n), 16)))
	logf(fmt.Sprintf("row %d, %.1f", n, share))
	logf("user " + escaped(name))
	logf(strings.NewReplacer("%", "%%", "\n", " ").Replace(name))
	logf(strings.Replace(name, "%", "", -1))
	fmt.Printf(escaped(name))
	fmtx.Printf(strconv.Itoa(n) + "%")
	fmtx.Printf(strings.ReplaceAll(strings.ReplaceAll(name, "{", "{{"), "}", "}}"))

	logf(strconv.Itoa(n) + "%")                       // want `^non-constant`
	logf(fmt.Sprintf("%.1f%%", share))                // want `^non-constant`
	logf(fmt.Sprintf("%c", n))                        // want `^non-constant`
	logf(strings.Repeat(name, 2))                     // want `^non-constant`
	logf(strings.Replace(name, "%", "%%", 1))         // want `^non-constant`
	logf(strings.ReplaceAll(escaped(name), "?", "%")) // want `^non-constant`
	fmtx.Printf(escaped(name))                        // want `^non-constant`

	fmt.Println("\n")
	fmt.Println(name, "\n\n")
	fmt.Println("done\n") // want `^surprising`
}

func switched(layout any, n int) {
	switch format := layout.(type) {
	case string:
		if format == "" {
			format = "nothing"
			fmt.Print(format)
			return
		}
		fmt.Printf(format, n)
	case func(string, ...any):
		if format == nil {
			format = log.Printf
			return
		}
		format("saved", "rows", n)
	}
}
