package keep

import (
	"reflect"
	"slices"
	"unsafe"
)

// A loader reads one file. A block whose type or code is missing stays nil, as
// does each pointer to it. No variable that reaches such a block is returned.
type loader struct {
	*decoder
	needs  []found
	blocks []loaded
	// The steps that copy a value wait until it is whole.
	interfaces, receivers, entries []func()
}

// A loaded is a block in this program.
type loaded struct {
	kind   blockKind
	at     unsafe.Pointer // the memory, the map or the function
	count  int            // of bytes, elements or entries
	need   *found
	types  []*found
	places []place
}

// A place is a pointer as it was read.
type place struct{ code, offset int }

// nothing is what a pointer to no bytes points at.
var nothing uint64

// load returns the addresses of the named variables of a file, and those that are lost.
func load(path string, names []string, p Program) (addresses map[string]reflect.Value, lost []Loss) {
	addresses = map[string]reflect.Value{}
	err := readFile(path, func(d *decoder) {
		l := &loader{decoder: d}
		l.needs = readList(d, func() found {
			n, more := d.need(), readList(d, d.text)
			return find(p, need{n, more[0], more[1], more[2]})
		})
		l.blocks = make([]loaded, d.number())
		for i := range l.blocks {
			l.readHead(&l.blocks[i])
		}
		for i := range l.blocks {
			if l.blocks[i].kind >= functionBlock && functions.remake != nil {
				functions.remake(l, &l.blocks[i])
			}
		}
		for range d.number() {
			name, needs, own, at := d.text(), readList(d, l.readNeed), l.readNeed(), l.address(l.readPlace())
			needs = slices.Insert(needs, 0, own)
			switch i := slices.IndexFunc(needs, (*found).isMissing); {
			case !slices.Contains(names, name):
			case i >= 0:
				lost = append(lost, Loss{name, needs[i].loss.Cause, needs[i].loss.Detail})
			default:
				addresses[name] = reflect.NewAt(own.typ.Elem(), at)
			}
		}
		for i := range l.blocks {
			l.fill(&l.blocks[i])
		}
		for _, step := range slices.Concat(l.interfaces, l.receivers, l.entries) {
			step()
		}
	})
	if err != nil {
		addresses, lost = nil, nil
		for _, name := range names {
			lost = append(lost, Loss{name, Storage, err.Error()})
		}
	}
	return addresses, lost
}

func (f *found) isMissing() bool { return f.loss.Cause != 0 }

func (l *loader) readNeed() *found { return &l.needs[l.number()] }

func (l *loader) readPlace() place {
	p := place{code: l.number()}
	if p.code >= anchorPointer {
		p.offset = l.number()
	}
	return p
}

func (l *loader) address(p place) unsafe.Pointer {
	switch {
	case p.code == emptyPointer:
		return unsafe.Pointer(&nothing)
	case p.code == anchorPointer:
		return l.needs[p.offset].address
	case p.code == nilPointer || l.blocks[p.code-firstBlock].at == nil:
		return nil
	}
	return unsafe.Add(l.blocks[p.code-firstBlock].at, p.offset)
}

// readHead makes a block that depends on no other.
func (l *loader) readHead(b *loaded) {
	b.kind = blockKind(l.number())
	if b.kind == plainBlock || b.kind == textBlock {
		b.count = l.number()
		b.at = unsafe.Pointer(unsafe.SliceData(make([]uint64, (b.count+7)/8)))
		return
	}
	b.need = l.readNeed()
	places := 0
	switch b.kind {
	case memoryBlock:
		b.count = l.number()
	case mapBlock:
		b.count, places = l.number(), 2
	default:
		b.types = readList(l.decoder, l.readNeed)
		places = len(b.types)
	}
	for range places {
		b.places = append(b.places, l.readPlace())
	}
	switch t := b.need.typ; {
	case t == nil:
	case b.kind == mapBlock:
		m := reflect.MakeMapWithSize(t, b.count)
		b.at = m.UnsafePointer()
		l.entries = append(l.entries, func() { l.insert(m, b) })
	case b.count == 1:
		b.at = reflect.New(t).UnsafePointer()
	default:
		b.at = reflect.MakeSlice(reflect.SliceOf(t), b.count, b.count).UnsafePointer()
	}
}

