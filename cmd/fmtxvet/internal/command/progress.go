package command

import (
	"fmt"
	"io"
	"sync"
	"sync/atomic"
	"time"
)

// A progress keeps one line of a terminal up to date, once a run has taken long.
type progress struct {
	done, total atomic.Int64 // packages; the total is 0 while they are being loaded
	stopping    chan struct{}
	drawer      sync.WaitGroup
}

const (
	quietTime = time.Second
	frameTime = 200 * time.Millisecond
	clearLine = "\r\x1b[K"
)

func startProgress(w io.Writer, isShown bool) *progress {
	p := &progress{stopping: make(chan struct{})}
	if isShown {
		p.drawer.Go(func() { p.draw(w) })
	}
	return p
}

func (p *progress) draw(w io.Writer) {
	start := time.Now()
	for wait := quietTime; ; wait = frameTime {
		select {
		case <-time.After(wait):
			_ = write(w, clearLine+p.line(time.Since(start)))
		case <-p.stopping:
			if wait == frameTime {
				_ = write(w, clearLine)
			}
			return
		}
	}
}

func (p *progress) line(elapsed time.Duration) string {
	seconds := int(elapsed.Seconds())
	if total := p.total.Load(); total > 0 {
		return fmt.Sprintf("Checking package %d of %d (%d s)", min(p.done.Load()+1, total), total, seconds)
	}
	return fmt.Sprintf("Loading packages (%d s)", seconds)
}

// stop returns once the line is cleared.
func (p *progress) stop() {
	close(p.stopping)
	p.drawer.Wait()
}

func (p *progress) set(done, total int) {
	p.done.Store(int64(done))
	p.total.Store(int64(total))
}
