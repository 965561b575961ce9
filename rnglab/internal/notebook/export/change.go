package export

import (
	"cmp"
	"fmt"
	"html"

	"simlab/rnglab/internal/notebook/ipynb"
)

// A Change is what a fresh run gave in place of a cell's saved outputs.
type Change struct {
	Fresh []ipynb.Output
	First string // quotes the first place where they part, or is empty
}

// ChangeAnchor names the place in a page where the cell of this index has its
// [Change]. No anchor from a notebook has a capital.
func ChangeAnchor(index int) string { return fmt.Sprint("Change-", index) }

func (r *renderer) sideBySide(index int, change Change) string {
	side := func(header string, outputs []ipynb.Output) string {
		return "<section><header>" + header + "</header>" + cmp.Or(r.outputs(outputs), "<p>"+span("missing", "No output")+"</p>") + "</section>"
	}
	first := ""
	if change.First != "" {
		first = pre("first", html.EscapeString(change.First))
	}
	return `<div class="changed" id="` + ChangeAnchor(index) + `">` + first +
		side("As handed in", r.cell.Outputs) + side("In a fresh run", change.Fresh) + "</div>\n"
}
