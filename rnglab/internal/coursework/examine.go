package coursework

import (
	"context"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"time"

	"simlab/rnglab/internal/display/answer"
	"simlab/rnglab/internal/notebook/export"
	"simlab/rnglab/internal/notebook/inbox"
	"simlab/rnglab/internal/notebook/ipynb"
	"simlab/rnglab/internal/notebook/runner"
)

// Limits on one hand-in, beside those of package inbox.
const (
	maxCells      = 2000
	cellsPerLimit = 5 // a whole notebook may take as long as so many cells at their limit
	maxPageTime   = time.Minute
	maxNotes      = 12
)

// A row is what the table keeps of a hand-in.
type row struct {
	ID, Name, File string
	Status         status
	Page           string
	Notes          []note

	answers answers
	key     *assigned // or nil
}

// A note is something that a marker should know, and where the page shows it, if it does.
type note struct{ Text, Anchor string }

func (r *row) note(format string, args ...any) { r.noteAt("", fmt.Sprintf(format, args...)) }

func (r *row) noteAt(anchor, text string) {
	if len(r.Notes) < maxNotes {
		r.Notes = append(r.Notes, note{sentence(text), anchor})
	} else if len(r.Notes) == maxNotes {
		r.Notes = append(r.Notes, note{Text: "There is more: read the page."})
	}
}

// examine returns a hand-in's row, and its page or why it is unreadable.
func (c *Collection) examine(ctx context.Context, item *inbox.Item) (*row, []byte, error) {
	r := &row{File: clip(item.Name, 1000), Status: notRun}
	folder, err := item.Open()
	if err != nil {
		return r, nil, err
	}
	defer folder.Close() //nolint:errcheck // only read
	nb, err := folder.Read()
	if err != nil {
		c.identify(r, export.CoverAuthor(folder.Page()))
		return r, nil, err
	}
	if len(nb.Cells) > maxCells {
		return r, nil, fmt.Errorf("the notebook has %d cells, and the limit is %d", len(nb.Cells), maxCells)
	}
	author, err := inTime(ctx, func() (export.Author, error) { return authorOf(nb, folder), nil })
	if err != nil {
		return r, nil, err
	}
	c.identify(r, author)
	if err := runner.CheckLanguage(nb); err != nil {
		return r, nil, err
	}
	r.checkParameters(nb)
	options := export.Options{
		Name: runner.Name(folder.Notebook), Files: folder, Dir: path.Dir(folder.Notebook), Nav: &export.Nav{},
		Cover: &export.Cover{Author: export.Author{Name: r.Name, ID: r.ID, Course: author.Course}},
	}
	answered := nb.Cells
	if c.Run {
		result, err := c.run(ctx, folder, nb)
		if err != nil {
			return r, nil, err
		}
		options.Changes, answered = r.judge(nb, result)
	} else if i := slices.IndexFunc(nb.Cells, func(c ipynb.Cell) bool { return hasError(c.Outputs) && !c.HasTag("raises-exception") }); i >= 0 {
		r.note("%s was handed in with an error", runner.DescribeCell(nb, i))
	}
	r.takeAnswers(nb.Cells, answered)
	for i := range nb.Cells { // pictures and notices are not compared, so the page takes them from the run
		if _, changed := options.Changes[i]; !changed {
			nb.Cells[i].Outputs = answered[i].Outputs
		}
	}
	if options.Preface, err = c.preface(r); err != nil {
		return r, nil, err
	}
	page, err := inTime(ctx, func() (*export.Page, error) { return export.HTML(nb, options) })
	if err != nil {
		return r, nil, err
	}
	return r, page.HTML, nil
}

// inTime gives up on Markdown that takes too long or breaks its parser. Nothing can stop the parser itself.
func inTime[T any](ctx context.Context, work func() (T, error)) (T, error) {
	type outcome struct {
		value T
		err   error
	}
	done, none := make(chan outcome, 1), *new(T)
	go func() {
		defer func() {
			if cause := recover(); cause != nil {
				done <- outcome{err: fmt.Errorf("its page cannot be made: %v", cause)}
			}
		}()
		value, err := work()
		done <- outcome{value, err}
	}()
	select {
	case o := <-done:
		return o.value, o.err
	case <-ctx.Done():
		return none, ctx.Err()
	case <-time.After(maxPageTime):
		return none, fmt.Errorf("its page could not be made in %v, which is the limit", maxPageTime)
	}
}

// run runs a copy of the hand-in, in a temporary folder.
func (c *Collection) run(ctx context.Context, folder *inbox.Folder, nb *ipynb.Notebook) (*runner.Result, error) {
	dir, err := os.MkdirTemp("", "rnglab-marker-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir) //nolint:errcheck // a temporary folder that stays behind does not undo the run
	if _, err := folder.CopyData(dir, nb); err != nil {
		return nil, err
	}
	options := runner.Options{Timeout: c.Timeout, Total: cellsPerLimit * c.Timeout, KeepGoing: true}
	return runner.Execute(ctx, nb, filepath.Join(dir, filepath.FromSlash(path.Dir(folder.Notebook))), options, nil)
}

// judge sets the status after a run. It returns the outputs that changed, and
// the cells whose answers count: the fresh ones, but a saved one where the run failed.
func (r *row) judge(saved *ipynb.Notebook, result *runner.Result) (map[int]export.Change, []ipynb.Cell) {
	differences := runner.Compare(saved, result.Notebook)
	switch {
	case result.Failures != nil:
		r.Status = fails
	case differences == nil:
		r.Status = reproduced
	case runner.OtherVersion(saved):
		r.Status = otherVersion
	default:
		r.Status = differs
	}
	if excuse := runner.Excuse(saved); excuse != "" && differences != nil && r.Status != fails {
		r.note("%s", excuse)
	}
	changes, answered := map[int]export.Change{}, slices.Clone(result.Notebook.Cells)
	for _, f := range result.Failures {
		changes[f.Index] = export.Change{Fresh: answered[f.Index].Outputs}
		answered[f.Index].Outputs = slices.Concat(saved.Cells[f.Index].Outputs, answered[f.Index].Outputs)
		r.noteAt(export.ChangeAnchor(f.Index), fmt.Sprintf("cell %d fails: %s", f.Number, f.Err.Message))
	}
	for _, d := range differences {
		if c := answered[d.Index]; c.Count == 0 { // the run ended before it
			answered[d.Index] = saved.Cells[d.Index]
		} else if _, failed := changes[d.Index]; !failed {
			changes[d.Index] = export.Change{Fresh: c.Outputs, First: "The first change, in " + d.Text}
			r.noteAt(export.ChangeAnchor(d.Index), fmt.Sprintf("cell %d gives another output", c.Count))
		}
	}
	return changes, answered
}

func (r *row) takeAnswers(saved, counted []ipynb.Cell) {
	var doubts []string
	r.answers, doubts = answersOf(counted)
	for _, doubt := range doubts {
		r.note("%s", doubt)
	}
	claimed, _ := answersOf(saved)
	for _, a := range claimed {
		if fresh := r.answers.find(a.Label); fresh == nil {
			r.note("the answer %q was handed in as %s, and a fresh run does not give it", a.Label, brief(a.Value))
		} else if !(answer.Answer{Value: fresh.Value}).Accepts(a.Value) {
			r.note("the answer %q was handed in as %s; the table has the fresh value, %s", a.Label, brief(a.Value), brief(fresh.Value))
		}
	}
}
