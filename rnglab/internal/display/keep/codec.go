package keep

import (
	"encoding/binary"
	"io"
	"unsafe"
)

// These files live for one session on one machine, so the format has no version
// and no byte order. It is written here because encoding/gob would slow every link.

// An encoder's writer either cannot fail or reports its error in the end.
type encoder struct {
	to interface {
		io.Writer
		AvailableBuffer() []byte
	}
}

func (e *encoder) bytes(b []byte) { _, _ = e.to.Write(b) }
func (e *encoder) number(n int)   { e.bytes(binary.AppendUvarint(e.to.AvailableBuffer(), uint64(n))) }

func (e *encoder) text(s string) {
	e.number(len(s))
	e.bytes(unsafe.Slice(unsafe.StringData(s), len(s)))
}

func (e *encoder) flag(b bool) {
	if b {
		e.number(1)
	} else {
		e.number(0)
	}
}

func (e *encoder) need(n Need) {
	e.number(int(n.Kind))
	e.text(n.Name)
}

func writeList[T any](e *encoder, list []T, write func(T)) {
	e.number(len(list))
	for _, item := range list {
		write(item)
	}
}

// A decoder panics at an error, and readFile recovers.
type decoder struct {
	from interface {
		io.Reader
		io.ByteReader
	}
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func (d *decoder) bytes(into []byte) {
	_, err := io.ReadFull(d.from, into)
	check(err)
}

func (d *decoder) skip(size int) {
	_, err := io.CopyN(io.Discard, d.from, int64(size))
	check(err)
}

func (d *decoder) number() int {
	n, err := binary.ReadUvarint(d.from)
	check(err)
	return int(n)
}

func (d *decoder) text() string {
	b := make([]byte, d.number())
	d.bytes(b)
	return unsafe.String(unsafe.SliceData(b), len(b))
}

func (d *decoder) flag() bool { return d.number() != 0 }
func (d *decoder) need() Need { return Need{NeedKind(d.number()), d.text()} }

func readList[T any](d *decoder, read func() T) []T {
	var list []T
	for range d.number() {
		list = append(list, read())
	}
	return list
}

func memory(at unsafe.Pointer, size int) []byte { return unsafe.Slice((*byte)(at), size) }
