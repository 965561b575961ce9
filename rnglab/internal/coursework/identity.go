package coursework

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"simlab/rnglab/internal/notebook/export"
	"simlab/rnglab/internal/notebook/inbox"
	"simlab/rnglab/internal/notebook/ipynb"
)

// authorOf takes each field from the first place that has it: the notebook's
// opening lines, its stamp, its parameters, and the title block of the page that came with it.
func authorOf(nb *ipynb.Notebook, folder *inbox.Folder) export.Author {
	a, stamp := export.Sign(nb, export.Author{}), nb.Stamp()
	a.Name = cmp.Or(a.Name, stamp.Name, parameter(nb, "studentName"))
	a.ID = cmp.Or(a.ID, stamp.ID, parameter(nb, "studentID"))
	a.Course = cmp.Or(a.Course, stamp.Course)
	if a.Name == "" || a.ID == "" {
		cover := export.CoverAuthor(folder.Page())
		a = export.Author{Name: cmp.Or(a.Name, cover.Name), ID: cmp.Or(a.ID, cover.ID), Course: cmp.Or(a.Course, cover.Course)}
	}
	return a
}

var constant = regexp.MustCompile(`(?m)^\s*(?:const\s+)?(\w+)\s*=\s*("(?:[^"\\\n]|\\.)*"|\d+)`)

// parameter returns a constant of the cell that assign wrote, or "".
func parameter(nb *ipynb.Notebook, name string) string {
	i := slices.IndexFunc(nb.Cells, func(c ipynb.Cell) bool { return tagged(&c, tagParameters) })
	if i < 0 {
		return ""
	}
	for _, groups := range constant.FindAllStringSubmatch(nb.Cells[i].Source, 10) {
		if text, _ := strconv.Unquote(groups[2]); groups[1] == name {
			return cmp.Or(text, strings.Trim(groups[2], `"`))
		}
	}
	return ""
}

func (c *Collection) identify(r *row, author export.Author) {
	r.Name, r.ID = clip(author.Name, 200), clip(cleanID(author.ID), 200)
	switch r.key = c.keys.find(r.ID); {
	case r.ID == "":
		r.note("it gives no ID")
	case r.key == nil && c.Keys != "":
		r.note("there is no key for the ID %s", r.ID)
	case r.key != nil && r.key.id != r.ID:
		r.note("it is compared with the key of the ID %s", r.key.id)
	}
	if r.Name == "" && r.key != nil {
		r.Name = r.key.name
	}
}

// checkParameters notes a sheet that has other numbers than its author was given.
func (r *row) checkParameters(nb *ipynb.Notebook) {
	id, seed, sheet := parameter(nb, "studentID"), parameter(nb, "seed"), nb.Stamp().Sheet
	switch {
	case sheet == "" || id == "" || seed == "":
	case looseID(id) != looseID(r.ID):
		r.note("its parameters are those of the ID %s", id)
	case seed != fmt.Sprint(seedOf(sheet, id)):
		r.note("its seed is %s, and %d was assigned", seed, seedOf(sheet, id))
	}
}
