package export

import (
	"bytes"
	"encoding/base64"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"simlab/rnglab/internal/notebook/ipynb"
)

func prose(source string) ipynb.Cell { return ipynb.Cell{Type: ipynb.Markdown, Source: source} }

func codeCell(source string, outputs ...ipynb.Output) ipynb.Cell {
	return ipynb.Cell{Type: ipynb.Code, Source: source, Count: 1, Outputs: outputs}
}

func shown(data ipynb.Bundle) ipynb.Output { return ipynb.Output{Type: ipynb.Display, Data: data} }

func pageOf(t *testing.T, options Options, cells ...ipynb.Cell) *Page {
	t.Helper()
	page, err := HTML(&ipynb.Notebook{Cells: cells}, options)
	if err != nil {
		t.Fatal(err)
	}
	return page
}

func (p *Page) body() string {
	_, body, _ := strings.Cut(string(p.HTML), "<body>")
	return body
}

func checkHas(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("%q is missing from\n%.3000s", want, text)
		}
	}
}

func checkLacks(t *testing.T, text string, unwanted ...string) {
	t.Helper()
	for _, bad := range unwanted {
		if strings.Contains(text, bad) {
			t.Errorf("%q is in\n%.3000s", bad, text)
		}
	}
}

func pngOf(t *testing.T, width, height int) []byte {
	t.Helper()
	var buf bytes.Buffer
	if err := png.Encode(&buf, image.NewGray(image.Rect(0, 0, width, height))); err != nil {
		t.Fatal(err)
	}
	return buf.Bytes()
}

func writeFile(t *testing.T, path string, data []byte) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, data, 0o755); err != nil {
		t.Fatal(err)
	}
}

func TestCodeIsHighlighted(t *testing.T) {
	page := pageOf(t, Options{}, codeCell("func f() string { return \"<b>\" } // one\n%%\nx := `\n%raw`"), prose("```python\ndef g(): pass\n```"))
	checkHas(t, page.body(), `<span class="keyword">func</span>`, `<span class="string">&#34;&lt;b&gt;&#34;</span>`,
		`<span class="comment">// one`, `<span class="special">%%</span>`, "<span class=\"string\">`\n%raw`", `<span class="keyword">def</span>`)
}

func TestOutputsShowTheirRichestForm(t *testing.T) {
	picture := base64.StdEncoding.EncodeToString(pngOf(t, 2, 2))
	figure := shown(ipynb.Bundle{"image/png": picture, "text/plain": "[Figure: ECDF]"})
	figure.Metadata = ipynb.Object{"image/png": ipynb.Object{"width": 600}}
	page := pageOf(t, Options{}, codeCell("x", figure,
		shown(ipynb.Bundle{"text/html": "<table><tr><th>i</th></tr><tr><td>1</td></tr></table>", "text/plain": "plain table"}),
		shown(ipynb.Bundle{"text/html": "<script>widget()</script>", "text/plain": "in place of a widget"}),
		shown(ipynb.Bundle{"text/markdown": "**bold**", "text/plain": "plain prose"}),
		shown(ipynb.Bundle{"image/svg+xml": "<svg></svg>"}),
		shown(ipynb.Bundle{"application/pdf": "AAAA"}),
		ipynb.Output{Type: ipynb.Stream, Name: "stdout", Text: "10%\r\x1b[31mred\x1b[0m $x$\n"},
		ipynb.Output{Type: ipynb.Error, ErrorName: "Panic", ErrorValue: "boom"}))
	checkHas(t, page.body(), `<img src="data:image/png;base64,`+picture+`" alt="[Figure: ECDF]" width="600">`,
		"<thead><tr><th>i</th>", "in place of a widget", "<strong>bold</strong>", "data:image/svg+xml;base64,", "red</span> $x$", "Panic: boom")
	checkLacks(t, page.body(), "plain table", "plain prose", "10%", "\x1b")
	checkHas(t, strings.Join(page.Warnings, "\n"), "in the output of cell 1, a <script> element is left out", "cannot show application/pdf")
}

