package coursework

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"simlab/rnglab/internal/notebook/export"
	"simlab/rnglab/internal/notebook/ipynb"
	"simlab/rnglab/internal/notebook/runner"
)

// The tags of a master's cells, and that of a cell which a student must fill.
const (
	tagParameters = "parameters"
	tagSolution   = "solution"
	tagAnswer     = "answer"
)

// What stands in the place of a solution.
const (
	codePlaceholder  = "// Write your code here."
	prosePlaceholder = "Write your answer here, in your own words."
)

// seedOf returns a student's seed for the master of that name, from 1 to 2³¹ − 2.
// Sheets that are handed out depend on it, so it must never change.
func seedOf(master, id string) uint64 {
	sum := sha256.Sum256([]byte(norm.NFC.String(master + "/" + id)))
	return 1 + binary.BigEndian.Uint64(sum[:])%(1<<31-2)
}

// A master is a teacher's notebook, with its solutions.
type master struct {
	*ipynb.Notebook
	name       string
	parameters int // the index of that cell
}

// tagged forgives a capital or a plural, since a tag that is missed hands a solution out.
func tagged(c *ipynb.Cell, tag string) bool {
	tags, _ := c.Metadata["tags"].([]any)
	singular := func(word string) string { return strings.TrimSuffix(strings.ToLower(strings.TrimSpace(word)), "s") }
	return slices.ContainsFunc(tags, func(t any) bool { return singular(fmt.Sprint(t)) == singular(tag) })
}

func loadMaster(path string) (*master, error) {
	nb, err := runner.Load(path)
	if err != nil {
		return nil, err
	}
	m := &master{Notebook: nb, name: runner.Name(path), parameters: -1}
	for i := range nb.Cells {
		c := &nb.Cells[i]
		if c.Count, c.Outputs = 0, nil; !tagged(c, tagParameters) {
			continue
		}
		if m.parameters >= 0 || c.Type != ipynb.Code || tagged(c, tagSolution) {
			return nil, fmt.Errorf("%s: exactly one cell must have the tag %q, and it must be a code cell that is no solution", path, tagParameters)
		}
		m.parameters = i
	}
	if m.parameters < 0 {
		return nil, fmt.Errorf("%s: no cell has the tag %q. Give that tag to the code cell that declares studentID, studentName and seed; "+
			"in JupyterLab, tags are in the property inspector, the gear on the right", path, tagParameters)
	}
	return m, nil
}

// key returns the master with a student's parameters.
func (m *master) key(s student) *ipynb.Notebook {
	nb := &ipynb.Notebook{Cells: slices.Clone(m.Cells), Metadata: m.Metadata}
	nb.Cells[m.parameters].Source = fmt.Sprintf("// These are your own. Do not change them.\nconst (\n\tstudentID   = %q\n\tstudentName = %q\n\tseed        = %d\n)",
		s.id, s.name, seedOf(m.name, s.id))
	return nb
}

// sheet returns a student's copy, given the key as it ran. It is built from the
// cells' sources and little else, so that nothing of a solution comes along.
func (m *master) sheet(s student, key *ipynb.Notebook) *ipynb.Notebook {
	nb := &ipynb.Notebook{Metadata: goMetadata()}
	for name := range nb.Metadata {
		if own := m.Metadata[name]; own != nil {
			nb.Metadata[name] = own
		}
	}
	for i, c := range key.Cells {
		if tagged(&c, tagSolution) {
			c = emptied(c)
		}
		metadata := ipynb.Object{}
		for _, name := range []string{"tags", "editable", "deletable", "nbgrader", labelsKey} {
			if value := c.Metadata[name]; value != nil {
				metadata[name] = value
			}
		}
		nb.Cells = append(nb.Cells, ipynb.Cell{Type: c.Type, ID: fmt.Sprint("cell-", i+1), Source: c.Source, Metadata: metadata, Attachments: c.Attachments})
	}
	export.Address(nb, m.name, export.Author{Name: s.name, ID: s.id})
	nb.SetStamp(ipynb.Stamp{Sheet: m.name, Sum: sumOf(nb)})
	return nb
}

// labelsKey is the key in an answer cell's metadata that lists its labels.
const labelsKey = "rnglab_answers"

// emptied returns the answer cell that replaces a solution which has run.
func emptied(solution ipynb.Cell) ipynb.Cell {
	c := ipynb.Cell{Type: ipynb.Markdown, Source: "**Answer.** " + prosePlaceholder, Metadata: ipynb.Object{"tags": []any{tagAnswer}}}
	if solution.Type != ipynb.Code {
		return c
	}
	c.Type, c.Source = ipynb.Code, codePlaceholder
	marked, _ := answersOf([]ipynb.Cell{solution})
	if marked == nil {
		return c
	}
	c.Source += "\n// Mark each final answer with one of these lines, with your value in place of the dots:"
	var labels []any
	for _, a := range marked {
		c.Source += fmt.Sprintf("\n// rnglab.Answer(%q, ...)", a.Label)
		labels = append(labels, a.Label)
	}
	c.Metadata[labelsKey] = labels
	return c
}

func labelsAsked(c *ipynb.Cell) []string {
	list, _ := c.Metadata[labelsKey].([]any)
	var labels []string
	for _, label := range list {
		labels = append(labels, fmt.Sprint(label))
	}
	return labels
}

// sumOf tells a sheet as it was assigned from one that somebody has worked in.
func sumOf(nb *ipynb.Notebook) string {
	hash := sha256.New()
	for _, c := range nb.Cells {
		fmt.Fprintf(hash, "%q", c.Source)
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:8])
}

// doubts lists what a teacher may have forgotten to tag.
func (m *master) doubts(key *ipynb.Notebook) []string {
	if !slices.ContainsFunc(m.Cells, func(c ipynb.Cell) bool { return tagged(&c, tagSolution) }) {
		return []string{fmt.Sprintf("no cell has the tag %q, so the students get the whole master", tagSolution)}
	}
	var doubts []string
	for i, c := range key.Cells {
		marked, _ := answersOf(key.Cells[i : i+1])
		if !tagged(&c, tagSolution) && (marked != nil || strings.Contains(c.Source, "BEGIN SOLUTION")) {
			doubts = append(doubts, fmt.Sprintf("%s looks like a solution and lacks the tag %q, so the students get it as it is", runner.DescribeCell(key, i), tagSolution))
		}
	}
	return doubts
}
