package keep

import (
	"bytes"
	"hash/maphash"
	"maps"
	"reflect"
	"runtime"
	"slices"
	"time"
	"unsafe"
)

// A watch is a variable that is not kept, and its state when the cell began.
type watch struct {
	address reflect.Value
	before  uint64
}

var (
	watched = map[string]watch{}
	seed    = maphash.MakeSeed()
)

// Watch has [Save] or [Finish] report whether a variable, or anything that it reaches, has changed since now.
func Watch[T any](name string, address *T) {
	if v := reflect.ValueOf(address); address != nil {
		watched[name] = watch{v, fingerprint(v, anchorsByAddress(program.Anchors))}
	}
}

// changed ends every watch.
func changed(anchors map[identity]string) []string {
	defer clear(watched)
	return slices.DeleteFunc(slices.Sorted(maps.Keys(watched)), func(name string) bool {
		return watched[name].before == fingerprint(watched[name].address, anchors)
	})
}

// fingerprint sums up all that a variable reaches, in a way that holds within one process.
func fingerprint(address reflect.Value, anchors map[identity]string) (sum uint64) {
	w := newWalk(anchors)
	if !w.from(address, maxRegions) {
		return 0
	}
	hash := func(r region, from, count int) uint64 {
		if r.size() == 0 {
			return 0
		}
		return maphash.Bytes(seed, memory(unsafe.Add(r.at, from), count))
	}
	// A copy has a new address each time, and the entries of a map a new order.
	copies := map[unsafe.Pointer]bool{}
	for id, p := range w.pieces {
		for _, r := range p.regions {
			copies[r.at] = p.kind != closureBlock
		}
		for i := range p.entries {
			keySize, valueSize := p.regions[0].size()/p.entries, p.regions[1].size()/p.entries
			entry := [3]uint64{uint64(uintptr(id.at)), hash(p.regions[0], i*keySize, keySize), hash(p.regions[1], i*valueSize, valueSize)}
			sum += maphash.Comparable(seed, entry)
		}
	}
	for _, r := range w.regions {
		if !copies[r.at] {
			sum += maphash.Comparable(seed, [2]uint64{uint64(r.start()), hash(r, 0, r.size())})
		}
	}
	return sum
}

// How long a goroutine gets to end: one that waits for something, and one that is at work.
const (
	graceWaiting = 50 * time.Millisecond
	graceWorking = time.Second
)

// goroutinesRemain reports whether a goroutine other than the caller's is in a cell's code.
func goroutinesRemain() bool {
	for start := time.Now(); runtime.NumGoroutine() > 1; time.Sleep(2 * time.Millisecond) {
		dump := make([]byte, 1<<20)
		var grace time.Duration
		for _, stack := range bytes.Split(dump[:runtime.Stack(dump, true)], []byte("\n\n"))[1:] {
			if head, _, _ := bytes.Cut(stack, []byte("\n")); bytes.Contains(stack, []byte("\nmain.")) {
				grace = max(grace, graceWaiting)
				if bytes.Contains(head, []byte("[runn")) {
					grace = graceWorking
				}
			}
		}
		if time.Since(start) >= grace {
			return grace > 0
		}
	}
	return false
}
