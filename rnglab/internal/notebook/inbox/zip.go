package inbox

import (
	"archive/zip"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Limits on zips. A zip inside a zip is one student's, and has its own smaller
// budget, so that it cannot use up that of the whole class.
const (
	maxEntries = 50_000
	maxDepth   = 4

	maxOuterItems, maxOuterBytes = 5000, 20 << 30
	maxInnerItems, maxInnerBytes = 500, 1 << 30
)

var errNoNotebook = errors.New("the zip holds no notebook")

// A budget is what a zip, with the zips inside it, may still hold.
type budget struct {
	depth        int
	items, bytes *int64
}

// inner returns the budget of a zip inside b's tree.
func (b *budget) inner() *budget {
	switch {
	case b == nil:
		return &budget{1, new(int64(maxOuterItems)), new(int64(maxOuterBytes))}
	case b.depth == 1:
		return &budget{2, new(int64(maxInnerItems)), new(int64(maxInnerBytes))}
	}
	return &budget{b.depth + 1, b.items, b.bytes}
}

// scanInner lists the items of a zip that is a file of the tree t.
func (in *Inbox) scanInner(ctx context.Context, files fs.FS, t *tree, file, name string, b *budget) []*Item {
	if !t.zipped {
		return in.scanZip(ctx, filepath.Join(t.disk, filepath.FromSlash(file)), name, nil)
	}
	disk, err := in.extract(files, file, b)
	if err != nil {
		return []*Item{{Name: name, Err: err}}
	}
	return in.scanZip(ctx, disk, name, b)
}

// extract writes a zip that is inside a zip to a temporary file, since it must be read out of order.
func (in *Inbox) extract(files fs.FS, file string, b *budget) (string, error) {
	info, err := fs.Stat(files, file)
	switch {
	case err != nil:
		return "", withoutPath(err)
	case b.depth >= maxDepth:
		return "", fmt.Errorf("zips may lie %d deep inside one another, and no deeper", maxDepth)
	case info.Size() > maxData || info.Size() < 0:
		return "", fmt.Errorf("a zip inside a zip may have at most %d MB", maxData>>20)
	}
	if *b.bytes -= info.Size(); *b.bytes < 0 || *b.items < 0 {
		return "", errors.New("the zip around it holds too much")
	}
	f, err := os.CreateTemp(in.scratch, "*.zip")
	if err != nil {
		return "", err
	}
	return f.Name(), errors.Join(copyFrom(f, files, file), f.Close())
}

func copyFrom(w io.Writer, files fs.FS, file string) error {
	r, err := files.Open(file)
	if err != nil {
		return withoutPath(err)
	}
	defer r.Close()        //nolint:errcheck // only read
	_, err = io.Copy(w, r) // package zip stops at the size that the entry declares
	return err
}

// scanZip lists the items of a zip on disk: at least one, which may be its error.
func (in *Inbox) scanZip(ctx context.Context, disk, name string, outer *budget) []*Item {
	fail := func(err error) []*Item { return []*Item{{Name: name, Err: err}} }
	if ctx.Err() != nil {
		return fail(ctx.Err())
	}
	z, err := openZip(disk)
	if err != nil {
		return fail(err)
	}
	defer z.Close() //nolint:errcheck // only read
	b, passed := outer.inner(), len(in.PassedOver)
	for _, f := range z.File {
		if k := kindOf(f.Name); (k == notebookFile || k == zipFile || k == otherArchive) && !slices.ContainsFunc(strings.Split(f.Name, "/"), isLitter) {
			*b.items--
		}
	}
	var items []*Item
	if *b.items >= 0 {
		items = in.scan(ctx, z, &tree{disk: disk, zipped: true}, name, b)
	}
	switch {
	case *b.items < 0 || *b.bytes < 0:
		in.PassedOver = in.PassedOver[:passed]
		return fail(fmt.Errorf("a zip may hold %d notebooks and zips of %d GB in all, and a zip inside it %d of %d GB; unpack it to collect more",
			maxOuterItems, maxOuterBytes>>30, maxInnerItems, maxInnerBytes>>30))
	case len(items) == 0:
		in.PassedOver = in.PassedOver[:passed]
		return fail(errNoNotebook)
	case len(items) == 1 && items[0].tree != nil && items[0].tree.disk == disk:
		items[0].Name = name
	}
	return items
}

// openZip opens a zip as a file system in which every entry is a plain file,
// and has a name of its own that stays inside.
func openZip(disk string) (*zip.ReadCloser, error) {
	z, err := zip.OpenReader(disk)
	if errors.Is(err, zip.ErrFormat) {
		return nil, errors.New("it is not a zip, or it was cut short on its way")
	} else if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, withoutPath(err)
	}
	if len(z.File) > maxEntries {
		return nil, errors.Join(fmt.Errorf("a zip may have at most %d entries", maxEntries), z.Close())
	}
	const encrypted, longestName = 1, 1000
	z.File = slices.DeleteFunc(z.File, func(f *zip.File) bool {
		return !f.Mode().IsRegular() || strings.HasSuffix(f.Name, `\`) || len(f.Name) > longestName || localName(f.Name) == ""
	})
	if slices.ContainsFunc(z.File, func(f *zip.File) bool { return f.Flags&encrypted != 0 }) {
		return nil, errors.Join(errors.New("the zip has a password"), z.Close())
	}
	copies := map[string]int{}
	for _, f := range z.File {
		f.Name = localName(f.Name)
		if copies[f.Name]++; copies[f.Name] > 1 {
			f.Name = fmt.Sprintf("%s (copy %d)%s", stem(f.Name), copies[f.Name], path.Ext(f.Name))
		}
	}
	return z, nil
}

// localName returns an entry's name in UTF-8, with slashes, and with no way up and out.
func localName(name string) string {
	if !utf8.ValidString(name) {
		name, _ = charmap.CodePage437.NewDecoder().String(name) // the format's own encoding, in which every byte is a character
	}
	return path.Clean("/" + strings.ReplaceAll(name, `\`, "/"))[1:]
}
