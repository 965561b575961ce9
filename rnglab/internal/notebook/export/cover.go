package export

import (
	"bytes"
	"cmp"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"

	"simlab/rnglab/internal/notebook/ipynb"
)

// An Author says whose work a notebook is. The fields are plain text.
type Author struct{ Name, ID, Course string }

// A Cover is the title block of a hand-in. Empty fields are left out. It takes
// the place of the title and the author's lines in the first Markdown cell.
type Cover struct {
	Author
	Date string
}

// placeholders stand in a new notebook until the student replaces them.
var placeholders = Author{Name: "Your Name", ID: "Your ID", Course: "Your Course"}

const authorLabel = `[*_]{0,2}(?:student |full )?(name|id|course)[*_]{0,2} ?:[*_]{0,2}`

var (
	// authorLine matches "Name: A. Student", also in bold or in a list. Its
	// groups are the label and the value.
	authorLine  = regexp.MustCompile(`(?im)^ {0,3}(?:[-*+] +)?` + authorLabel + `[ \t]*(.*?)[ \t]*(?:\\|<br ?/?>)?[ \t]*(?:\r?\n|\z)`)
	secondLabel = regexp.MustCompile(`(?i)\s` + authorLabel)
	titleLine   = regexp.MustCompile(`\A\s*# +\S.*\n?`)
)

func (a *Author) field(label string) *string {
	switch strings.ToLower(label) {
	case "name":
		return &a.Name
	case "id":
		return &a.ID
	}
	return &a.Course
}

// Opening returns the first cell of a new notebook, which [Sign] can read.
func Opening(title string, a Author) string {
	text := "# " + escapeMarkdown(title) + "\n"
	for _, label := range []string{"Name", "ID", "Course"} {
		text += fmt.Sprintf("\n- **%s:** %s", label, escapeMarkdown(cmp.Or(*a.field(label), *placeholders.field(label))))
	}
	return text
}

// Sign completes given with what the notebook's first Markdown cell says, and
// makes the lines of that cell agree with the result.
func Sign(nb *ipynb.Notebook, given Author) Author {
	first := firstMarkdown(nb)
	if first == nil {
		return given
	}
	source := first.Source
	for _, at := range slices.Backward(authorLines(source)) {
		label, written := source[at[2]:at[3]], source[at[4]:at[5]]
		if value := given.field(label); *value != "" {
			written = escapeMarkdown(*value)
			if source[at[4]-1] != ' ' {
				written = " " + written
			}
			first.Source = first.Source[:at[4]] + written + first.Source[at[5]:]
		} else if text := inlineText(written); strings.Trim(text, "_.… ") != "" && text != *placeholders.field(label) {
			*value = text
		}
	}
	return given
}

// Address puts a student's name and ID into the notebook's first Markdown cell,
// where [Sign] reads them. It adds the lines, and the cell, if they are missing.
func Address(nb *ipynb.Notebook, title string, a Author) {
	if firstMarkdown(nb) == nil {
		nb.Cells = slices.Insert(nb.Cells, 0, ipynb.Cell{Type: ipynb.Markdown, Source: "# " + escapeMarkdown(title)})
	}
	first := firstMarkdown(nb)
	Sign(nb, a)
	for _, at := range authorLines(first.Source) {
		*a.field(first.Source[at[2]:at[3]]) = ""
	}
	lines := ""
	for _, label := range []string{"Name", "ID"} {
		if value := *a.field(label); value != "" {
			lines += fmt.Sprintf("- **%s:** %s\n", label, escapeMarkdown(value))
		}
	}
	if heading := titleLine.FindString(first.Source); lines != "" {
		rest := strings.TrimLeft(first.Source[len(heading):], "\r\n")
		first.Source = strings.TrimSpace(strings.TrimSpace(heading) + "\n\n" + lines + "\n" + rest)
	}
}

const coverStart = `<header class="cover">`

// HasCover reports whether a page is that of a hand-in.
func HasCover(page []byte) bool { return IsOurs(page) && bytes.Contains(page, []byte(coverStart)) }

var coverField = regexp.MustCompile(`<div><dt>(Name|ID|Course)</dt><dd>([^<]*)</dd></div>`)

// CoverAuthor reads the title block of a hand-in's page. A hand-in of the first
// release has nowhere else what "submit --name" was given.
func CoverAuthor(page []byte) Author {
	var a Author
	_, cover, _ := bytes.Cut(page, []byte(coverStart))
	cover, _, _ = bytes.Cut(cover, []byte("</header>"))
	for _, field := range coverField.FindAllSubmatch(cover, 3) {
		*a.field(string(field[1])) = html.UnescapeString(string(field[2]))
	}
	return a
}

func firstMarkdown(nb *ipynb.Notebook) *ipynb.Cell {
	if i := slices.IndexFunc(nb.Cells, func(c ipynb.Cell) bool { return c.Type == ipynb.Markdown }); i >= 0 {
		return &nb.Cells[i]
	}
	return nil
}

// authorLines finds the first line of each label, as authorLine's indexes. A
// second name, such as a partner's, stays in the text.
func authorLines(source string) [][]int {
	code, seen := codeIn(source), map[string]bool{}
	return slices.DeleteFunc(authorLine.FindAllStringSubmatchIndex(source, -1), func(at []int) bool {
		label := strings.ToLower(source[at[2]:at[3]])
		if code[at[2]] || seen[label] || secondLabel.MatchString(source[at[4]:at[5]]) {
			return true
		}
		if strings.Count(source[at[0]:at[4]], "**") == 1 && strings.HasSuffix(source[at[4]:at[5]], "**") {
			at[5] -= len("**") // the whole line is bold
		}
		seen[label] = true
		return false
	})
}

// coverHeading renders the title, and takes out of the first Markdown cell, if
// there is one, what the cover would repeat.
func (r *renderer) coverHeading(first *ipynb.Cell) string {
	title := ""
	if r.cell = first; first != nil {
		for _, at := range slices.Backward(authorLines(first.Source)) {
			first.Source = first.Source[:at[0]] + first.Source[at[1]:]
		}
		title = titleLine.FindString(first.Source)
		defer func() { first.Source = first.Source[len(title):] }() // after a warning has quoted it
	}
	return r.markdown(cmp.Or(strings.TrimSpace(title), "# "+escapeMarkdown(r.Name)), true)
}

// inlineText returns the words that a part of a line of Markdown shows.
func inlineText(markdown string) string {
	return plainText(newRenderer(Options{}).markdown("&nbsp; "+markdown, true))
}

// escapeMarkdown makes text one line that shows as it is. It uses character
// references, because a backslash before a bracket would start a formula.
func escapeMarkdown(text string) string {
	var b strings.Builder
	for _, r := range strings.Join(strings.Fields(text), " ") {
		if strings.ContainsRune("\\`*_[]<>&$#~|:", r) {
			fmt.Fprintf(&b, "&#%d;", r)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}