func TestPicturesAreEmbedded(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "lab")
	pictures := map[string][]byte{"my plots/é.png": pngOf(t, 1, 2), "../above.png": pngOf(t, 1, 3), "full.png": pngOf(t, 1, 4),
		"d.svg": []byte("<?xml version=\"1.0\"?>\n<!-- drawn -->\n<svg xmlns=\"x\" xmlns:xlink=\"y\"></svg>")}
	for name, data := range pictures {
		writeFile(t, filepath.Join(dir, name), data)
	}
	pictures["attached"] = pngOf(t, 1, 5)
	c := prose("![a](my%20plots/é.png?v=2) <img src=\"../above.png\" width=\"50%\"> ![d](./d.svg) ![c](attachment:image.png) " +
		"![f](<" + filepath.ToSlash(filepath.Join(dir, "full.png")) + ">)")
	c.Attachments = map[string]ipynb.Bundle{"image.png": {"image/png": base64.StdEncoding.EncodeToString(pictures["attached"])}}
	page := pageOf(t, Options{Dir: dir}, c)
	for _, data := range pictures {
		checkHas(t, page.body(), base64.StdEncoding.EncodeToString(data))
	}
	if want := []string{"my plots/é.png", "../above.png", "d.svg"}; !slices.Equal(page.Pictures, want) || page.Warnings != nil {
		t.Errorf("the pictures are %q, want %q; warnings %q", page.Pictures, want, page.Warnings)
	}
}

func TestWhatIsNoPictureIsLeftOutWithAWarning(t *testing.T) {
	dir := t.TempDir()
	writeFile(t, filepath.Join(dir, "notes.html"), []byte("<p>private <svg></svg>"))
	page := pageOf(t, Options{Dir: dir}, prose("![a](gone.png) ![b](notes.html) ![c](https://pictures.invalid/c.png) ![d](attachment:d.png)"))
	checkHas(t, strings.Join(page.Warnings, "\n"), "no such file", "it is not a PNG", "fetch nothing from the web", "no such attachment")
	checkLacks(t, page.body(), "<img")
	if strings.Count(page.body(), "Missing picture") != 4 || page.Pictures != nil {
		t.Errorf("pictures %q in\n%s", page.Pictures, page.body())
	}
}

func TestLinks(t *testing.T) {
	link := func(path string) string { return map[string]string{"14 errata.ipynb": "14 errata.html"}[path] }
	page := pageOf(t, Options{Link: link}, prose("## By hand (K1)\n## By hand (K1)\n"+
		"[a](#By-hand-(K1)) [b](14%20errata.ipynb#E1) [c](unknown.ipynb) [d](https://go.dev/dl)"))
	checkHas(t, page.body(), `id="by-hand-k1"`, `id="by-hand-k1-1"`, `href="#by-hand-k1"`, `href="14%20errata.html#e1"`, "<a>c</a>", `href="https://go.dev/dl"`)
}

func TestTheSameNotebookGivesTheSameBytes(t *testing.T) {
	c := prose("# $x$ and $y$\n\n`$a$` <span title=\"$b$\" style=\"color:red;font-weight:bold\">$c$</span> [$d$](#$e$) <svg><text>$f$</text></svg>\n\n<div id=\"$g$\">$h$</div>")
	if a, b := pageOf(t, Options{}, c), pageOf(t, Options{}, c); !bytes.Equal(a.HTML, b.HTML) {
		t.Errorf("got\n%s\nand\n%s", a.body(), b.body())
	}
}

func TestDescribe(t *testing.T) {
	nb := &ipynb.Notebook{Cells: []ipynb.Cell{codeCell("x"), prose("# The $\\chi^2$ *test*\n\nIt counts.\n\nMore.\n\n## Part")}}
	if got, want := Describe(nb, "03"), (Entry{File: "03.html", Number: "3", Title: "The χ² test", Summary: "It counts."}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestASummaryEndsWithASentence(t *testing.T) {
	for text, want := range map[string]string{
		"It fits. So does this":             "It fits. So does this",
		"One. Is χ² large? A third runs on": "One. Is χ² large?",
		"This stops right at 24. More":      "This stops right at 24.",
		"One. Read A. K. Dey on lattices.":  "One.",
		"No sentence stops at 0.5 or so":    "No sentence stops at…",
	} {
		if got := opening(text, 23); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}
