package nofixes

import (
	"github.com/fmtx/fmtx/catalog"
	"github.com/fmtx/fmtx/testdata/src/keeper"
	"github.com/fmtx/fmtx/testdata/src/logs"
)

func assumed(log keeper.Log, l *logs.Logger, p *catalog.Printer) {
	log.Debugf("%d rows", 1)      // want `^foreign-syntax: .*; write "{:d} rows"$`
	l.Prefixed("{:d} rows", "x")  // want `^arg-type: .*; change to {:s}$`
	logs.Raw(true, "%d rows", 1)  // want `^foreign-syntax`
	logs.Debugf("%d rows", 1)     // want `^foreign-syntax`
	_ = p.Format("%d of {{}}", 1) // want `^foreign-syntax: .*; write`
}
