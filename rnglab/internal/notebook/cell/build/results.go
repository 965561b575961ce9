package build

import (
	"context"
	"errors"
	"os"
	"slices"
	"sync"
)

// keepExecutables is how many executables stay on disk after they have run, for cells that are run again.
const keepExecutables = 8

// results are the builds that are done or under way, by program.
type results struct {
	mu    sync.Mutex
	byKey map[string]*result
	used  []string // executables, the latest last
}

type result struct {
	done       chan struct{}
	executable Executable
	err        error
}

func (r *result) finish(executable Executable, err error) {
	r.executable, r.err = executable, err
	close(r.done)
}

// get calls build unless a result is at hand or on its way. A refusal is passed
// to one more caller and then dropped: it may be the machine's fault, such as a full disk.
func (r *results) get(ctx context.Context, key string, build func() (Executable, error)) (Executable, error) {
	for {
		res, fresh := r.claim(key)
		if fresh {
			res.finish(build())
			return res.executable, res.err
		}
		select {
		case <-res.done:
		case <-ctx.Done():
			return Executable{}, ctx.Err()
		}
		if res.err == nil && (res.executable.Path == "" || exists(res.executable.Path)) {
			return res.executable, nil
		}
		r.drop(key, res)
		if _, refused := errors.AsType[*Failure](res.err); refused && res.executable.Path == "" {
			return Executable{}, res.err
		}
	}
}

func (r *results) claim(key string) (res *result, fresh bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.byKey == nil {
		r.byKey = map[string]*result{}
	}
	if fresh = r.byKey[key] == nil; fresh {
		r.byKey[key] = &result{done: make(chan struct{})}
	}
	return r.byKey[key], fresh
}

func (r *results) drop(key string, res *result) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.byKey[key] == res {
		delete(r.byKey, key)
	}
}

// Used notes that an executable has run, and removes the one that ran longest ago.
func (b *Builder) Used(executable Executable) {
	r := &b.results
	r.mu.Lock()
	defer r.mu.Unlock()
	r.used = append(slices.DeleteFunc(r.used, func(old string) bool { return old == executable.Path }), executable.Path)
	if len(r.used) > keepExecutables {
		_ = os.Remove(r.used[0]) // the session's folder goes in the end
		r.used = r.used[1:]
	}
}
