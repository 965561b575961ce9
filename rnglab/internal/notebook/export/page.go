// Package export turns a notebook into what a reader or a marker opens: one
// self-contained HTML page, a PDF of that page, and a zip archive.
//
// A notebook is not trusted. Its Markdown and HTML are sanitised, and the page
// also carries a Content-Security-Policy under which no script runs and nothing
// is fetched.
package export

import (
	"bytes"
	"crypto/rand"
	_ "embed" // the template and the style sheet
	"fmt"
	"html/template"
	"io/fs"
	"net/url"
	"slices"
	"strings"

	"simlab/rnglab/internal/notebook/ipynb"
)

var (
	//go:embed page.html
	pageTemplates string
	//go:embed page.css
	pageCSS string

	templates = template.Must(template.New("").Funcs(template.FuncMap{"urlpath": urlPath}).Parse(pageTemplates))
)

// urlPath returns the relative address of a file, whatever its name.
func urlPath(file string) string { return (&url.URL{Path: file}).String() }

// Options say how to make a notebook's page. The zero value works.
type Options struct {
	Name   string // the title, if the notebook has no heading
	Dir    string // the notebook's folder, where pictures are looked for; with "" no file is read
	Cover  *Cover // the title block of a hand-in
	Alert  string // said above everything else, such as that a cell failed
	Footer string // the closing line
	Nav    *Nav
	Paper  Paper

	// Files, if it is not nil, holds the only files that may be read. Dir is then a path in it.
	Files fs.FS
	// Preface is trusted HTML that goes before the notebook.
	Preface template.HTML
	// Changes holds outputs to show beside the saved ones, by the index of their cell.
	Changes map[int]Change

	// Link says where a link to a relative path should lead from the page.
	// If it is nil or returns "", only the link's text is kept.
	Link func(path string) string
}

// A Nav places a page among others. A missing neighbour is nil.
type Nav struct{ Previous, Next *Entry }

// An Entry stands for a notebook in an index.
type Entry struct {
	File    string // the page, beside the index
	Number  string // that starts the notebook's file name, or ""
	Title   string
	Summary string
	Failed  bool
}

// A Page is a notebook as HTML.
type Page struct {
	HTML     []byte
	Pictures []string // the embedded files that have relative paths, from Options.Dir and with slashes
	Warnings []string // what could not be shown as it was written

	paper Paper
}

// A renderer makes one page.
type renderer struct {
	Options
	page  Page
	cell  *ipynb.Cell // the one being rendered, or nil
	ids   map[string]bool
	nonce string // starts the placeholders for formulas
	maths []formula

	loaded int // bytes of pictures
}

func newRenderer(options Options) *renderer {
	return &renderer{Options: options, ids: map[string]bool{}, nonce: "M" + rand.Text()}
}

// frame is what the templates need around any page.
type frame struct {
	Options
	Title   string
	CSS     template.CSS
	Font    template.CSS
	Heading template.HTML
	Body    template.HTML
	Entries []Entry
}

// HTML renders a notebook with the outputs that it has. The same notebook and
// options give the same bytes.
func HTML(nb *ipynb.Notebook, options Options) (*Page, error) {
	r := newRenderer(options)
	f := frame{Options: options, Title: Describe(nb, options.Name).Title, CSS: template.CSS(pageCSS + sheetCSS(options.Paper, options.Cover))}
	r.page.paper = options.Paper
	if options.Cover != nil {
		nb = &ipynb.Notebook{Cells: slices.Clone(nb.Cells)}
		f.Heading = template.HTML(r.coverHeading(firstMarkdown(nb)))
		f.Title = plainText(string(f.Heading))
	}
	var body strings.Builder
	for i := range nb.Cells {
		r.cell = &nb.Cells[i]
		body.WriteString(r.cellHTML(i))
	}
	f.Body = template.HTML(body.String())
	if strings.Contains(string(f.Heading+f.Body), "<math") {
		f.Font = template.CSS(mathFontCSS())
	}
	var err error
	r.page.HTML, err = execute("notebook", f)
	return &r.page, err
}

// Index renders a table of contents for pages in one folder.
func Index(title string, entries []Entry) ([]byte, error) {
	return execute("index", frame{Title: title, CSS: template.CSS(pageCSS), Entries: entries})
}

// Frame puts trusted HTML into a page that is as wide as the window.
func Frame(title string, body template.HTML) ([]byte, error) {
	return execute("wide", frame{Title: title, CSS: template.CSS(pageCSS), Body: body})
}

// IsOurs reports whether this package wrote the page.
func IsOurs(page []byte) bool {
	return bytes.Contains(page, []byte(`<meta name="generator" content="rnglab">`))
}

func execute(name string, f frame) ([]byte, error) {
	var buf bytes.Buffer
	err := templates.ExecuteTemplate(&buf, name, f)
	return buf.Bytes(), err
}

// longCell is the number of lines from which code may be split between pages.
const longCell = 20

func (r *renderer) cellHTML(index int) string {
	c := r.cell
	switch {
	case strings.TrimSpace(c.Source) == "" && len(c.Outputs) == 0:
		return ""
	case c.Type == ipynb.Markdown:
		return `<div class="prose">` + r.markdown(c.Source, true) + "</div>\n"
	case c.Type != ipynb.Code:
		return pre("raw", template.HTMLEscapeString(c.Source)) + "\n"
	}
	var b strings.Builder
	class := "input"
	if strings.Count(c.Source, "\n") < longCell {
		class += " short"
	}
	b.WriteString(`<div class="` + class + `">`)
	if c.Count > 0 {
		fmt.Fprintf(&b, `<span class="count">%d</span>`, c.Count)
	}
	b.WriteString(highlightCell(c.Source) + "</div>\n")
	if change, changed := r.Changes[index]; changed {
		b.WriteString(r.sideBySide(index, change))
	} else {
		b.WriteString(r.outputs(c.Outputs))
	}
	return b.String()
}

// pre wraps escaped text. Browsers drop the first line break of a pre element.
func pre(class, escaped string) string {
	return `<pre class="` + class + `">` + "\n" + strings.TrimRight(escaped, "\n") + "</pre>"
}

func (r *renderer) warn(format string, args ...any) {
	place := "the title"
	if c := r.cell; c != nil && c.Type == ipynb.Code {
		place = fmt.Sprintf("the output of cell %d", c.Count)
	} else if c != nil {
		first, _, _ := strings.Cut(strings.TrimSpace(c.Source), "\n")
		place = fmt.Sprintf("the Markdown cell %q", shorten(first, 40))
	}
	if warning := "in " + place + ", " + fmt.Sprintf(format, args...); !slices.Contains(r.page.Warnings, warning) {
		r.page.Warnings = append(r.page.Warnings, warning)
	}
}

// shorten puts text on one line of at most limit characters.
func shorten(text string, limit int) string {
	runes := []rune(strings.Join(strings.Fields(text), " "))
	if len(runes) <= limit {
		return string(runes)
	}
	cut := string(runes[:limit-1])
	if i := strings.LastIndexByte(cut, ' '); i > len(cut)*2/3 {
		cut = cut[:i]
	}
	return cut + "…"
}
