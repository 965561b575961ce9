package export

import (
	"cmp"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// The sizes in bytes of the largest picture that a page embeds, and of all together.
const (
	maxPicture  = 32 << 20
	maxPictures = 256 << 20
)

var errLargePicture = fmt.Errorf("it must be a file of at most %d MB", maxPicture>>20)

// picture embeds an img element's picture, or leaves a note in its place.
func (r *renderer) picture(n *html.Node) {
	src := strings.TrimSpace(attribute(n, "src"))
	data, err := []byte(nil), fmt.Errorf("the pictures of a page may have %d MB in all", maxPictures>>20)
	if r.loaded < maxPictures {
		data, err = r.load(src)
		r.loaded += len(data)
	}
	mime := pictureType(data)
	if err == nil && mime == "" {
		err = errors.New("it is not a PNG, JPEG, GIF, WebP, BMP or SVG picture")
	}
	if err != nil {
		r.warn("the picture %q is left out: %v", shorten(src, 80), err)
		replace(n, span("missing", "Missing picture: "+shorten(cmp.Or(attribute(n, "alt"), src), 80)))
		return
	}
	if mime == "image/svg+xml" {
		data = withNamespace(string(data))
	}
	setAttribute(n, "src", dataURL(mime, data))
}

func (r *renderer) load(src string) ([]byte, error) {
	if inline, ok := strings.CutPrefix(src, "data:"); ok {
		header, body, _ := strings.Cut(inline, ",")
		if strings.HasSuffix(header, ";base64") {
			return decodeBase64(unescapePath(body))
		}
		return []byte(unescapePath(body)), nil
	}
	if name, ok := strings.CutPrefix(src, "attachment:"); ok && r.cell != nil {
		for _, name := range []string{name, unescapePath(name)} {
			if _, data := pictureIn(r.cell.Attachments[name]); data != nil {
				return data, nil
			}
		}
		return nil, errors.New("the cell has no such attachment")
	}
	name := strings.ReplaceAll(unescapePath(strings.TrimPrefix(src, "file://")), `\`, "/")
	if strings.Contains(name, "://") || strings.HasPrefix(name, "//") {
		return nil, errors.New("pages fetch nothing from the web; save it beside the notebook")
	}
	data, err := r.loadFile(path.Clean(name))
	if end := strings.IndexAny(name, "?#"); err != nil && end > 0 { // as in plot.png?v=2
		return r.loadFile(path.Clean(name[:end]))
	}
	return data, err
}

// loadFile reads a file by its slash-separated path. Only a picture goes on to
// the page, or into the list of files for an archive.
func (r *renderer) loadFile(name string) ([]byte, error) {
	if r.Files != nil {
		return loadFrom(r.Files, path.Join(r.Dir, name))
	}
	file := filepath.FromSlash(name)
	relative := !filepath.IsAbs(file)
	if relative {
		file = filepath.Join(r.Dir, file)
	}
	switch info, err := os.Stat(file); {
	case r.Dir == "" || errors.Is(err, fs.ErrNotExist):
		return nil, errors.New("there is no such file")
	case err != nil:
		return nil, err
	case !info.Mode().IsRegular() || info.Size() > maxPicture:
		return nil, errLargePicture
	}
	data, err := os.ReadFile(file)
	if relative && pictureType(data) != "" && !slices.Contains(r.page.Pictures, name) {
		r.page.Pictures = append(r.page.Pictures, name)
	}
	return data, err
}

// loadFrom reads one of files, and nothing outside them.
func loadFrom(files fs.FS, name string) ([]byte, error) {
	info, err := fs.Stat(files, name)
	if err != nil {
		return nil, errors.New("it was not handed in")
	}
	if !info.Mode().IsRegular() || info.Size() > maxPicture {
		return nil, errLargePicture
	}
	return fs.ReadFile(files, name)
}

// unescapePath leaves alone a percent sign that starts no escape.
func unescapePath(s string) string {
	if plain, err := url.PathUnescape(s); err == nil {
		return plain
	}
	return s
}

// svgStart matches up to the root element of an SVG file.
var svgStart = regexp.MustCompile(`(?s)\A(?:[\s\x{feff}]|<\?.*?\?>|<!--.*?-->|<!DOCTYPE svg[^>\[]*(?:\[.*?\]\s*)?>)*<svg[\s>]`)

// signatures match the start of each kind of picture that browsers show, in
// hexadecimal. Package net/http knows them too, but takes long to build.
var signatures = map[string]*regexp.Regexp{
	"image/png":    regexp.MustCompile(`^89504e470d0a1a0a`),
	"image/jpeg":   regexp.MustCompile(`^ffd8ff`),
	"image/gif":    regexp.MustCompile(`^474946383[79]61`),
	"image/webp":   regexp.MustCompile(`^52494646.{8}574542505650`),
	"image/bmp":    regexp.MustCompile(`^424d`),
	"image/x-icon": regexp.MustCompile(`^00000[12]00`),
}

// pictureType returns the MIME type of a picture, by its content, or "".
func pictureType(data []byte) string {
	start := hex.EncodeToString(data[:min(len(data), 16)])
	for mime, signature := range signatures {
		if signature.MatchString(start) {
			return mime
		}
	}
	if svgStart.Match(data) {
		return "image/svg+xml"
	}
	return ""
}

func dataURL(mime string, data []byte) string {
	return "data:" + mime + ";base64," + base64.StdEncoding.EncodeToString(data)
}

// withNamespace adds the declarations that SVG inside HTML can do without, and
// a picture cannot.
func withNamespace(svg string) []byte {
	for _, ns := range [][2]string{{"xmlns:xlink=", `"http://www.w3.org/1999/xlink"`}, {"xmlns=", `"http://www.w3.org/2000/svg"`}} {
		if !strings.Contains(svg, ns[0]) {
			svg = strings.Replace(svg, "<svg", "<svg "+ns[0]+ns[1], 1)
		}
	}
	return []byte(strings.TrimSpace(svg))
}

// svgToPictures turns svg elements into img elements, in which browsers run no
// script and fetch nothing.
func (r *renderer) svgToPictures(fragment string) string {
	root := parseHTML(fragment)
	for _, n := range slices.Collect(root.Descendants()) {
		if n.DataAtom == atom.Svg && n.Parent.Namespace != "svg" {
			svg := r.expand(render(n), func(s string) string { return s }, func(f formula) string { return html.EscapeString(f.written) })
			replace(n, `<img src="`+dataURL("image/svg+xml", []byte(svg))+`">`)
		}
	}
	return renderChildren(root)
}
