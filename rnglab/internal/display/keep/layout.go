package keep

import (
	"reflect"
	"strings"
	"unsafe"
)

// A layout says what lies where in the memory of a type.
type layout struct {
	typ   reflect.Type
	size  int
	parts []part
	plain bool // its bytes are all there is to it
}

// A part is a stretch of a value's memory.
type part struct {
	kind         partKind
	offset, size int
	typ          reflect.Type
	refusal      string // what a refused part is
}

type partKind uint8

const (
	bytesPart partKind = iota
	pointerPart
	slicePart
	stringPart
	mapPart
	interfacePart
	funcPart
	arrayPart   // of elements that are not plain
	clockPart   // the numbers of a time.Time
	refusedPart // it can be kept only while it is zero
)

// layouts is used by one goroutine, as is all in this package.
var layouts = map[reflect.Type]*layout{}

func layoutOf(t reflect.Type) *layout {
	l := layouts[t]
	if l == nil {
		l = &layout{typ: t, size: int(t.Size()), plain: true}
		l.add(t, 0)
		layouts[t] = l
	}
	return l
}

var partKinds = map[reflect.Kind]partKind{
	reflect.Pointer: pointerPart, reflect.Slice: slicePart, reflect.String: stringPart,
	reflect.Map: mapPart, reflect.Interface: interfacePart, reflect.Func: funcPart,
}

func (l *layout) add(t reflect.Type, offset int) {
	p := part{kind: partKinds[t.Kind()], offset: offset, size: int(t.Size()), typ: t, refusal: refusal(t)}
	switch {
	case p.size == 0:
		return
	case p.refusal != "":
		p.kind = refusedPart
	case t.Kind() == reflect.Struct:
		l.addFields(t, offset)
		return
	case t.Kind() == reflect.Array && !layoutOf(t.Elem()).plain:
		p.kind = arrayPart
	}
	l.append(p)
}

func (l *layout) addFields(t reflect.Type, offset int) {
	isTime := t.NumField() == 3 && t.Field(0).PkgPath == "time" && t.Field(0).Name == "wall" // or a type defined from time.Time
	for i := range t.NumField() {
		field := t.Field(i)
		at := offset + int(field.Offset)
		switch {
		case isTime && field.Type.Kind() != reflect.Pointer:
		case isTime:
			l.append(part{kind: clockPart, offset: offset, size: at - offset})
			l.add(field.Type, at)
		case t.PkgPath() == "sync" && t.Name() == "Pool" && !field.IsExported(): // a pool may always drop what it holds
			l.plain = false
		case t.PkgPath() == "sync/atomic" && field.Type.Kind() == reflect.UnsafePointer:
			l.add(t.Field(0).Type.Elem(), at) // atomic.Pointer[T] begins with a [0]*T
		default:
			l.add(field.Type, at)
		}
	}
}

func (l *layout) append(p part) {
	l.plain = l.plain && p.kind == bytesPart
	if n := len(l.parts); n > 0 && p.kind == bytesPart && l.parts[n-1].kind == bytesPart && l.parts[n-1].offset+l.parts[n-1].size == p.offset {
		l.parts[n-1].size += p.size
		return
	}
	l.parts = append(l.parts, p)
}

// refusals describe the types whose meaning lies outside their memory: in the
// system, the runtime or the one process. A key is a type or a whole package.
var refusals = map[string]string{
	"os.File": "an open file", "os.Root": "an open folder", "os.Process": "a process",
	"internal/poll": "an open file or connection", "time.Timer": "a timer", "time.Ticker": "a ticker",
	"sync.Cond": "a sync.Cond", "sync.Map": "a sync.Map", "internal/abi": "a type or value of package reflect",
	"unique": "a unique.Handle", "weak": "a weak pointer", "hash/maphash": "a seed of package maphash",
	"runtime.Func": "a runtime.Func", "runtime.Cleanup": "a runtime.Cleanup", "runtime/cgo": "a handle of cgo",
}

func refusal(t reflect.Type) string {
	switch t.Kind() {
	case reflect.Chan:
		return "a channel"
	case reflect.UnsafePointer:
		return "an unsafe.Pointer"
	}
	name, _, _ := strings.Cut(t.Name(), "[")
	if what, ok := refusals[t.PkgPath()+"."+name]; ok {
		return what
	}
	return refusals[t.PkgPath()]
}

// A region is a run of values in memory. Its elements are never arrays.
type region struct {
	at    unsafe.Pointer
	elem  *layout
	count int
}

func newRegion(at unsafe.Pointer, t reflect.Type, count int) region {
	for t.Kind() == reflect.Array {
		t, count = t.Elem(), count*t.Len()
	}
	return region{at, layoutOf(t), count}
}

func (r region) size() int      { return r.elem.size * r.count }
func (r region) start() uintptr { return uintptr(r.at) }
func (r region) end() uintptr   { return r.start() + uintptr(r.size()) }

// each visits every part of every element, in order.
func (r region) each(visit func(*part, unsafe.Pointer)) {
	for i := range r.count {
		for j := range r.elem.parts {
			p := &r.elem.parts[j]
			if at := unsafe.Add(r.at, i*r.elem.size+p.offset); p.kind == arrayPart {
				newRegion(at, p.typ, 1).each(visit)
			} else {
				visit(p, at)
			}
		}
	}
}

// The memory of a slice and of an interface. TestToolchain checks them.
type (
	sliceHeader struct {
		data     unsafe.Pointer
		len, cap int
	}
	interfaceHeader struct{ table, data unsafe.Pointer }
)

// word returns the pointer that a pointer, a map or a function is.
func word(at unsafe.Pointer) *unsafe.Pointer { return (*unsafe.Pointer)(at) }
