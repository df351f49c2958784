package render

import (
	"strings"
	"sync"
	"sync/atomic"

	"github.com/fmtx/fmtx/formatcore/internal/dialect"
)

// The cache is a fixed table that is read without locks or writes, so that
// goroutines that share formats do not contend. A quick, rough hash gives each format
// a favourite slot. If that slot was taken when the format was added, the format is in
// the set of slots that its full hash gives.
const (
	cacheSets   = 2048
	cacheWays   = 4        // formats with the same hash that can stay together
	cacheBudget = 24 << 20 // bytes, as the weights overestimate them
	maxWeight   = cacheBudget / 16
)

var cache struct {
	slots [cacheSets * cacheWays]atomic.Pointer[Format]

	mu     sync.Mutex // guards changes of slots, and what follows
	weight int        // the sum of the weights of the formats in slots
	hand   int        // the next slot to evict
}

// Prepare is [Parse] for a format that is to be rendered, perhaps often. It
// remembers recent results, and each result remembers its plans.
func Prepare(d dialect.Dialect, format string) *Format {
	favourite := &cache.slots[roughHashOf(d, format)%(cacheSets*cacheWays)]
	if f := favourite.Load(); f != nil && f.dialect == d && f.parsed.Source == format {
		return f
	}
	return prepareInSet(favourite, d, format)
}

func prepareInSet(favourite *atomic.Pointer[Format], d dialect.Dialect, format string) *Format {
	hash := hashOf(d, format)
	set := cache.slots[hash%cacheSets*cacheWays:][:cacheWays]
	for i := range set {
		if f := set[i].Load(); f != nil && f.hash == hash && f.dialect == d && f.parsed.Source == format {
			return f
		}
	}
	// The clone keeps the cache from holding a large string that the format is part of.
	f := Parse(d, strings.Clone(format))
	f.hash = hash
	if weight := f.startingWeight(); weight <= maxWeight {
		f.addSteps()
		remember(favourite, set, f, weight)
	}
	return f
}

func remember(favourite *atomic.Pointer[Format], set []atomic.Pointer[Format], f *Format, weight int) {
	// A format that finds the lock taken can be remembered on its next use.
	if !cache.mu.TryLock() {
		return
	}
	defer cache.mu.Unlock()
	cache.hand = (cache.hand + 1) % len(cache.slots)
	slot := &set[cache.hand%cacheWays]
	for i := range set {
		if set[i].Load() == nil {
			slot = &set[i]
			break
		}
	}
	if favourite.Load() == nil {
		slot = favourite
	}
	evict(slot)
	slot.Store(f)
	f.weight = weight
	cache.weight += weight
	evictUntilWithinBudget()
}

// addWeight accounts for something more that f is to remember, and reports
// whether it may. A format that is not in the cache lives only as long as the
// program holds it.
func addWeight(f *Format, weight int) bool {
	if !cache.mu.TryLock() {
		return false
	}
	defer cache.mu.Unlock()
	if f.weight > 0 {
		f.weight += weight
		cache.weight += weight
		evictUntilWithinBudget()
	}
	return true
}

func evictUntilWithinBudget() {
	for cache.weight > cacheBudget {
		cache.hand = (cache.hand + 1) % len(cache.slots)
		evict(&cache.slots[cache.hand])
	}
}

func evict(slot *atomic.Pointer[Format]) {
	if old := slot.Swap(nil); old != nil {
		cache.weight -= old.weight
		old.weight = 0
	}
}

// startingWeight bounds the memory that f can come to hold, apart from its
// plans. Each byte of a spec counts for a lot, because it may later be parsed into an
// element spec or a time pattern.
func (f *Format) startingWeight() int {
	const perFormat, perField, perSpecByte = 640, 768, 384
	weight := perFormat + 2*len(f.parsed.Source) + perField*cap(f.parsed.Fields)
	for i := range f.parsed.Fields {
		field := &f.parsed.Fields[i]
		weight += perSpecByte * max(field.End-field.Start-len("{:}"), 0)
	}
	return weight
}
