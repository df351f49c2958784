package formatcore

import (
	"hash/maphash"
	"strings"
	"sync"
	"sync/atomic"
)

// The cache is a fixed table that is read without locks or writes, so that
// goroutines that share formats do not contend.
const (
	cacheSets   = 2048
	cacheWays   = 4        // formats with the same hash that can stay together
	cacheBudget = 24 << 20 // bytes, as weight overestimates them
	maxWeight   = cacheBudget / 16
)

var cache = struct {
	seed  maphash.Seed
	slots [cacheSets * cacheWays]atomic.Pointer[Format]

	mu     sync.Mutex // guards changes of slots, and what follows
	weight int
	hand   int // the next slot to evict
}{seed: maphash.MakeSeed()}

// Parse returns the format taken apart. It never fails, since even a malformed
// format has a rendering; see [Format.Err]. Recent results are remembered.
func Parse(d Dialect, format string) *Format {
	hash := maphash.String(cache.seed, format) + uint64(d)
	set := cache.slots[hash%cacheSets*cacheWays:][:cacheWays]
	for i := range set {
		if f := set[i].Load(); f != nil && f.hash == hash && f.source == format {
			return f
		}
	}
	// The clone keeps the cache from holding a large string that the format is part of.
	f := parse(d, strings.Clone(format))
	f.hash = hash
	remember(set, f)
	return f
}

func remember(set []atomic.Pointer[Format], f *Format) {
	weight := f.weight()
	// A format that finds the lock taken can be remembered on its next use.
	if weight > maxWeight || !cache.mu.TryLock() {
		return
	}
	defer cache.mu.Unlock()
	cache.hand++
	slot := &set[cache.hand%cacheWays]
	for i := range set {
		if set[i].Load() == nil {
			slot = &set[i]
			break
		}
	}
	evict(slot)
	for ; cache.weight+weight > cacheBudget; cache.hand++ {
		cache.hand %= len(cache.slots)
		evict(&cache.slots[cache.hand])
	}
	cache.hand %= len(cache.slots)
	slot.Store(f)
	cache.weight += weight
}

func evict(slot *atomic.Pointer[Format]) {
	if old := slot.Swap(nil); old != nil {
		cache.weight -= old.weight()
	}
}

// weight bounds the memory that f can come to hold. A byte of a spec is heavy
// because it may later be parsed into an element spec or a time pattern.
func (f *Format) weight() int {
	const perFormat, perField, perSpecByte = 256, 512, 384
	weight := perFormat + 2*len(f.source) + perField*cap(f.fields)
	for i := range f.fields {
		weight += perSpecByte * max(f.fields[i].End-f.fields[i].Start-len("{:}"), 0)
	}
	return weight
}
