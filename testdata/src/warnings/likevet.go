package warnings

import (
	"fmt"
	"log"
	"os"
	"testing"
	"time"

	"github.com/fmtx/fmtx"
)

type player struct {
	Name  string
	Score float64
}

func (p player) ID() int { return 1 }

type labels struct {
	Names []string
	Rank  level
	More  []labels
}

func goVerbs(p *player, l *labels, n int, on bool) {
	_ = fmtx.Format("{:v}", p.ID)                   // want `^surprising: .* call it`
	_ = fmtx.Format("{:#v}", p.ID)                  // want `^surprising: .* call it`
	_ = fmtx.Format("{:q}", p)                      // want `^surprising: .* %!q error marker`
	_ = fmtx.Format("{:q}", map[string][]player{})  // want `^surprising: .* %!q error marker`
	_ = fmtx.Format("{:q}", []*labels{l})           // want `^surprising: .* %!q error marker`
	_ = fmtx.Format("{:q}", struct{ rank level }{}) // want `^surprising: .* unexported field rank`
	_ = fmtx.Format("{:q}", n)                      // want `^surprising: .* quoted character`
	_ = fmtx.Format("{}", p)                        // want `^surprising: .* shows an address`
	_ = fmtx.Format("{:08}", on)                    // want `^no-effect`
	_ = fmtx.Format("{:>}", 'x')                    // want `^surprising` `^no-effect`
	_ = fmtx.Format("{:v} {:T} {:p} {:q} {:q} {:v} {:p} {} {:08b}", p.ID(), p.ID, p.ID, l, 'x', p, p, *p, on)
}

func minutesAndMonths(at time.Time, d time.Duration) {
	_ = fmtx.Format("{:%Y-%M-%d}", at)     // want `^surprising: .* minute in the place of a month`
	_ = fmtx.Format("{:%Y%M%d %H:%M}", at) // want `^surprising: .* minute in the place of a month`
	_ = fmtx.Format("{:%d/%M}", at)        // want `^surprising: .* minute in the place of a month`
	_ = fmtx.Format("{:%F %H:%m}", at)     // want `^surprising: .* month in the place of a minute`
	_ = fmtx.Format("{:%H%m%S}", at)       // want `^surprising: .* month in the place of a minute`
	_ = fmtx.Format("{0:%Y%m%d%H%M%S} {0:%H:%M %d/%m} {0:%H %m/%d} {0:%m%d%H%M%Y} {0:%c} {0:%M} {1:%M:%S}", at, d)
}

func withoutFormat(t *testing.T, n int) {
	fmt.Println("got {} items", n)     // want `^foreign-syntax: fmt.Println`
	fmt.Fprint(os.Stderr, "n={:d}", n) // want `^foreign-syntax`
	log.Fatal("{0} items", n)          // want `^foreign-syntax`
	t.Log("{} items", n)               // want `^foreign-syntax`
	fmt.Println("{}")
	fmt.Println("map[string]interface{}", n)
	fmt.Println("[]int{} has length", n)
	fmt.Println(`{"tags": {}}`, n)
	fmt.Println("/users/{id}", n)
	t.Error("want {}, got", n)
}

type node struct{ Children []node }

func (n node) String() string {
	type plain node
	_ = fmtx.Format("{}", []node{n})                           // want `^recursion`
	_ = fmtx.Format("{}", map[string]any{"n": &n})             // want `^recursion`
	_ = fmtx.Format("{}", map[*node]int{&n: 1})                // want `^recursion`
	_ = fmtx.Format("{:v}", &struct{ N []node }{N: []node{n}}) // want `^recursion`
	_ = fmtx.Format("{}", struct{ node }{n})                   // want `^recursion`
	_ = fmtx.Format("{:v}", []*struct{ N node }{{n}})
	return fmtx.Format("{} {} {} {::T} {:#v}", n.Children, plain(n), struct{ n node }{n}, []node{n}, n)
}

func (n node) GoString() string {
	_ = fmtx.Format("{:#v}", n)         // want `^recursion: .* GoString`
	_ = fmtx.Format("{:#v}", []node{n}) // want `^recursion: .* GoString`
	return fmtx.Format("{0} {0:+v}", n)
}
