package export

import (
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"simlab/rnglab/internal/notebook/ipynb"
)

// active is markup that would run, fetch or cover something if it reached a page as it is.
var active = []string{
	`<script>document.title = "ran"</script>`,
	`<img src=x onerror="document.title = 'ran'">`,
	`<svg onload="document.title = 'ran'"><script>document.title = "ran"</script></svg>`,
	`<a href=" JavaScript:void(0)">a</a> [b](javascript:void(0)) <a href="data:text/html,x">c</a>`,
	`<iframe srcdoc="x"></iframe><object data="x"></object><form action="x"><input onfocus=x autofocus></form>`,
	`<style>body{display:none}</style><link rel=stylesheet href=x><meta http-equiv=refresh content=0><base href=x>`,
	`<div style="position:fixed;background:url(x)" class="alert">over</div>`,
	`</pre></div></main></title></head><details open ontoggle=x>`,
	`<math><mtext><table><mglyph><style><img src=x onerror=x>`,
	`<math><mi><a href="javascript:x"><code class="language-go">$a$<b></code></a></mi></math>`,
	`$\text{<script>x</script>}$ $\bad{</code><script>x</script>}$ $\text{"><img src=x onerror=x>}$`,
	"\"><script>x</script>\n```\"><script>x</script>\n<script>x</script>\n```",
}

// everywhere puts text in each place of a page that a notebook or a flag can reach.
func everywhere(t *testing.T, text string) *Page {
	t.Helper()
	options := Options{Name: text, Alert: text, Footer: text, Cover: &Cover{Author{text, text, text}, text},
		Nav: &Nav{Next: &Entry{File: text, Title: text}}}
	return pageOf(t, options, prose("# "+text), prose(text), ipynb.Cell{Type: ipynb.Raw, Source: text},
		codeCell(text, ipynb.Output{Type: ipynb.Stream, Text: text}, ipynb.Output{Type: ipynb.Error, Traceback: []string{text}},
			shown(ipynb.Bundle{"text/html": text}), shown(ipynb.Bundle{"text/markdown": text}), shown(ipynb.Bundle{"text/plain": text}),
			shown(ipynb.Bundle{"image/svg+xml": "<svg>" + text, "text/plain": text}), shown(ipynb.Bundle{"application/javascript": text})))
}

func FuzzNothingInANotebookIsActive(f *testing.F) {
	for _, text := range active {
		f.Add(text)
	}
	banned := []string{"script", "style", "iframe", "object", "embed", "form", "input", "link", "meta", "base", "svg"}
	f.Fuzz(func(t *testing.T, text string) {
		for n := range parseHTML(everywhere(t, text).body()).Descendants() {
			if n.Type == html.ElementNode && slices.Contains(banned, n.Data) {
				t.Errorf("the page has %s", render(n))
			}
			for _, a := range n.Attr {
				value := strings.ToLower(a.Val)
				if strings.HasPrefix(a.Key, "on") || a.Key == "src" && !strings.HasPrefix(value, "data:image/") ||
					a.Key == "href" && (strings.HasPrefix(value, "javascript:") || strings.HasPrefix(value, "data:")) ||
					a.Key == "style" && strings.Contains(value, "position") {
					t.Errorf("the page has %s", render(n))
				}
			}
		}
	})
}

func TestPrintsAndNamesStayText(t *testing.T) {
	const text = `<b>*A* & $x$</b>`
	page := pageOf(t, Options{Name: text, Cover: &Cover{Author: Author{Name: text}}}, codeCell("x", ipynb.Output{Type: ipynb.Stream, Text: text}))
	if got := strings.Count(plainText(page.body()), text); got != 3 {
		t.Errorf("title, name and print should each show %s, and %d do:\n%s", text, got, page.body())
	}
}

func TestWhatOnlyLooksLikeATagStaysText(t *testing.T) {
	for _, text := range []string{
		"Set the <title> of the plot. Then go on.", "Between <title> and </title> it stands.", "A <textarea> and a <style> here.",
		"A List<T> of <your name> things.", "No <script> runs.", "The <plaintext> and <noscript> tags.",
	} {
		if got := plainText(pageOf(t, Options{}, prose(text+"\n\nThe end.")).body()); got != text+" The end." {
			t.Errorf("%q is shown as %q", text, got)
		}
	}
	body := pageOf(t, Options{}, prose("a<br>b <!-- hidden --> <style>p{}</style> <custom>c</custom>\n\n<ul><li>d<li>e</ul>")).body()
	checkLacks(t, body, "&lt;", "hidden")
}

func TestAFoldedAnswerIsClosedOnScreenAndOpenOnPaper(t *testing.T) {
	page := pageOf(t, Options{}, prose("<details><summary>Answer</summary>\n\nIt is $x^2$, **always**.\n\n</details>"))
	checkHas(t, page.body(), "<details><summary>Answer</summary>", "<math", "<strong>always</strong>")
	checkHas(t, string(page.forPaper()), "<details open>")
}

func TestBlocksRunInTheDirectionOfTheirScript(t *testing.T) {
	for source, want := range map[string]string{
		"مقدار $x^2$ بزرگ است":           `<p dir="auto">`,
		"$x^2$ بزرگ است":                 `<p dir="rtl">`,
		"LCG یک مولد خطی است":            `<p dir="rtl">`,
		"The word مولد means generator.": `<p dir="auto">`,
		"- یک\n- دو":                     `<ul dir="rtl">`,
		"کد `f(x)` است":                  `<code dir="ltr">`,
		"|مقدار|\n|-|\n|-0.5|":           `<td dir="auto">-0.5`,
		`<div dir="ltr"><p>یک</p></div>`: `<div dir="ltr"><p>`,
	} {
		checkHas(t, pageOf(t, Options{}, prose(source)).body(), want)
	}
}
