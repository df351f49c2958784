package render

import (
	"reflect"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/fmtx/fmtx/formatcore/internal/dialect"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/localedata"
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
		{3000, "{:::::d}", []any{[]any{[]any{[]any{1}}}}},
		{300, "{:::::::::d}", [][][][][][][][]int{{{{{{{{1}}}}}}}}},
		{1000, strings.Repeat("text ", 20_000), 1},
	} {
		if size := retained(func() {
			for i := range c.count {
				_, _ = Prepare(dialect.Brace, strconv.Itoa(i)+c.format).Text([]any{c.arg}, localedata.Locale{})
			}
		}); size > 32e6 {
			t.Errorf("%d formats like %.20q leave %d bytes", c.count, c.format, size)
		}
	}
}

func TestNothingHugeIsKept(t *testing.T) {
	if size := retained(func() {
		huge := "{:,}" + strings.Repeat("x", 16<<20)
		_, _ = Prepare(dialect.Brace, huge[:4]).Text([]any{1}, localedata.Locale{})
		_, _ = Prepare(dialect.Brace, "{:?}").Text([]any{huge}, localedata.Locale{})
		_, _ = Prepare(dialect.Brace, "{:{}}").Text([]any{1, huge[:1]}, localedata.Locale{})
	}); size > 1<<20 {
		t.Errorf("%d bytes are kept", size)
	}
}

func TestSimilarFormatsStayCached(t *testing.T) {
	retained(func() {})
	formats := make([]*Format, 1000)
	for i := range formats {
		formats[i] = Prepare(dialect.Brace, "a long and equal start, "+strconv.Itoa(i)+", and a long and equal end {}")
	}
	evicted := 0
	for _, f := range formats {
		if Prepare(dialect.Brace, f.parsed.Source) != f {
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
				if got, err := Prepare(dialect.Brace, prefix+"{::02} {:%S}").Text([]any{[]int8{1}, time.Second}, localedata.Locale{}); got != prefix+"[01] 01" {
					t.Errorf("got %q, %v", got, err)
				}
			}
		})
	}
	group.Wait()
}

// typesOfManyShapes returns values of count types that no two plans could share.
func typesOfManyShapes(count int) []any {
	values := make([]any, count)
	t := reflect.TypeFor[int]()
	for i := range values {
		t = reflect.SliceOf(t)
		values[i] = reflect.Zero(t).Interface()
	}
	return values
}

func TestPlansAreBounded(t *testing.T) {
	values := typesOfManyShapes(100)
	if size := retained(func() {
		for i := range 2000 {
			f := Prepare(dialect.Brace, strconv.Itoa(i)+"{:n}")
			for _, v := range values {
				if got, report := f.Text([]any{v}, localedata.Locale{}); got != strconv.Itoa(i) {
					t.Fatalf("got %q, %v", got, report)
				}
			}
		}
	}); size > 32e6 {
		t.Errorf("the plans take %d bytes", size)
	}
}

func TestPlansAreRemembered(t *testing.T) {
	s := Prepare(dialect.Brace, "{:>9}").steps[0].site
	for _, v := range append(typesOfManyShapes(20), "a", 1, 1.5, nil, true) {
		described := value.Of(v).Type
		if first, second := s.bindingFor(described), s.bindingFor(described); first != second {
			t.Errorf("a %T was bound twice", v)
		}
	}
}
