// Package repairs has mistakes in formats of package fmt. The golden file has those that have one sure repair mended.
package repairs

import (
	"fmt"
	"log"
	"time"
)

type user struct{}

func (user) Name() string { return "" }
func (user) Close() error { return nil }

type Unseen interface{ Logf(string, ...any) }

const kept = "%d"

func mended(name string, n int, u user, err error) {
	log.Printf(`%-8d\n`, name)        // want `^arg-type`
	log.Printf("\x41 %s %d", n, true) // want `^arg-type` `^arg-type`
	log.Printf("lost: %w", err)       // want `^option`
	log.Printf("lost: %e", err)       // want `^surprising`
	_ = fmt.Errorf("lost: %e", err)   // want `^surprising`
	log.Printf("{} has {}", name, n)  // want `^foreign-syntax`
	log.Printf("at 100%\n")           // want `^option`
	log.Printf("lost:\n", err)        // want `^unused-arg`
	log.Printf("%s", u.Name)          // want `^arg-type`
	log.Print(u.Name)                 // want `^surprising`
	log.Printf(err.Error())           // want `^non-constant`
	fmt.Println("%s left", name)      // want `^foreign-syntax`
}

func passed(format string, args ...any) { log.Printf(format, args) } // want `^wrapper`

func left(name string, n int, b byte, d time.Duration, u user, unseen Unseen) {
	log.Printf("%d %v", name, n) // want `^arg-type`
	log.Printf("%.1f", n)        // want `^arg-type`
	log.Printf("%f", d)          // want `^arg-type`
	log.Printf("%s", b)          // want `^arg-type`
	log.Printf("%s", &n)         // want `^arg-type`
	log.Printf("%v", u.Close)    // want `^surprising`
	log.Printf("rate %", n)      // want `^syntax`
	log.Printf(kept, name)       // want `^arg-type`
	log.Printf(name)             // want `^non-constant`
	log.Print("%d", name)        // want `^foreign-syntax`
	unseen.Logf("%d", name)      // want `^arg-type`
}

type output struct{}

func (output) Say(args ...any) { fmt.Println(args...) }

func (output) Sayf(format string, args ...any) {
	fmt.Printf(format, args...)
	fmt.Print("\n")
}

func ended(o output) {
	o.Say("%d left", 1) // want `^foreign-syntax`
}

func (output) Warn(args ...any)                 { fmt.Println(fmt.Sprint(args...)) }
func (output) Warnf(format string, args ...any) { fmt.Printf(format, args...) }

func escaped(text string) string { return text[:1] + text }

func doubtful(o output, name string) {
	log.Printf("90% full", name)                  // want `^arg-type`
	log.Printf("interface{} got {}", 1, name)     // want `^foreign-syntax`
	log.Printf(fmt.Sprintf("%s.", escaped(name))) // want `^non-constant`
	o.Warn("%s left", name)                       // want `^foreign-syntax`
}
