package cli

import (
	"math"
	"os"
	"runtime/debug"
	"runtime/metrics"
	"strconv"
	"strings"
	"time"
)

// softLimit is the memory past which collections become frequent.
const softLimit = 900 << 20

// PaceCollections sets the garbage collector for a tool that works a package at a time, unless GOGC and GOMEMLIMIT do.
// Nearly all that a package allocates lives until it is done, so frequent collections cost time and free little.
func PaceCollections() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(400)
	}
	if os.Getenv("GOMEMLIMIT") == "" {
		go keepLimitAboveNeed()
	}
}

// keepLimitAboveNeed raises the limit while more is in use, since the collector would then run without a pause.
func keepLimitAboveNeed() {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	limit := int64(0)
	for range time.Tick(50 * time.Millisecond) {
		if limit == 0 { // A short run under go vet never gets here.
			limit = min(softLimit, limitOfContainer()/4*3)
		}
		metrics.Read(live)
		debug.SetMemoryLimit(max(limit, int64(live[0].Value.Uint64())/3*4))
	}
}

// limitOfContainer reads that of version 2 or 1 of Linux's control groups.
func limitOfContainer() int64 {
	for _, path := range []string{"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"} {
		text, _ := os.ReadFile(path)
		if limit, err := strconv.ParseInt(strings.TrimSpace(string(text)), 10, 64); err == nil && limit > 0 {
			return limit
		}
	}
	return math.MaxInt64
}
