package keep

import (
	"reflect"
	"unsafe"
)

// A piece is what is reached other than by a pointer into memory: the value in
// an interface, a map, a long string or a function.
type piece struct {
	kind    blockKind
	need    need
	regions []region       // a copy of the value; a map's keys and values; a receiver; captured variables
	types   []reflect.Type // of the value, the map or the receiver; the pointers to captured variables
	entries int            // of a map
	refusal string         // what it is, if it cannot be kept
	block   int
}

// An identity tells one thing in memory from another.
type identity struct {
	at   unsafe.Pointer
	typ  reflect.Type
	size int
}

// A regionEnd is what the slices of one array have in common.
type regionEnd struct {
	end  uintptr
	elem *layout
}

// shortString is the length up to which a string is written wherever it occurs.
const shortString = 64

// A walk finds all that some variables can reach.
type walk struct {
	anchors anchors
	regions []region
	pieces  map[identity]*piece
	byEnd   map[regionEnd]int // indexes of regions
	todo    []region
}

func newWalk(anchors anchors) *walk {
	return &walk{anchors: anchors, pieces: map[identity]*piece{}, byEnd: map[regionEnd]int{}}
}

// from adds the variable at an address, and reports false once there are more than limit regions.
func (w *walk) from(address reflect.Value, limit int) bool {
	w.add(newRegion(address.UnsafePointer(), address.Type().Elem(), 1))
	for len(w.todo) > 0 && len(w.regions) <= limit {
		r := w.todo[len(w.todo)-1]
		w.todo = w.todo[:len(w.todo)-1]
		r.each(func(p *part, at unsafe.Pointer) {
			if len(w.regions) <= limit {
				w.visit(p, at)
			}
		})
	}
	return len(w.regions) <= limit
}

// add looks only at the elements that it has not seen, so n slices of one array cost no more than the array.
func (w *walk) add(r region) {
	if r.size() == 0 {
		return
	}
	key := regionEnd{r.end(), r.elem}
	if i, seen := w.byEnd[key]; !seen {
		w.byEnd[key], w.regions = len(w.regions), append(w.regions, r)
	} else if known := w.regions[i].count; r.count > known {
		w.regions[i] = r
		r.count -= known
	} else {
		return
	}
	if !r.elem.plain {
		w.todo = append(w.todo, r)
	}
}

func (w *walk) visit(p *part, at unsafe.Pointer) {
	switch p.kind {
	case pointerPart:
		if to := *word(at); to != nil && w.anchors[to] == "" {
			w.add(newRegion(to, p.typ.Elem(), 1))
		}
	case slicePart:
		s := (*sliceHeader)(at)
		w.add(newRegion(s.data, p.typ.Elem(), s.cap))
	case stringPart, mapPart, interfacePart, funcPart:
		w.pieceAt(p, at)
	}
}

// pieceAt returns the piece that a part refers to, or nil if it is nil or a short string.
func (w *walk) pieceAt(p *part, at unsafe.Pointer) *piece {
	id := identity{at: *word(at)}
	var value reflect.Value
	switch {
	case id.at == nil, p.kind == stringPart && len(*(*string)(at)) <= shortString:
		return nil
	case p.kind == stringPart:
		id.size = len(*(*string)(at))
	case p.kind == interfacePart:
		value = reflect.NewAt(p.typ, at).Elem().Elem()
		id = identity{at: (*interfaceHeader)(at).data, typ: value.Type()}
	}
	found := w.pieces[id]
	if found != nil {
		return found
	}
	switch p.kind {
	case stringPart:
		found = &piece{kind: textBlock}
	case interfacePart:
		found = &piece{regions: []region{copyOf(value)}, types: []reflect.Type{value.Type()}}
	case mapPart:
		found = describeMap(reflect.NewAt(p.typ, at).Elem())
	default:
		found = functions.describe(p.typ, at)
	}
	w.pieces[id] = found
	for _, r := range found.regions {
		w.add(r)
	}
	return found
}

func copyOf(v reflect.Value) region {
	box := reflect.New(v.Type())
	box.Elem().Set(v)
	return newRegion(box.UnsafePointer(), v.Type(), 1)
}

func describeMap(m reflect.Value) *piece {
	t, n := m.Type(), m.Len()
	keys, values := reflect.MakeSlice(reflect.SliceOf(t.Key()), n, n), reflect.MakeSlice(reflect.SliceOf(t.Elem()), n, n)
	for i, entries := 0, m.MapRange(); i < n && entries.Next(); i++ {
		keys.Index(i).SetIterKey(entries)
		values.Index(i).SetIterValue(entries)
	}
	return &piece{kind: mapBlock, types: []reflect.Type{t}, entries: n, regions: []region{
		newRegion(keys.UnsafePointer(), t.Key(), n), newRegion(values.UnsafePointer(), t.Elem(), n),
	}}
}
