// Package guards has arguments of which the code around the call tells more than their types do.
package guards

import (
	"errors"
	"math"
	"os"

	"github.com/fmtx/fmtx"
)

const (
	u8    = "{0:u8}"
	limit = 255
)

func show(format string, args ...any) { fmtx.MtFmt.Printfln(format, args...) }

func quit() { os.Exit(2) }

func unguarded(n int, list []int, p *packet) {
	show(u8, n)         // want `narrowing`
	show(u8, n+1)       // want `narrowing`
	show(u8, len(list)) // want `narrowing`
	show(u8, p.size)    // want `narrowing`
	total := n * 2
	show(u8, total) // want `narrowing`
}

// The functions below look at their values in some way. It is not worked out whether that is enough.

func earlyExits(a, b, c, d int, list []int) {
	show(u8, a)
	if a < 0 || a > limit {
		return
	}
	show(u8, a)
	show(u8, a+1)
	if 0 > b {
		panic(b)
	}
	show(u8, b)
	if math.MaxUint8 < b {
		quit()
	}
	show(u8, b)
	if uint(c) >= 256 {
		return
	}
	show(u8, c)
	if d < 0 || d > 256 {
		return
	}
	show(u8, d)
	for _, n := range list {
		if !(n >= 0 && n < 256) {
			continue
		}
		show(u8, n)
	}
	a = d
	show(u8, a)
}

func branches(n int, u uint) {
	if n >= 0 && n <= limit {
		show(u8, n)
	} else {
		show(u8, n)
	}
	switch {
	case n < 0:
	case n < 100:
		show(u8, n)
	default:
		show(u8, n)
	}
	switch n {
	case 1, 2:
		show(u8, n)
	case 3, 300:
		show(u8, n)
	}
	_ = u > limit || fmtx.MtFmt.Format(u8, u) == ""
	if u > limit {
		println("too big")
	}
	show(u8, u)
	if u > limit {
		u = limit
	}
	show(u8, u)
}

type packet struct {
	size uint
	body []byte
}

func fields(p, other *packet) {
	if p.size > limit || len(p.body) > limit {
		return
	}
	show(u8, p.size)
	show(u8, len(p.body))
	show(u8, other.size)
	p = other
	show(u8, p.size)
}

func loops(array *[16]int, list []int, n uint) {
	for i := range 256 {
		show(u8, i)
	}
	for i := range 257 {
		show(u8, i)
	}
	for i := 0; i < 8; i++ {
		show(u8, i*2)
	}
	for i := 7; i >= 0; i-- {
		show(u8, i)
	}
	for i := 7; i < 8; i-- {
		show(u8, i)
	}
	for i, element := range array {
		show(u8, i)
		show(u8, element)
	}
	for i := range list {
		show(u8, i)
	}
	for _, element := range []int{1, 2} {
		show(u8, element)
	}
	if n > limit {
		return
	}
	for range list {
		show(u8, n)
		n += 100
	}
}

func forms(n int, u uint64) {
	show(u8, min(max(n, 0), limit))
	show(u8, min(n, limit))
	show(u8, 0xff&n)
	show(u8, u%256)
	show(u8, n%256)
	show(u8, u>>56)
	show(u8, u>>55)
	show(u8, int(byte(n)))
	show(u8, []any{n & 0xff}...)
	low := n & 0xf
	show(u8, low<<4|low)
	n = max(n, 0)
	n = min(n, limit)
	show(u8, fmtx.Named("n", n))
}

func validate(n int) error { return errors.ErrUnsupported }

func trusted(a, b, most int) {
	if a > most {
		return
	}
	show(u8, a)
	if err := validate(b); err != nil {
		return
	}
	show(u8, b)
}

func stored(p *packet, list []int, n uint) {
	p.size = n & 0xff
	show(u8, p.size)
	list[0] &= 0xff
	show(u8, list[0])
}