func (l *loader) insert(m reflect.Value, b *loaded) {
	keys, values := l.address(b.places[0]), l.address(b.places[1])
	if keys == nil || values == nil {
		return
	}
	k, v := reflect.SliceAt(m.Type().Key(), keys, b.count), reflect.SliceAt(m.Type().Elem(), values, b.count)
	for i := range b.count {
		m.SetMapIndex(k.Index(i), v.Index(i))
	}
}

// makeFunction makes a function, once all memory has its address.
func (l *loader) makeFunction(b *loaded) {
	if b.need.isMissing() || slices.ContainsFunc(b.types, (*found).isMissing) {
		return
	}
	switch b.kind {
	case functionBlock:
		b.at = unsafe.Pointer(new(b.need.code))
		remade[b.at] = true
	case methodBlock:
		t, receiver := b.types[0].typ, l.address(b.places[0])
		object := reflect.New(reflect.StructOf([]reflect.StructField{{Name: "Code", Type: reflect.TypeFor[uintptr]()}, {Name: "Receiver", Type: t}}))
		object.Elem().Field(0).SetUint(uint64(b.need.code))
		if b.at = object.UnsafePointer(); receiver != nil {
			l.receivers = append(l.receivers, func() { object.Elem().Field(1).Set(reflect.NewAt(t, receiver).Elem()) })
		}
	case closureBlock:
		var captured []reflect.Value
		for i, pointer := range b.types {
			captured = append(captured, reflect.NewAt(pointer.typ.Elem(), l.address(b.places[i])))
		}
		b.at = *word(copyOf(b.need.maker.Call(captured)[0]).at)
	}
}

func (l *loader) fill(b *loaded) {
	switch {
	case b.kind == plainBlock || b.kind == textBlock:
		l.bytes(memory(b.at, b.count))
	case b.kind != memoryBlock:
	case b.at == nil:
		l.skip(l.number())
	default:
		l.number()
		newRegion(b.at, b.need.typ, b.count).each(l.fillPart)
	}
}

func (l *loader) fillPart(p *part, at unsafe.Pointer) {
	switch {
	case p.kind == refusedPart:
	case p.kind == bytesPart || p.kind == clockPart:
		l.bytes(memory(at, p.size))
	case p.kind == pointerPart:
		*word(at) = l.address(l.readPlace())
	case p.kind == slicePart:
		if s := (sliceHeader{l.address(l.readPlace()), l.number(), l.number()}); s.data != nil {
			*(*sliceHeader)(at) = s
		}
	case !l.flag():
		if p.kind == stringPart {
			*(*string)(at) = l.text()
		}
	case p.kind == stringPart:
		b := &l.blocks[l.number()]
		*(*string)(at) = unsafe.String((*byte)(b.at), b.count)
	case p.kind == interfacePart:
		l.fillInterface(reflect.NewAt(p.typ, at).Elem(), l.readNeed().typ, l.address(l.readPlace()))
	default:
		*word(at) = l.blocks[l.number()].at
	}
}

// fillInterface points an interface at its value, which may not be filled in yet.
func (l *loader) fillInterface(holder reflect.Value, t reflect.Type, value unsafe.Pointer) {
	if t == nil || value == nil {
		return
	}
	holder.Set(reflect.Zero(t))
	if header := (*interfaceHeader)(holder.Addr().UnsafePointer()); header.data != nil {
		header.data = value
	} else { // the value is one pointer, which the interface holds itself
		l.interfaces = append(l.interfaces, func() { header.data = *word(value) })
	}
}
