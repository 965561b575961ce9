// Package report holds a worked solution as blocks (text, formula, table,
// figure) and renders it as terminal text, Markdown, LaTeX, HTML or the
// outputs of a notebook cell.
//
// Every string but a formula may hold $TeX$, **bold** and `code`; all else in
// it is text. Pass words that come from a user through [Quote].
package report

import (
	"fmt"

	"simlab/rnglab/chart"
)

// A Doc is a worked solution, or any other run of blocks.
type Doc struct{ blocks []block }

type kind int

const (
	title kind = iota
	heading
	paragraph
	list
	formula
	remark
	caution
	verdict
	table
	figure
)

// A block's kind says which of its other fields count.
type block struct {
	kind  kind
	text  string
	tone  tone
	items []string
	table Table
	draw  func() (*chart.Chart, error)
}

// A tone is the colour of the box around a block. Its name is the class that
// Jupyter's style sheets give that colour.
type tone struct{ class, colour string }

var (
	amber = tone{"alert-warning", "#b26a00"}
	red   = tone{"alert-danger", "#c62828"}
	green = tone{"alert-success", "#2e7d32"}
)

// labels gives the word that opens each kind of block that is set apart.
var labels = map[kind]string{remark: "Remark", caution: "Caution", verdict: "Verdict"}

// labelled returns the text of a block that is set apart, with its opening word.
func (b block) labelled() string { return "**" + labels[b.kind] + ".** " + b.text }

func (d *Doc) add(k kind, format string, args ...any) {
	d.blocks = append(d.blocks, block{kind: k, text: fmt.Sprintf(format, args...)})
}

// Title names the solution.
func (d *Doc) Title(format string, args ...any) { d.add(title, format, args...) }

// Heading starts a part of the solution.
func (d *Doc) Heading(format string, args ...any) { d.add(heading, format, args...) }

// Text adds a paragraph. A newline in it is a line break.
func (d *Doc) Text(format string, args ...any) { d.add(paragraph, format, args...) }

// Formula adds TeX on a line of its own. Break a long one with aligned: a page
// holds about 70 characters.
func (d *Doc) Formula(format string, args ...any) { d.add(formula, format, args...) }

// Remark adds something worth knowing that does not weaken the result.
func (d *Doc) Remark(format string, args ...any) { d.add(remark, format, args...) }

// Remarks adds a remark for each sentence of plain text.
func (d *Doc) Remarks(remarks []string) {
	for _, remark := range remarks {
		d.Remark("%s", Quote(remark))
	}
}

// Caution adds a reason to trust the result less.
func (d *Doc) Caution(format string, args ...any) {
	d.blocks = append(d.blocks, block{kind: caution, tone: amber, text: fmt.Sprintf(format, args...)})
}

// Verdict adds the conclusion in words.
func (d *Doc) Verdict(format string, args ...any) { d.add(verdict, format, args...) }

// Decision adds the verdict of a test, in the colour that goes with its outcome.
func (d *Doc) Decision(rejected bool, format string, args ...any) {
	b := block{kind: verdict, tone: green, text: fmt.Sprintf(format, args...)}
	if rejected {
		b.tone = red
	}
	d.blocks = append(d.blocks, b)
}

// List adds bulleted items.
func (d *Doc) List(items ...string) {
	if len(items) > 0 {
		d.blocks = append(d.blocks, block{kind: list, items: items})
	}
}

// Table adds a table.
func (d *Doc) Table(t Table) { d.blocks = append(d.blocks, block{kind: table, table: t.squared()}) }

// Figure adds a picture, which is drawn only by the renderings that show it.
// The description says what it shows, for readers who cannot see it.
func (d *Doc) Figure(description string, draw func() (*chart.Chart, error)) {
	d.blocks = append(d.blocks, block{kind: figure, text: description, draw: draw})
}

// Append adds the blocks of another document.
func (d *Doc) Append(other *Doc) { d.blocks = append(d.blocks, other.blocks...) }

// Include adds all of another solution, with its title as a heading and its
// headings as bold lines.
func (d *Doc) Include(s Solution) {
	for _, b := range Of(s).blocks {
		switch b.kind {
		case title:
			b.kind = heading
		case heading:
			b.kind, b.text = paragraph, "**"+b.text+"**"
		}
		d.blocks = append(d.blocks, b)
	}
}

// Preface puts a paragraph at the start, after the title if there is one.
func (d *Doc) Preface(format string, args ...any) {
	d.add(paragraph, format, args...)
	at, last := 0, len(d.blocks)-1
	if d.blocks[0].kind == title {
		at = 1
	}
	added := d.blocks[last]
	copy(d.blocks[at+1:], d.blocks[at:last])
	d.blocks[at] = added
}

// Charts draws the figures.
func (d *Doc) Charts() ([]*chart.Chart, error) {
	var charts []*chart.Chart
	for _, b := range d.blocks {
		if b.kind != figure {
			continue
		}
		c, err := b.draw()
		if err != nil {
			return nil, err
		}
		charts = append(charts, c)
	}
	return charts, nil
}
