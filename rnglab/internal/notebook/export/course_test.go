package export

import (
	"io/fs"
	"net/url"
	"strings"
	"testing"

	"simlab/notebooks"
	"simlab/rnglab/internal/notebook/ipynb"
)

func TestEveryLinkToAHeadingOfTheCourseFindsIt(t *testing.T) {
	names, err := fs.Glob(notebooks.Files, "*.ipynb")
	if err != nil || names == nil {
		t.Fatal(names, err)
	}
	places, links := map[string]bool{}, map[string]string{}
	for _, name := range names {
		data, _ := fs.ReadFile(notebooks.Files, name) // if it fails, so does Parse
		nb, err := ipynb.Parse(data)
		if err != nil {
			t.Fatal(name, err)
		}
		for n := range parseHTML(pageOf(t, Options{Link: func(path string) string { return path }}, nb.Cells...).body()).Descendants() {
			places[name+"#"+attribute(n, "id")] = true
			if u, err := url.Parse(attribute(n, "href")); err == nil && u.Fragment != "" && u.Host == "" && strings.HasSuffix(u.Path, ".ipynb") && !strings.Contains(u.Path, "/") {
				links[u.Path+"#"+u.Fragment] = name
			}
		}
	}
	for link, from := range links {
		if !places[link] {
			t.Errorf("%s links to %s, which is not there", from, link)
		}
	}
}
