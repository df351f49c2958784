package formatcore

import (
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

var cache struct {
	slots [cacheSets * cacheWays]atomic.Pointer[Format]

	mu     sync.Mutex // guards changes of slots, and what follows
	weight int
	hand   int // the next slot to evict
}

// Prepare is [Parse] for a format that is to be rendered, perhaps often. It
// remembers recent results, and adds shortcuts for common fields.
func Prepare(d Dialect, format string) *Format {
	hash := hashOf(d, format)
	set := cache.slots[hash%cacheSets*cacheWays:][:cacheWays]
	for i := range set {
		if f := set[i].Load(); f != nil && f.hash == hash && f.dialect == d && f.source == format {
			return f
		}
	}
	// The clone keeps the cache from holding a large string that the format is part of.
	f := Parse(d, strings.Clone(format))
	f.hash = hash
	if weight := f.weight(); weight <= maxWeight {
		f.addSteps()
		remember(set, f, weight)
	}
	return f
}

func remember(set []atomic.Pointer[Format], f *Format, weight int) {
	// A format that finds the lock taken can be remembered on its next use.
	if !cache.mu.TryLock() {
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
	const perFormat, perField, perSpecByte = 640, 768, 384
	weight := perFormat + 2*len(f.source) + perField*cap(f.fields)
	for i := range f.fields {
		weight += perSpecByte * max(f.fields[i].End-f.fields[i].Start-len("{:}"), 0)
	}
	return weight
}
