package coursework

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"

	"simlab/rnglab/internal/notebook/runner"
)

// each calls work for 0 to n − 1, a few at a time, so that memory does not grow
// with n. The first error ends it, and is returned.
func each(ctx context.Context, n int, work func(ctx context.Context, i int) error) error {
	const most = 8
	working, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	var group sync.WaitGroup
	var next atomic.Int64
	for range min(runtime.GOMAXPROCS(0), most) {
		group.Go(func() {
			for i := int(next.Add(1)) - 1; i < n && working.Err() == nil; i = int(next.Add(1)) - 1 {
				if err := work(working, i); err != nil {
					stop(err)
				}
			}
		})
	}
	group.Wait()
	if ctx.Err() != nil {
		return runner.ErrInterrupted
	}
	return context.Cause(working)
}

// A counter shows progress in lines such as "[3/80] ...".
type counter struct {
	mu          sync.Mutex
	done, total int
	progress    *runner.Progress
}

func (c *counter) tick(text string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.done++
	c.progress.Printf("[%d/%d] %s", c.done, c.total, text)
}
