package report

import (
	"math"
	"strings"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/display"
)

// Outputs renders the document for a notebook. Prose and formulas go as
// Markdown, which every viewer typesets; a table goes as HTML, and as Markdown
// for nbconvert's PDF; a figure goes as PNG. Each has a plain form too.
func (d *Doc) Outputs() ([]display.Output, error) {
	var outputs []display.Output
	for rest := d.blocks; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[0].isProse() && rest[n].isProse() {
			n++
		}
		out, err := output(rest[:n])
		if err != nil {
			return nil, err
		}
		outputs, rest = append(outputs, out...), rest[n:]
	}
	return outputs, nil
}

func (b block) isProse() bool { return b.kind != table && b.kind != figure }

// output renders a figure, a table or a run of prose.
func output(blocks []block) ([]display.Output, error) {
	first := blocks[0]
	if first.kind == figure {
		return figureOutputs(first)
	}
	out := display.Plain(joinBlocks(blocks, plainBlock))
	out.Text["text/markdown"] = joinBlocks(blocks, boxedBlock)
	if first.kind == table {
		out.Text["text/html"] = htmlTable(first.table, outputStyle, "<table>")
	}
	return []display.Output{out}, nil
}

// boxedBlock is Markdown with a coloured box. A viewer that lacks Jupyter's
// classes shows a plain quotation.
func boxedBlock(b block) string {
	if b.tone == (tone{}) {
		return markdownBlock(b)
	}
	return `<blockquote class="alert ` + b.tone.class + "\">\n\n" + markdownLines(b.labelled(), "") + "\n\n</blockquote>"
}

// figureOutputs returns the picture, and then a notice if it lacks some of its words.
func figureOutputs(b block) ([]display.Output, error) {
	c, err := b.draw()
	if err != nil {
		return nil, err
	}
	b.draw = func() (*chart.Chart, error) { return c, nil }
	out, err := figureOutput(b)
	if c.Unprintable() == nil {
		return []display.Output{out}, err
	}
	return []display.Output{out, lettersNotice(c.Unprintable())}, err
}

func figureOutput(b block) (display.Output, error) {
	c, err := b.draw()
	if err != nil {
		return display.Output{}, err
	}
	const cssPixelsPerInch = 96
	out := display.Plain("[Figure: " + plainInline(b.text) + "]")
	out.Width = int(math.Round(c.Width.Dots(cssPixelsPerInch)))
	out.Height = int(math.Round(c.Height.Dots(cssPixelsPerInch)))
	out.PNG, err = c.PNG()
	return out, err
}

// lettersNotice shows the texts that a picture cannot, since a viewer has more fonts than a chart.
func lettersNotice(texts []string) display.Output {
	const why = "The chart's font has only Latin, Greek and Cyrillic letters, so the picture shows boxes in place of others. These are the texts: "
	plain := why + strings.Join(texts, "; ")
	out := display.Plain("Notice: " + plain)
	out.Text[display.NoticeMIME] = plain
	out.Text["text/html"] = `<blockquote class="alert ` + amber.class + `"><p><strong>Notice.</strong> ` + htmlText(why) + "</p>" +
		strings.Join(mapped(mapped(texts, htmlText), between(`<p dir="auto">`, "</p>")), "") + "</blockquote>"
	return out
}
