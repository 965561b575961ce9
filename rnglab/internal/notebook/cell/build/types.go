package build

import (
	"bufio"
	"errors"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"

	"golang.org/x/tools/go/gcexportdata"
)

// An Importer reads the types of compiled packages.
type Importer struct {
	Exports map[string]string // the compiler's files, by import path

	fset     *token.FileSet
	standard types.Importer
	later    map[string]*types.Package
}

// NewImporter returns an Importer that puts the packages' positions in fset.
func NewImporter(fset *token.FileSet, exports map[string]string) *Importer {
	im := &Importer{Exports: exports, fset: fset, later: map[string]*types.Package{}}
	im.standard = importer.ForCompiler(fset, "gc", func(path string) (io.ReadCloser, error) { return os.Open(im.Exports[path]) })
	return im
}

// Import never panics. The standard library's reader does so at the files of a
// Go that is newer than itself, some of which the reader of x/tools knows.
func (im *Importer) Import(path string) (*types.Package, error) {
	pkg, err := guarded(im.standard.Import, path)
	if err == nil {
		return pkg, nil
	}
	pkg, laterErr := guarded(im.importLater, path)
	if laterErr != nil {
		return nil, errors.Join(err, laterErr)
	}
	return pkg, nil
}

func guarded(read func(string) (*types.Package, error), path string) (pkg *types.Package, err error) {
	defer func() {
		if problem := recover(); problem != nil {
			pkg, err = nil, fmt.Errorf("reading the types of %s: %v", path, problem)
		}
	}()
	return read(path)
}

func (im *Importer) importLater(path string) (*types.Package, error) {
	if pkg := im.later[path]; pkg != nil && pkg.Complete() {
		return pkg, nil
	}
	file, err := os.Open(im.Exports[path])
	if err != nil {
		return nil, err
	}
	defer file.Close()                                         //nolint:errcheck // it was only read
	data, err := gcexportdata.NewReader(bufio.NewReader(file)) //nolint:staticcheck // nothing else reads the archives of Go 1.27
	if err != nil {
		return nil, err
	}
	return gcexportdata.Read(data, im.fset, im.later, path)
}
