package runner

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"simlab/rnglab/internal/display"
	"simlab/rnglab/internal/display/answer"
	"simlab/rnglab/internal/notebook/ipynb"
)

// A Difference is a cell whose saved outputs are not those of a fresh run.
type Difference struct {
	Index int    // of the cell
	Text  string // names the cell, and quotes the first change
}

func (d Difference) String() string { return d.Text }

// Differences are an error that lists them.
type Differences []Difference

func (list Differences) Error() string {
	lines := make([]string, len(list))
	for i, d := range list {
		lines[i] = d.Text
	}
	return strings.Join(lines, "\n")
}

// Compare describes each cell whose saved outputs differ from those of a fresh
// run. It compares text in all its forms, and that pictures are there. It
// ignores what differs between machines and front ends: a picture's bytes,
// execution counts, metadata, notices, how prints were cut into outputs, and the digits
// of a marked answer beyond those that are shown.
func Compare(saved, fresh *ipynb.Notebook) Differences {
	var differences Differences
	for _, s := range steps(fresh) {
		if how := differ(pieces(saved.Cells[s.index].Outputs), pieces(fresh.Cells[s.index].Outputs)); how != "" {
			differences = append(differences, Difference{s.index, describeCell(s.Number, s.Source) + ": " + how})
		}
	}
	return differences
}

// A piece is what counts of an output: its text in each form.
type piece map[string]string

// pieces reduces a cell's outputs. Standard error comes last, all in one: it
// has its own pipe, and so no fixed place among the rest.
func pieces(outputs []ipynb.Output) []piece {
	var list []piece
	var stdout, stderr strings.Builder
	flush := func(name string, printed *strings.Builder) {
		if text := ipynb.Overwrite(printed.String()); text != "" {
			list = append(list, piece{name: text})
		}
		printed.Reset()
	}
	for _, o := range outputs {
		switch {
		case o.Data[display.NoticeMIME] != nil: // its words are the engine's, of which no version is recorded
		case isPassing(o):
		case o.Type == ipynb.Stream && o.Name == "stderr":
			stderr.WriteString(o.Text)
		case o.Type == ipynb.Stream:
			stdout.WriteString(o.Text)
		case o.Type == ipynb.Error: // the rest of an error holds cell numbers
			flush("stdout", &stdout)
			list = append(list, piece{"error": o.ErrorName})
		default:
			flush("stdout", &stdout)
			list = append(list, displayPiece(o.Data))
		}
	}
	flush("stdout", &stdout)
	flush("stderr", &stderr)
	return list
}

// isPassing tells an output that matters only while a kernel is live: the
// controls of sliders, or a progress bar that has been cleared.
func isPassing(o ipynb.Output) bool {
	return o.Data["text/plain"] == "" && o.Data["image/png"] == nil
}

func displayPiece(data ipynb.Bundle) piece {
	p := piece{}
	for mime := range data {
		if strings.HasPrefix(mime, "text/") {
			p[mime] = strings.ReplaceAll(data.Text(mime), "\r\n", "\n")
		} else {
			p[mime] = "(" + mime + ")"
		}
	}
	return p
}

// forms lists the forms that the pieces have, the most readable first.
func forms(pieces ...piece) []string {
	all := piece{}
	for _, p := range pieces {
		maps.Copy(all, p)
	}
	names := slices.Sorted(maps.Keys(all))
	if i := slices.Index(names, "text/plain"); i > 0 {
		names[0], names[i] = names[i], names[0]
	}
	return names
}

func (p piece) text() string {
	if len(p) == 0 {
		return ""
	}
	return p[forms(p)[0]]
}

// differ describes the first difference, or returns "".
func differ(saved, fresh []piece) string {
	if len(saved) == 0 && len(fresh) > 0 {
		return "it has no saved output"
	}
	for i := range max(len(saved), len(fresh)) {
		switch {
		case i >= len(saved):
			return fmt.Sprintf("output %d is new\n%s", i+1, firstChange("", fresh[i].text()))
		case i >= len(fresh):
			return fmt.Sprintf("output %d is gone\n%s", i+1, firstChange(saved[i].text(), ""))
		case saved[i].text() != fresh[i].text():
			return fmt.Sprintf("output %d differs\n%s", i+1, firstChange(saved[i].text(), fresh[i].text()))
		}
		for _, form := range forms(saved[i], fresh[i]) {
			if saved[i][form] != fresh[i][form] && (form != answer.MIME || !sameAnswer(saved[i][form], fresh[i][form])) {
				return fmt.Sprintf("output %d differs as %s\n%s", i+1, form, firstChange(saved[i][form], fresh[i][form]))
			}
		}
	}
	return ""
}

func sameAnswer(saved, fresh string) bool {
	a, _ := answer.Decode(saved)
	b, _ := answer.Decode(fresh)
	return a.Label == b.Label && answer.Answer{Value: b.Value}.Accepts(a.Value)
}

// firstChange quotes the first line in which two different texts part, from a
// little before the place.
func firstChange(saved, fresh string) string {
	const width = 100
	same := 0
	for same < min(len(saved), len(fresh)) && saved[same] == fresh[same] {
		same++
	}
	start := strings.LastIndexByte(saved[:same], '\n') + 1
	from := max(0, len([]rune(saved[start:same]))-width*2/3)
	quote := func(text string) string {
		line, _, ended := strings.Cut(text[start:], "\n")
		switch {
		case start == len(text):
			return "(nothing)"
		case ended && start+len(line) == same:
			return clip(line, from, width) + "↵"
		}
		return clip(line, from, width)
	}
	return indent("saved: " + quote(saved) + "\nnow:   " + quote(fresh))
}
