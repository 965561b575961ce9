package keep

import (
	"slices"
	"time"
	"unsafe"
)

// A pointer is written as one of these, or as firstBlock plus a block's number, and an offset.
const (
	nilPointer   = iota
	emptyPointer // to no bytes
	anchorPointer
	firstBlock
)

// A blockWriter writes blocks. It runs twice: first to learn what each block
// refers to, and then with the numbers that these have in their file.
type blockWriter struct {
	*encoder
	*graph
	blockNumber, needNumber func(int) int
}

// head writes what it takes to make a block, before any is filled.
func (w *blockWriter) head(b *block) {
	w.number(int(b.kind))
	switch b.kind {
	case plainBlock, textBlock:
		w.number(b.size())
	case memoryBlock:
		w.number(w.needNumber(w.typeNeed(b.elem.typ, nil)))
		w.number(b.count)
	case mapBlock:
		w.number(w.needNumber(w.typeNeed(b.piece.types[0], nil)))
		w.number(b.piece.entries)
	case functionBlock, methodBlock, closureBlock:
		w.number(w.needNumber(w.graph.need(needKey{Need: b.piece.need.Need})))
		w.number(len(b.piece.types))
		for _, t := range b.piece.types {
			w.number(w.needNumber(w.typeNeed(t, nil)))
		}
	}
	if b.piece != nil {
		for _, r := range b.piece.regions {
			w.pointer(r.at, r.size())
		}
	}
}

// body writes a block of memory that is not plain.
func (w *blockWriter) body(b *block) {
	b.each(func(p *part, at unsafe.Pointer) {
		switch p.kind {
		case bytesPart:
			w.bytes(memory(at, p.size))
		case clockPart:
			wall := (*time.Time)(at).Round(0) // the monotonic clock starts anew in each process
			w.bytes(memory(unsafe.Pointer(&wall), p.size))
		case refusedPart:
			if slices.Max(memory(at, p.size)) != 0 {
				b.refusal = p.refusal
			}
		case pointerPart:
			if name := w.anchors[*word(at)]; name != "" {
				w.number(anchorPointer)
				w.number(w.needNumber(w.graph.need(needKey{Need: Need{NeedAnchor, name}})))
			} else {
				w.pointer(*word(at), int(p.typ.Elem().Size()))
			}
		case slicePart:
			s := (*sliceHeader)(at)
			w.pointer(s.data, s.cap*int(p.typ.Elem().Size()))
			w.number(s.len)
			w.number(s.cap)
		default:
			w.piece(p, at)
		}
	})
}

func (w *blockWriter) pointer(to unsafe.Pointer, size int) {
	switch {
	case to == nil:
		w.number(nilPointer)
	case size == 0:
		w.number(emptyPointer)
	default:
		index, offset := w.locate(to)
		w.number(firstBlock + w.blockNumber(index))
		w.number(offset)
	}
}

func (w *blockWriter) piece(p *part, at unsafe.Pointer) {
	found := w.pieceAt(p, at)
	w.flag(found != nil)
	switch {
	case found == nil && p.kind == stringPart:
		w.text(*(*string)(at))
	case found == nil:
	case p.kind == interfacePart:
		w.number(w.needNumber(w.typeNeed(found.types[0], p.typ)))
		w.pointer(found.regions[0].at, found.regions[0].size())
	default:
		w.number(w.blockNumber(found.block))
	}
}
