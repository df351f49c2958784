// Package flagged is checked with -unchecked, -disable and -funcs.
package flagged // want `^unchecked: build constraints leave out left_plan9.go;`

import (
	"fmt"
	"log"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/testdata/src/logs"
)

func unchecked(format string, d fmtx.Dialect, t *fmtx.Template, list []any, v any, err error, named fmtx.NamedArg) {
	fmtx.Format(format, 1)         // want `^unchecked: fmtx.Format has a format that is not constant`
	fmtx.Compile(format)           // want `^unchecked: .* not constant`
	d.Format("{}", 1)              // want `^unchecked: .* dialect`
	t.Format(1)                    // want `^unchecked: .* template`
	fmtx.Format("{}", list[1:]...) // want `^unchecked: .* slice`
	fmtx.Format("{:d}", v)         // want `^unchecked: .* field {:d} depends on the dynamic type`
	fmtx.Format("{::d}", list)     // want `^unchecked`
	fmtx.Format("{:{}}", 1, v)     // want `^unchecked`
	fmtx.Format("{a}", named)      // want `^unchecked: .* names an argument`
	fmtx.Format("{:d}", v)         //fmtx:ignore unchecked is always a count
	fmtx.Format("{} {:v} {:>9s} {}", v, v, err, list)
	fmtx.MustCompile("{:d}")
}

func wrapper(format string, args ...any) { fmtx.Printf(format, args...) }

func disabled() {
	fmtx.Format("{:>}", 1, 2)
	fmtx.Format("{:d}", "x") // want `^arg-type`
}

func declared(l *log.Logger, opaque logs.Opaque, hooks logs.Hooks, sink logs.Sink) {
	log.Printf("{:d}", "x")    // want `^foreign-syntax: .* left over$`
	l.Printf("%d", 1.5)        // want `^arg-type`
	opaque.Logf("{:d}", "x")   // want `^arg-type: .*; this rests on -funcs, which declares that logs.Opaque.Logf reads Brace; .* write -funcs=logs.Opaque.Logf=printf$`
	hooks.Other("{0:u8}", 300) // want `^arg-value`
	log.Panicf("%d", 1)
	sink.Other("{:d}", "x") // want `^unchecked: .* declare Other with //fmtx:format brace$`
	sink.Other("%d", "x")   // want `^arg-type: .* rests on usage`
}

func noticef(format string, args ...any) { log.Printf("notice: "+format, args...) } // want `^wrong-dialect: -funcs declares that noticef reads Brace, .* write -funcs=noticef=printf`

func contradicted() {
	noticef("%d left", 1)
	noticef("%d left", "x") // want `^arg-type`
}

type Store interface {
	Find(query string, args ...any) error
}

type Embedding interface{ logs.Opaque }

func listed(s Store, e Embedding, name string) {
	s.Find("name = $1", name)
	s.Find("%s is set", name)               // want `^unchecked: s.Find gets package fmt's verbs, as in 2 calls of Find in this package, but following stops at Store.Find: no implementation that formats is in sight; if it reads them unchanged, declare Find with //fmtx:format printf$`
	s.Find("%s is empty", name)             // want `^unchecked: .* 2 calls`
	fmtx.Format(fmt.Sprintf("{:%v}", s), 1) // want `^unchecked: fmtx.Format has a format that is not constant$`
	e.Logf("{:d}", "x")                     // want `^arg-type: .* rests on -funcs`
}
