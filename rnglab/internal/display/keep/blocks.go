package keep

import (
	"cmp"
	"reflect"
	"slices"
	"sort"
	"unsafe"
)

// A block is what a file has one record for.
type block struct {
	kind    blockKind
	region         // of memory, or of a string's bytes
	piece   *piece // of a map or a function
	refusal string // what it holds that cannot be kept
}

type blockKind uint8

const (
	noBlock     blockKind = iota // the piece of an interface, whose copy is a block of memory
	plainBlock                   // memory without pointers, written as it is
	memoryBlock                  // other memory
	textBlock
	mapBlock
	functionBlock
	methodBlock // a method bound to a receiver
	closureBlock
)

// A need is a [Need] with what it takes to find it again.
type need struct {
	Need
	short, shape string // of a type
	within       string // the short name of the interface that holds it, or ""
}

// A graph is a walk's findings as blocks. Regions that overlap are one block,
// so that whatever pointed into the same memory does so again.
type graph struct {
	*walk
	blocks []block // those of memory first, by address
	memory int     // how many those are

	needs     []need
	needTypes []reflect.Type // by need; nil if it is no type
	needIndex map[needKey]int
}

type needKey struct {
	Need
	typ, within reflect.Type
}

func newGraph(w *walk) *graph {
	g := &graph{walk: w, needIndex: map[needKey]int{}}
	w.byEnd = nil
	slices.SortFunc(w.regions, func(a, b region) int {
		if a.at != b.at {
			return cmp.Compare(a.start(), b.start())
		}
		return cmp.Or(b.size()-a.size(), len(b.elem.parts)-len(a.elem.parts))
	})
	for _, r := range w.regions {
		if n := len(g.blocks); n > 0 && r.start() < g.blocks[n-1].end() {
			g.blocks[n-1].include(r)
		} else if r.elem.plain {
			g.blocks = append(g.blocks, block{kind: plainBlock, region: r})
		} else {
			g.blocks = append(g.blocks, block{kind: memoryBlock, region: r})
		}
	}
	g.memory, w.regions = len(g.blocks), nil
	for id, p := range w.pieces {
		if p.kind != noBlock || p.refusal != "" {
			p.block = len(g.blocks)
			text := newRegion(id.at, reflect.TypeFor[byte](), id.size)
			g.blocks = append(g.blocks, block{kind: p.kind, region: text, piece: p, refusal: p.refusal})
		}
	}
	return g
}

// include adds a region that starts within the block. In safe Go it is either
// a part of the block or a further stretch of the same array.
func (b *block) include(r region) {
	switch {
	case b.elem.plain && !r.elem.plain:
	case r.end() <= b.end():
		return
	case b.elem.plain && r.elem.plain:
		b.region = newRegion(b.at, reflect.TypeFor[byte](), int(r.end()-b.start()))
		return
	case r.elem.size == b.elem.size && len(r.elem.parts) == len(b.elem.parts) && int(r.start()-b.start())%b.elem.size == 0:
		b.count = int(r.end()-b.start()) / b.elem.size
		return
	}
	b.refusal = "memory that package unsafe has given two types"
}

// locate returns the block of memory that holds an address, and the offset in it.
func (g *graph) locate(at unsafe.Pointer) (index, offset int) {
	index = sort.Search(g.memory, func(i int) bool { return g.blocks[i].start() > uintptr(at) }) - 1
	if index < 0 || uintptr(at) >= g.blocks[index].end() {
		panic("it changed while it was being written")
	}
	return index, int(uintptr(at) - g.blocks[index].start())
}

func (g *graph) typeNeed(t, within reflect.Type) int {
	return g.need(needKey{typ: t, within: within})
}

func (g *graph) need(key needKey) int {
	if i, ok := g.needIndex[key]; ok {
		return i
	}
	n := need{Need: key.Need}
	if t := key.typ; t != nil {
		n = need{Need: Need{NeedType, typeName(t)}, short: t.String(), shape: shapeOf(t)}
	}
	if key.within != nil && key.within.PkgPath() == "main" { // only a cell's interface can gain a method
		n.within = key.within.String()
	}
	g.needIndex[key] = len(g.needs)
	g.needs, g.needTypes = append(g.needs, n), append(g.needTypes, key.typ)
	return len(g.needs) - 1
}
