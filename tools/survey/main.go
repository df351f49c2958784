// Survey compares go vet, staticcheck and fmtxvet on real modules. It prints a
// Markdown table of the lines that each tool reports, and of the share of
// printf calls in which go vet and fmtxvet notice a planted mistake:
//
//	go run ./tools/survey [-v] [-staticcheck=false] [module@version...]
//
// The modules are downloaded and analyzed, but never run.
package main

import (
	"flag"
	"log"
	"os"
)

var defaultModules = []string{
	"github.com/btcsuite/btcd@v0.24.2",
	"github.com/cockroachdb/pebble@v1.1.5",
	"github.com/couchbase/gocbcore/v10@v10.8.1",
	"github.com/dgraph-io/badger/v4@v4.9.6",
	"github.com/git-lfs/git-lfs/v3@v3.8.1",
	"github.com/go-mysql-org/go-mysql@v1.16.1-0.20260731133054-6f853f178dc3",
	"github.com/gocql/gocql@v1.7.0",
	"github.com/nats-io/nats-server/v2@v2.11.6",
	"github.com/nsqio/nsq@v1.3.0",
	"github.com/panjf2000/gnet/v2@v2.9.7",
	"github.com/segmentio/kafka-go@v0.4.51",
	"gorm.io/gorm@v1.31.2",
	"xorm.io/xorm@v1.4.3",
}

func main() {
	log.SetFlags(0)
	verbose := flag.Bool("v", false, "list each finding, and the time of each step, on standard error")
	withStaticcheck := flag.Bool("staticcheck", true, "run staticcheck too, which has to compile each module")
	flag.Parse()
	modules := flag.Args()
	if len(modules) == 0 {
		modules = defaultModules
	}
	t := table{withStaticcheck: *withStaticcheck}
	t.printHeader()
	failed := false
	for _, module := range modules {
		r, err := survey(module, *withStaticcheck, *verbose)
		if err != nil {
			// A run is long, so one module must not cost the rows of the others.
			log.Printf("%s: %v", module, err)
			failed = true
			continue
		}
		t.add(module, r)
	}
	t.printTotal()
	if failed {
		os.Exit(1)
	}
}
