package keep

import (
	"hash/maphash"
	"reflect"
	"unsafe"
)

// watched holds, by variable, a function that reports whether it has changed.
var watched = map[string]func() bool{}

// Watch has [Save] or [Finish] report whether the variable at an address, or anything that it reaches, has changed since now.
//
//go:noinline
func Watch(name string, address any) {
	if v := reflect.ValueOf(address); !v.IsNil() {
		seed, anchors := maphash.MakeSeed(), anchorsByAddress(program.Anchors)
		before := fingerprint(v, anchors, seed)
		watched[name] = func() bool { return fingerprint(v, anchors, seed) != before }
	}
}

// changed ends every watch.
func changed() (names []string) {
	for name, hasChanged := range watched {
		if hasChanged() {
			names = append(names, name)
		}
	}
	clear(watched)
	return names
}

// fingerprint sums up all that a variable reaches, in a way that holds within one process.
func fingerprint(address reflect.Value, anchors anchors, seed maphash.Seed) (sum uint64) {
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
