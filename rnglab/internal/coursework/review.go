package coursework

import (
	"fmt"
	"slices"
	"strings"

	"simlab/rnglab/internal/display"
	"simlab/rnglab/internal/notebook/export"
	"simlab/rnglab/internal/notebook/ipynb"
	"simlab/rnglab/internal/notebook/runner"
)

// review lists what a student should look at before sending the executed
// notebook fresh. The notebook saved has the outputs that the student saw.
func review(saved, fresh *ipynb.Notebook, author export.Author) []string {
	return slices.Concat(unsigned(author), notices(fresh), unanswered(fresh), changed(saved, fresh))
}

func unsigned(author export.Author) []string {
	var flags []string
	if author.Name == "" {
		flags = append(flags, "--name")
	}
	if author.ID == "" {
		flags = append(flags, "--id")
	}
	if flags == nil {
		return nil
	}
	return []string{fmt.Sprintf("the title block is incomplete: give %s, or write lines such as \"Name: ...\" and \"ID: ...\" in the first Markdown cell",
		strings.Join(flags, " and "))}
}

func notices(nb *ipynb.Notebook) []string {
	var warnings []string
	for i, c := range nb.Cells {
		for _, o := range c.Outputs {
			if text := o.Data.Text(display.NoticeMIME); text != "" {
				warnings = append(warnings, fmt.Sprintf("%s has a notice: %s", runner.DescribeCell(nb, i), text))
			}
		}
	}
	return warnings
}

// unanswered finds the placeholders of "new" and "assign" that are still there,
// and the answers that a sheet asks for and does not get.
func unanswered(nb *ipynb.Notebook) []string {
	var warnings []string
	given, _ := answersOf(nb.Cells)
	place := "at the start"
	for i, c := range nb.Cells {
		if c.Type == ipynb.Markdown {
			for line := range strings.Lines(c.Source) {
				if strings.HasPrefix(line, "#") {
					place = fmt.Sprintf("under %q", strings.Trim(line, "# \r\n"))
				}
			}
			for _, placeholder := range []string{starterPlaceholder, prosePlaceholder} {
				if strings.Contains(c.Source, placeholder) {
					warnings = append(warnings, fmt.Sprintf("the placeholder %q is still there, %s; replace it with your own answer", placeholder, place))
				}
			}
		}
		missing := slices.DeleteFunc(labelsAsked(&c), func(label string) bool { return given.find(label) != nil })
		switch {
		case c.Type != ipynb.Code:
		case len(missing) > 0:
			warnings = append(warnings, fmt.Sprintf("cell %d, %s, must answer %s with rnglab.Answer, and does not", nb.Cells[i].Count, place, quoteAll(missing)))
		case strings.TrimSpace(c.Source) == codePlaceholder:
			warnings = append(warnings, fmt.Sprintf("cell %d, %s, holds only its placeholder; write your own code there", c.Count, place))
		}
	}
	return warnings
}

func quoteAll(words []string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		quoted[i] = fmt.Sprintf("%q", word)
	}
	return strings.Join(quoted, ", ")
}

// changed finds the cells that the student ran, and that gave something else then.
func changed(saved, fresh *ipynb.Notebook) []string {
	differences := slices.DeleteFunc(runner.Compare(saved, fresh), func(d runner.Difference) bool {
		before := saved.Cells[d.Index]
		return len(before.Outputs) == 0 || hasError(fresh.Cells[d.Index].Outputs)
	})
	if len(differences) == 0 {
		return nil
	}
	return []string{fmt.Sprintf("the outputs of %s differ from those saved in your notebook:\n%v\n"+
		"The hand-in has the new outputs. Check that what you wrote about them is still true.", runner.Count(len(differences), "cell"), differences)}
}

func hasError(outputs []ipynb.Output) bool {
	return slices.ContainsFunc(outputs, func(o ipynb.Output) bool { return o.Type == ipynb.Error })
}
