package keep

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"reflect"
	"strconv"
	"time"
	"unsafe"
)

// anchors are the names of sentinels, by their addresses. A pointer to one is
// kept as its name, and comes back as a pointer to the next program's own.
type anchors map[unsafe.Pointer]string

type anchor struct {
	name    string
	address unsafe.Pointer
}

// commonAnchors are the sentinels that a value may hold though no cell has named them.
// Nothing of package time goes into an interface, which would link all its formatting.
var commonAnchors = []anchor{
	{"time.Local", unsafe.Pointer(time.Local)}, {"time.UTC", unsafe.Pointer(time.UTC)},
	{"os.Stdin", addressIn(os.Stdin)}, {"os.Stdout", addressIn(os.Stdout)}, {"os.Stderr", addressIn(os.Stderr)},
	{"io.EOF", addressIn(io.EOF)}, {"io.ErrUnexpectedEOF", addressIn(io.ErrUnexpectedEOF)}, {"io.ErrShortWrite", addressIn(io.ErrShortWrite)},
	{"io/fs.ErrNotExist", addressIn(fs.ErrNotExist)}, {"io/fs.ErrExist", addressIn(fs.ErrExist)}, {"io/fs.ErrClosed", addressIn(fs.ErrClosed)},
	{"io/fs.ErrPermission", addressIn(fs.ErrPermission)}, {"io/fs.ErrInvalid", addressIn(fs.ErrInvalid)},
	{"strconv.ErrRange", addressIn(strconv.ErrRange)}, {"strconv.ErrSyntax", addressIn(strconv.ErrSyntax)},
	{"errors.ErrUnsupported", addressIn(errors.ErrUnsupported)},
}

// commonAnchor returns the address of a common anchor, or nil.
func commonAnchor(name string) unsafe.Pointer {
	for _, a := range commonAnchors {
		if a.name == name {
			return a.address
		}
	}
	return nil
}

// addressIn returns a value that is a pointer to some bytes, or nil.
func addressIn(value any) unsafe.Pointer {
	if v := reflect.ValueOf(value); v.Kind() == reflect.Pointer && v.Type().Elem().Size() > 0 {
		return v.UnsafePointer()
	}
	return nil
}

// anchorsByAddress gives an address that has two names a common one, or else the first.
func anchorsByAddress(named Table) anchors {
	all := anchors{}
	for name, value := range named {
		if address := addressIn(value); all[address] == "" || name < all[address] {
			all[address] = name
		}
	}
	for _, a := range commonAnchors {
		all[a.address] = a.name
	}
	delete(all, nil)
	return all
}
