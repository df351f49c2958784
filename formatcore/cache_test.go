package formatcore

import (
	"runtime"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"
)

// retained returns how much more memory is alive after work than before.
func retained(work func()) int {
	alive := func() int {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int(stats.HeapAlloc)
	}
	for i := range cache.slots {
		evict(&cache.slots[i])
	}
	before := alive()
	work()
	return alive() - before
}

func TestCacheIsBounded(t *testing.T) {
	for _, c := range []struct {
		count  int
		format string
		arg    any
	}{
		{1_000_000, "{}", 1},
		{3000, strings.Repeat("{0}", 100), 1},
		{3000, strings.Repeat("}.", 100), 1},
		{1000, "{:" + strings.Repeat("%c", 200) + "}", time.Time{}},
		{1000, strings.Repeat("text ", 20_000), 1},
	} {
		if size := retained(func() {
			for i := range c.count {
				_, _ = Prepare(Brace, strconv.Itoa(i)+c.format).Text([]any{c.arg}, Locale{})
			}
		}); size > 32e6 {
			t.Errorf("%d formats like %.20q leave %d bytes", c.count, c.format, size)
		}
	}
}

func TestNothingHugeIsKept(t *testing.T) {
	if size := retained(func() {
		huge := "{:,}" + strings.Repeat("x", 16<<20)
		_, _ = Prepare(Brace, huge[:4]).Text([]any{1}, Locale{})
		_, _ = Prepare(Brace, "{:?}").Text([]any{huge}, Locale{})
		_, _ = Prepare(Brace, "{:{}}").Text([]any{1, huge[:1]}, Locale{})
	}); size > 1<<20 {
		t.Errorf("%d bytes are kept", size)
	}
}

func TestSimilarFormatsStayCached(t *testing.T) {
	retained(func() {})
	formats := make([]*Format, 1000)
	for i := range formats {
		formats[i] = Prepare(Brace, "a long and equal start, "+strconv.Itoa(i)+", and a long and equal end {}")
	}
	evicted := 0
	for _, f := range formats {
		if Prepare(Brace, f.source) != f {
			evicted++
		}
	}
	if evicted > len(formats)/100 {
		t.Errorf("%d of %d formats evicted one another", evicted, len(formats))
	}
}

func TestConcurrentUse(t *testing.T) {
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			for i := range 5000 {
				prefix := strconv.Itoa(i)
				if got, err := Prepare(Brace, prefix+"{::02} {:%S}").Text([]any{[]int8{1}, time.Second}, Locale{}); got != prefix+"[01] 01" {
					t.Errorf("got %q, %v", got, err)
				}
			}
		})
	}
	group.Wait()
}
