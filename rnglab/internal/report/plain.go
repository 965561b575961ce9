package report

import (
	"strings"

	"simlab/rnglab/internal/report/tex"
)

const lineWidth = 80

// glue holds a short formula together while a paragraph is wrapped.
const glue = "\x00"

func plainMath(src string) string {
	if text, err := tex.Plain(src); err == nil {
		return text
	}
	return src
}

func plainInline(markup string) string {
	return style{text: same, code: same, math: plainMath, bold: same}.render(markup)
}

// Plain renders the document for a terminal, without its figures.
func (d *Doc) Plain() string { return joinBlocks(d.blocks, plainBlock) }

// joinBlocks puts a blank line between the blocks that render as anything.
func joinBlocks(blocks []block, render func(block) string) string {
	var parts []string
	for _, b := range blocks {
		if text := render(b); text != "" {
			parts = append(parts, text)
		}
	}
	return strings.Join(parts, "\n\n")
}

func plainBlock(b block) string {
	switch b.kind {
	case title, heading:
		text, rule := plainInline(b.text), map[kind]string{title: "=", heading: "-"}[b.kind]
		return text + "\n" + strings.Repeat(rule, min(textWidth(text), lineWidth))
	case paragraph:
		return wrap(b.text, "")
	case list:
		return strings.Join(mapped(b.items, func(item string) string { return "- " + wrap(item, "  ") }), "\n")
	case formula:
		return "    " + strings.ReplaceAll(plainMath(b.text), "\n", "\n    ")
	case remark, caution, verdict:
		return wrap(b.labelled(), "")
	case table:
		return plainTable(b.table)
	}
	return ""
}

func wrap(markup, indent string) string {
	glued := func(text string) string {
		if textWidth(text) > lineWidth/2 {
			return text
		}
		return strings.ReplaceAll(text, " ", glue)
	}
	text := style{text: same, code: glued, bold: same, math: func(src string) string { return glued(plainMath(src)) }}.render(markup)
	var lines []string
	for source := range strings.SplitSeq(text, "\n") {
		line := ""
		for i, word := range strings.Split(source, " ") {
			if i > 0 && len(indent)+textWidth(line)+1+textWidth(word) > lineWidth {
				lines, line = append(lines, line), ""
			} else if i > 0 {
				line += " "
			}
			line += word
		}
		lines = append(lines, line)
	}
	return strings.ReplaceAll(strings.Join(lines, "\n"+indent), glue, " ")
}

func plainTable(t Table) string {
	columns := t.columns()
	line := func(row []string) string {
		cells := mapped(row, plainInline)
		for j, c := range columns {
			if padding := strings.Repeat(" ", c.width-textWidth(cells[j])); c.left {
				cells[j] += padding
			} else {
				cells[j] = padding + cells[j]
			}
		}
		return strings.TrimRight("  "+strings.Join(cells, "  "), " ")
	}
	rule := ""
	for _, c := range columns {
		rule += "  " + strings.Repeat("-", c.width)
	}
	var lines []string
	if t.Caption != "" {
		lines = append(lines, wrap(t.Caption, ""))
	}
	lines = append(lines, line(t.Header), rule)
	for _, row := range t.Rows {
		lines = append(lines, line(row))
	}
	if t.Footer != nil {
		lines = append(lines, rule, line(t.Footer))
	}
	return strings.Join(lines, "\n")
}
