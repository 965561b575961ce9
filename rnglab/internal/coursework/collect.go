package coursework

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"simlab/rnglab/internal/base/atomicfile"
	"simlab/rnglab/internal/display/answer"
	"simlab/rnglab/internal/notebook/export"
	"simlab/rnglab/internal/notebook/inbox"
	"simlab/rnglab/internal/notebook/ipynb"
	"simlab/rnglab/internal/notebook/runner"
)

// The files that collect writes, beside a page for each hand-in.
const (
	indexFile = "index.html"
	classFile = "class.csv"
)

// A Collection says how to gather the hand-ins of a class.
type Collection struct {
	Out      string        // the folder to write into
	Keys     string        // the folder of keys, or ""
	Run      bool          // run the students' code, and compare its outputs
	Timeout  time.Duration // for each cell; 0 is none
	Progress *runner.Progress

	keys *keyring // empty without Keys
}

// Collect writes a page for each hand-in in the files and folders at paths, an
// index and a table. A hand-in that cannot be read or run costs only its own row.
func (c *Collection) Collect(ctx context.Context, paths []string) (err error) {
	if c.keys = new(keyring); c.Keys != "" {
		if c.keys, err = readKeys(c.Keys); err != nil {
			return err
		}
	}
	if err := c.guard(paths); err != nil {
		return err
	}
	in, err := inbox.Find(ctx, paths, c.Out)
	if err != nil {
		return err
	}
	defer in.Close() //nolint:errcheck // a temporary folder that stays behind does not undo the work
	if len(in.Items) == 0 {
		return fmt.Errorf("there is no notebook and no zip in %s", strings.Join(paths, ", "))
	}
	if err := c.announce(ctx, len(in.Items)); err != nil {
		return err
	}
	rows, count := make([]*row, len(in.Items)), counter{total: len(in.Items), progress: c.Progress}
	err = each(ctx, len(rows), func(ctx context.Context, i int) (err error) {
		if rows[i], err = c.collectOne(ctx, i, in.Items[i]); err == nil {
			count.tick(fmt.Sprintf("%-13s %s", rows[i].Status, rows[i].File))
		}
		return err
	})
	if err != nil {
		return err
	}
	return c.publish(rows, in.PassedOver)
}

// guard keeps the files that collect writes away from everybody else's.
func (c *Collection) guard(paths []string) error {
	if slices.ContainsFunc(paths, func(path string) bool { return runner.SameFile(path, c.Out) }) {
		return fmt.Errorf("%s holds the hand-ins, which are never changed; give another folder with --out", c.Out)
	}
	if index, err := os.ReadFile(filepath.Join(c.Out, indexFile)); err == nil && (!export.IsOurs(index) || !strings.Contains(string(index), classFile)) {
		return fmt.Errorf("%s has an %s that is not from collect; give another folder with --out", c.Out, indexFile)
	}
	return nil
}

// announce says what is about to happen. Before a run it builds one cell with no
// limit on time, so that no student is charged for Go's first, slow build.
func (c *Collection) announce(ctx context.Context, n int) error {
	if !c.Run {
		c.Progress.Printf("Reading %s. No code is run; --run checks their outputs.", runner.Count(n, "hand-in"))
		return nil
	}
	c.Progress.Errorf("warning: --run runs the students' code on this machine, with your rights and no sandbox. " +
		"That code can read, change or send any file that you can, the keys too. Use a container or a spare account.")
	c.Progress.Printf("Running %s.", runner.Count(n, "hand-in"))
	trial := &ipynb.Notebook{Cells: []ipynb.Cell{{Type: ipynb.Code, Source: `rnglab.Show("ready")`}}}
	result, err := runner.Execute(ctx, trial, os.TempDir(), runner.Options{}, nil)
	if err == nil && result.Failures != nil {
		err = fmt.Errorf("this machine cannot run cells: %w", result.Err())
	}
	return err
}

// collectOne writes one hand-in's page. An error is the machine's, not the hand-in's.
func (c *Collection) collectOne(ctx context.Context, i int, item *inbox.Item) (*row, error) {
	r, page, err := c.examine(ctx, item)
	if ctx.Err() != nil {
		return nil, runner.ErrInterrupted
	}
	if err != nil {
		r.Status, r.Notes = unreadable, []note{{Text: sentence(err.Error())}}
		if page, err = emptyPage(r); err != nil {
			return nil, err
		}
	}
	r.Page = fmt.Sprintf("handin-%03d%s.html", i+1, strings.TrimRight("-"+unsafeInName.ReplaceAllString(clip(r.ID, 40), ""), "-"))
	return r, atomicfile.Write(filepath.Join(c.Out, r.Page), page)
}

var unsafeInName = regexp.MustCompile(`[^a-zA-Z0-9_-]`)

// publish writes the index and the table, in the order of the names.
func (c *Collection) publish(rows []*row, passedOver []string) error {
	names := collate.New(language.Und, collate.Numeric)
	slices.SortStableFunc(rows, func(a, b *row) int {
		if (a.Name == "") != (b.Name == "") {
			return len(b.Name) - len(a.Name)
		}
		return cmp.Or(names.CompareString(a.Name, b.Name), names.CompareString(a.ID, b.ID))
	})
	class := c.newClass(rows, passedOver)
	index, err := class.index()
	if err != nil {
		return err
	}
	indexPath := filepath.Join(c.Out, indexFile)
	if err := errors.Join(atomicfile.Write(indexPath, index), keepAndWrite(filepath.Join(c.Out, classFile), class.csv(c.keys.labels), c.Progress)); err != nil {
		return err
	}
	c.removeOldPages(rows)
	if n := len(class.Absent); n > 0 {
		c.Progress.Errorf("note: no hand-in was found for %s with a key; the index lists them", runner.Count(n, "student"))
	}
	if n := len(passedOver); n > 0 {
		c.Progress.Errorf("note: %s came with no notebook; the index lists them", runner.Count(n, "other file"))
	}
	c.Progress.Printf("%s\nOpen %s in a browser. The table is %s.", class.Summary(), indexPath, filepath.Join(c.Out, classFile))
	return nil
}

// removeOldPages removes the pages of an earlier collection that nothing links any more.
func (c *Collection) removeOldPages(rows []*row) {
	current := map[string]bool{}
	for _, r := range rows {
		current[r.Page] = true
	}
	pages, _ := fs.Glob(os.DirFS(c.Out), "handin-[0-9][0-9][0-9]*.html") // the pattern is well formed
	for _, name := range slices.DeleteFunc(pages, func(name string) bool { return current[name] }) {
		if page, err := os.ReadFile(filepath.Join(c.Out, name)); err == nil && export.IsOurs(page) {
			_ = os.Remove(filepath.Join(c.Out, name)) // one that stays does no harm
		}
	}
}

// clip puts a student's text on one line of at most limit characters.
func clip(text string, limit int) string {
	runes := []rune(answer.OneLine(text))
	if len(runes) > limit {
		return string(runes[:limit-1]) + "…"
	}
	return string(runes)
}

// sentence makes a note of an error or a warning.
func sentence(text string) string {
	text = strings.TrimSuffix(clip(text, 400), ".") + "."
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:]
}
