package keep

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"reflect"
	"slices"
	"strconv"
)

// The limits on what one variable can reach, and on the pointers of one cell's variables together.
const (
	maxBytes   = 1 << 30
	maxRegions = 2_000_000
)

// A root is a variable on its way to a file.
type root struct {
	name    string
	address reflect.Value
	needs   []int
	group   *root // another that it shares memory with, or itself
}

func (r *root) leader() *root {
	for r.group != r {
		r = r.group
	}
	return r
}

// A saver sorts variables into files.
type saver struct {
	*graph
	refers [][]int32 // by block: the blocks that it refers to, and the complements of its needs
	owner  []*root   // by block: a variable that reaches it
	seen   []*root   // by block: the latest to reach it
}

// save writes the variables at some addresses to files whose paths start with a prefix.
func save(addresses map[string]reflect.Value, anchors anchors, prefix string) (values []Value, lost []Loss) {
	names := slices.Sorted(maps.Keys(addresses))
	w := newWalk(anchors)
	for i := 0; i < len(names); i++ {
		if !w.from(addresses[names[i]], maxRegions) {
			lost = append(lost, Loss{names[i], TooLarge, strconv.Itoa(maxRegions/1e6) + " million separate objects"})
			names, w, i = slices.Delete(names, i, i+1), newWalk(anchors), -1
		}
	}
	s := &saver{graph: newGraph(w)}
	s.refers, s.owner, s.seen = make([][]int32, len(s.blocks)), make([]*root, len(s.blocks)), make([]*root, len(s.blocks))
	var roots []*root
	for _, name := range names {
		r := &root{name: name, address: addresses[name]}
		if loss := s.claim(r); loss.Cause != 0 {
			lost = append(lost, loss)
		} else {
			roots = append(roots, r)
		}
	}
	blocks := map[*root][]int{}
	for i, r := range s.owner {
		if r != nil {
			blocks[r.leader()] = append(blocks[r.leader()], i)
		}
	}
	for i, leader := range roots {
		if leader.leader() != leader {
			continue
		}
		group := slices.DeleteFunc(slices.Clone(roots), func(r *root) bool { return r.leader() != leader })
		path := prefix + "." + strconv.Itoa(i)
		err := s.write(path, group, blocks[leader])
		if err != nil {
			_ = os.Remove(path) // to leave room for the others
		}
		for _, r := range group {
			if err != nil {
				lost = append(lost, Loss{r.name, Storage, err.Error()})
			} else {
				values = append(values, Value{r.name, path, s.outsideNeeds(r)})
			}
		}
	}
	return values, lost
}

// claim finds the blocks and needs of a variable, and joins it to those that share a block with it.
func (s *saver) claim(r *root) (loss Loss) {
	defer func() {
		if problem := recover(); problem != nil {
			loss = Loss{r.name, Storage, fmt.Sprint(problem)}
		}
	}()
	var reached []int
	var refers []int32
	needs := map[int]bool{s.typeNeed(r.address.Type(), nil): true}
	scout := &blockWriter{&encoder{bufio.NewWriter(io.Discard)}, s.graph,
		func(block int) int { refers = append(refers, int32(block)); return 0 },
		func(need int) int { refers = append(refers, ^int32(need)); return 0 },
	}
	follow := func(list []int32) {
		for _, to := range list {
			if to < 0 {
				needs[int(^to)] = true
			} else if s.seen[to] != r {
				s.seen[to], reached = r, append(reached, int(to))
			}
		}
	}
	scout.pointer(r.address.UnsafePointer(), int(r.address.Type().Elem().Size()))
	follow(refers)
	for i, size := 0, 0; i < len(reached); i++ {
		index := reached[i]
		b := &s.blocks[index]
		if size += b.size(); size > maxBytes {
			return Loss{r.name, TooLarge, strconv.Itoa(maxBytes>>30) + " GB"}
		}
		if s.refers[index] == nil && b.refusal == "" {
			refers = refers[:0]
			if scout.head(b); b.kind == memoryBlock {
				scout.body(b)
			}
			s.refers[index] = slices.Clone(slices.Compact(refers))
		}
		if b.refusal != "" {
			return Loss{r.name, Holds, b.refusal}
		}
		follow(s.refers[index])
	}
	r.group, r.needs = r, slices.Sorted(maps.Keys(needs))
	for _, index := range reached {
		if other := s.owner[index]; other != nil {
			other.leader().group = r
		}
		s.owner[index] = r
	}
	return Loss{}
}

// commonTypes are in an interface in every program that has this package.
var commonTypes = []reflect.Type{
	reflect.TypeOf(errors.ErrUnsupported), reflect.TypeOf(fmt.Errorf("%w", errors.ErrUnsupported)), reflect.TypeOf(os.Stdout),
}

// outsideNeeds leaves out what every program has, and what comes with the variable's type or another need.
func (s *saver) outsideNeeds(r *root) []Need {
	implied, dynamic := map[reflect.Type]bool{}, map[int]bool{}
	within(r.address.Type(), implied, nil)
	for key, i := range s.needIndex {
		if key.within != nil && slices.Contains(r.needs, i) {
			// The linker keeps the methods only of a type that it sees go into an interface.
			dynamic[i] = !slices.Contains(commonTypes, key.typ)
			within(key.typ, implied, nil)
		}
	}
	var needs []Need
	for _, i := range r.needs {
		n := s.needs[i].Need
		if (dynamic[i] || !implied[s.needTypes[i]]) && commonAnchor(n.Name) == nil && !slices.Contains(needs, n) {
			needs = append(needs, n)
		}
	}
	return needs
}

// write writes a file: the needs, the heads of the blocks, the variables, and the blocks' contents.
func (s *saver) write(path string, roots []*root, blocks []int) (err error) {
	defer func() {
		if problem := recover(); problem != nil {
			err = fmt.Errorf("%v", problem)
		}
	}()
	var needs []int
	for _, r := range roots {
		needs = append(needs, r.needs...)
	}
	slices.Sort(needs)
	needs = slices.Compact(needs)
	numberIn := func(list []int) func(int) int {
		return func(index int) int {
			number, found := slices.BinarySearch(list, index)
			if !found {
				panic("it changed while it was being written")
			}
			return number
		}
	}
	return writeFile(path, func(e *encoder) {
		w := &blockWriter{e, s.graph, numberIn(blocks), numberIn(needs)}
		writeList(e, needs, func(i int) {
			n := s.needs[i]
			e.need(n.Need)
			writeList(e, []string{n.short, n.shape, n.within}, e.text)
		})
		writeList(e, blocks, func(i int) { w.head(&s.blocks[i]) })
		writeList(e, roots, func(r *root) {
			e.text(r.name)
			writeList(e, r.needs, func(i int) { e.number(w.needNumber(i)) })
			e.number(w.needNumber(s.typeNeed(r.address.Type(), nil)))
			w.pointer(r.address.UnsafePointer(), int(r.address.Type().Elem().Size()))
		})
		var body bytes.Buffer // its length goes first, so that a reader without its type can pass over it
		inner := &blockWriter{&encoder{&body}, s.graph, w.blockNumber, w.needNumber}
		for _, i := range blocks {
			switch b := &s.blocks[i]; b.kind {
			case plainBlock, textBlock:
				e.bytes(memory(b.at, b.size()))
			case memoryBlock:
				body.Reset()
				inner.body(b)
				e.number(body.Len())
				e.bytes(body.Bytes())
			}
		}
	})
}
