package main

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"strconv"
	"strings"
	"time"
)

// values is one set of arguments for the call mix. They have their own types,
// so both sides pay for boxing them, as a real caller does.
type values struct {
	name, path, host string
	small, count     int // small needs no allocation to be boxed
	offset           int64
	sequence         uint64
	enabled          bool
	err              error
	anything         any
	line             []byte
	names            []string
	numbers          []int
	page             pageID
	subject          subject
	role             role
	peer             *peer
	position         position
	stringer         fmt.Stringer
	elapsed          time.Duration
	limits           limits
	counts           map[string]int
}

// These types have no methods.
type (
	pageID  uint64
	subject string
	limits  struct {
		Name     string
		MaxBytes int
		Strict   bool
	}
)

// The types below have cheap String methods, so that a measure shows the
// formatting and not the method.

type role uint8

func (r role) String() string { return [...]string{"follower", "candidate", "leader"}[r] }

type peer struct{ address string }

func (p *peer) String() string { return p.address }

type position struct{ line, column int }

func (p position) String() string { return strconv.Itoa(p.line) + ":" + strconv.Itoa(p.column) }

// allValues vary from call to call, so that no branch is always predicted. The
// fields of an interface type vary in their dynamic type too.
var allValues = func() (all [1024]values) {
	r := rand.New(rand.NewPCG(3, 4))
	words := strings.Fields("orders billing eu-west inventory metrics audit_log sessions jobs")
	word := func() string { return words[r.IntN(len(words))] }
	for i := range all {
		v := &all[i]
		*v = values{
			name: word(), path: "/var/lib/" + word() + ".db", host: word() + ".example:4222",
			small: r.IntN(100), count: r.IntN(100_000), offset: r.Int64N(1e9), sequence: r.Uint64N(1e7),
			enabled:  r.IntN(2) == 0,
			line:     []byte("PUB " + word() + " 12"),
			names:    []string{word(), word(), word()},
			numbers:  []int{r.IntN(10), r.IntN(1000), r.IntN(1000), r.IntN(100_000)},
			page:     pageID(r.IntN(1_000_000)),
			subject:  subject(word() + "." + word()),
			role:     role(r.IntN(3)),
			peer:     &peer{word() + ".example:6222"},
			position: position{1 + r.IntN(99), 1 + r.IntN(80)},
			elapsed:  time.Duration(r.IntN(10_000)) * time.Millisecond,
			limits:   limits{word(), r.IntN(1_000_000), r.IntN(2) == 0},
			counts:   map[string]int{"sent": r.IntN(1000), "lost": r.IntN(10), word(): r.IntN(1000)},
		}
		v.err = oneOf[error](r,
			errors.New("no responders for "+word()),
			fs.ErrNotExist,
			fmt.Errorf("load %s: %w", word(), fs.ErrClosed),
			&fs.PathError{Op: "open", Path: v.path, Err: fs.ErrPermission})
		v.anything = oneOf[any](r, v.name, v.count, v.offset, v.enabled)
		v.stringer = oneOf[fmt.Stringer](r, v.role, v.peer, v.position)
	}
	return all
}()

func oneOf[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func nthValues(i int) *values { return &allValues[i%len(allValues)] }
