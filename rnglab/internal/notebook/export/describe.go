package export

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/net/html"

	"simlab/rnglab/internal/notebook/ipynb"
)

// Describe returns the entry of the notebook whose page is name.html. The title
// and the summary are the first heading and paragraph of its first Markdown cell.
func Describe(nb *ipynb.Notebook, name string) Entry {
	entry := Entry{File: name + ".html", Title: name}
	if digits := name[:len(name)-len(strings.TrimLeft(name, "0123456789"))]; digits != "" && len(digits) <= 3 {
		entry.Number = cmp.Or(strings.TrimLeft(digits, "0"), "0")
	}
	first := firstMarkdown(nb)
	if first == nil {
		return entry
	}
	root := parseHTML(newRenderer(Options{}).markdown(first.Source, true))
	for _, n := range slices.Backward(slices.Collect(root.ChildNodes())) {
		switch text := textOf(n); {
		case text == "":
		case isHeading(n):
			entry.Title = text
		case n.Data == "p":
			entry.Summary = opening(text, 220)
		}
	}
	return entry
}

// opening returns as many whole sentences as fit in limit characters, or the start of the first.
func opening(text string, limit int) string {
	runes := []rune(text)
	for end := limit; end > 1 && len(runes) > limit; end-- {
		// A capital before the stop is an author's initial.
		if runes[end] == ' ' && strings.ContainsRune(".?!", runes[end-1]) && !unicode.IsUpper(runes[end-2]) {
			return string(runes[:end])
		}
	}
	return shorten(text, limit)
}

func plainText(fragment string) string { return textOf(parseHTML(fragment)) }

// textOf returns the words in an element, on one line. A formula is spelled
// out by its label.
func textOf(n *html.Node) string {
	var b strings.Builder
	var add func(*html.Node)
	add = func(n *html.Node) {
		if n.Type == html.TextNode {
			b.WriteString(n.Data)
		} else if label := attribute(n, "alttext"); label != "" {
			b.WriteString(label)
			return
		}
		for child := range n.ChildNodes() {
			add(child)
		}
	}
	add(n)
	return strings.Join(strings.Fields(b.String()), " ")
}
