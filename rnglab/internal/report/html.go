package report

import (
	"encoding/base64"
	"fmt"
	"html"
	"strings"

	"simlab/rnglab/internal/report/tex"
)

func htmlText(text string) string {
	return strings.NewReplacer("$", dollar, "\n", "<br>").Replace(html.EscapeString(text))
}

// htmlStyle sets formulas with typeset, and leaves one that it refuses as source.
func htmlStyle(typeset func(string) (string, error)) style {
	code := func(code string) string { return "<code>" + htmlText(code) + "</code>" }
	return style{text: htmlText, code: code, bold: between("<strong>", "</strong>"), math: func(src string) string {
		if markup, err := typeset(src); err == nil {
			return markup
		}
		return code(src)
	}}
}

var (
	pageStyle    = htmlStyle(func(src string) (string, error) { return tex.MathML(src, false) })
	formulaStyle = htmlStyle(func(src string) (string, error) { return tex.MathML(src, true) })
	// Notebook viewers strip MathML from the outputs of a notebook that is not trusted.
	outputStyle = htmlStyle(tex.HTML)
)

// HTML renders the document as a part of a page that needs no script, style sheet or other file.
func (d *Doc) HTML() (string, error) {
	parts := []string{`<section class="rnglab">`}
	for _, b := range d.blocks {
		if b.kind != figure {
			parts = append(parts, htmlBlock(b))
			continue
		}
		out, err := figureOutput(b)
		if err != nil {
			return "", err
		}
		parts = append(parts, fmt.Sprintf(`<p><img alt="%s" width="%d" style="max-width:100%%" src="data:image/png;base64,%s"></p>`,
			html.EscapeString(plainInline(b.text)), out.Width, base64.StdEncoding.EncodeToString(out.PNG)))
	}
	return strings.Join(append(parts, "</section>"), "\n"), nil
}

func htmlBlock(b block) string {
	switch b.kind {
	case title:
		return "<h3>" + pageStyle.render(b.text) + "</h3>"
	case heading:
		return "<h4>" + pageStyle.render(b.text) + "</h4>"
	case list:
		return "<ul>" + strings.Join(mapped(mapped(b.items, pageStyle.render), between("<li>", "</li>")), "") + "</ul>"
	case formula:
		return formulaStyle.math(b.text)
	case remark, caution, verdict:
		start := "<blockquote>"
		if b.tone != (tone{}) {
			start = `<blockquote style="border-left:4px solid ` + b.tone.colour + `;padding-left:0.8em">`
		}
		return start + pageStyle.render(b.labelled()) + "</blockquote>"
	case table:
		return htmlTable(b.table, pageStyle, `<table border="1" cellpadding="4" style="border-collapse:collapse">`)
	}
	return "<p>" + pageStyle.render(b.text) + "</p>"
}

func htmlTable(t Table, st style, startTag string) string {
	columns := t.columns()
	var b strings.Builder
	section := func(name, cellTag string, rows ...[]string) {
		b.WriteString("<" + name + ">\n")
		for _, row := range rows {
			b.WriteString("<tr>")
			for j, cell := range row {
				align := "right"
				if columns[j].left {
					align = "left"
				}
				fmt.Fprintf(&b, `<%s style="text-align:%s">%s</%[1]s>`, cellTag, align, st.render(cell))
			}
			b.WriteString("</tr>\n")
		}
		b.WriteString("</" + name + ">")
	}
	if t.Caption != "" {
		b.WriteString("<p>" + st.render(t.Caption) + "</p>\n")
	}
	b.WriteString(startTag)
	section("thead", "th", t.Header)
	section("tbody", "td", t.Rows...)
	if t.Footer != nil {
		// Not a tfoot, which print repeats on every page.
		section("tbody", "th", t.Footer)
	}
	b.WriteString("</table>")
	return b.String()
}
