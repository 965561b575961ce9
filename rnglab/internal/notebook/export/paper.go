package export

import (
	"crypto/sha256"
	_ "embed" // the script
	"encoding/base64"
	"fmt"
	"slices"
	"strings"
)

// A Paper is a size of sheet. The zero value is A4.
type Paper int

// The sizes of sheet.
const (
	A4 Paper = iota
	Letter
)

// sheets has each size's name in CSS, and its width less the margins of page.css.
var sheets = [...]struct{ name, textWidth string }{A4: {"a4", "178mm"}, Letter: {"letter", "183.9mm"}}

// String, Set and Type make a Paper the value of a flag.
func (p Paper) String() string { return sheets[p].name }

// Set chooses the size by its name.
func (p *Paper) Set(name string) error {
	for size, sheet := range sheets {
		if strings.EqualFold(name, sheet.name) {
			*p = Paper(size)
			return nil
		}
	}
	return fmt.Errorf("the sizes of paper are %v and %v", A4, Letter)
}

// Type names the value in a command's help.
func (Paper) Type() string { return "a4|letter" }

// sheetCSS sets the size of the sheets, and puts the author at the top of all
// but the first, which has the title block.
func sheetCSS(paper Paper, cover *Cover) string {
	css := fmt.Sprintf("@page { size: %v; }\n", paper)
	if cover == nil {
		return css
	}
	var header strings.Builder
	for _, part := range slices.DeleteFunc([]string{cover.Name, cover.ID}, func(s string) bool { return s == "" }) {
		if header.Len() > 0 {
			header.WriteString(`\b7 \20 `)
		}
		if part = shorten(part, 80); strings.ContainsFunc(part, isRightToLeft) {
			part = "\u2068" + part + "\u2069" // it keeps its own direction
		}
		for _, r := range part + " " {
			fmt.Fprintf(&header, `\%x `, r) // so that no name can end the string or the style sheet
		}
	}
	return css + `@page { @top-right { content: "` + header.String() + `"; } }` + "\n@page :first { @top-right { content: none; } }\n"
}

//go:embed fit.js
var fitScript string

// forPaper returns the copy of the page that is printed. It is laid out as on
// paper from the start, so that fitScript can measure it, and its policy lets
// that one script run. Folded text is open, since paper has no way to open it.
func (p *Page) forPaper() []byte {
	sum := sha256.Sum256([]byte(fitScript))
	head, body, _ := strings.Cut(string(p.HTML), "</head>")
	head = strings.NewReplacer(
		"script-src 'none'", "script-src 'sha256-"+base64.StdEncoding.EncodeToString(sum[:])+"'",
		"@media print {", "html { width: "+sheets[p.paper].textWidth+"; }\n@media all {",
		"@media screen and", "@media speech and", // which matches nothing
	).Replace(head)
	return []byte(head + "<script>" + fitScript + "</script></head>" + strings.ReplaceAll(body, "<details", "<details open"))
}
