package runner

import (
	"fmt"
	"strings"

	"simlab/rnglab/internal/notebook/ipynb"
)

// DescribeCell names the cell of this index by its number in a run, and its first line of code.
func DescribeCell(nb *ipynb.Notebook, index int) string {
	return describeCell(nb.Cells[index].Count, nb.Cells[index].Source)
}

func describeCell(number int, source string) string {
	for line := range strings.Lines(source) {
		if line = strings.TrimSpace(line); line != "" && line != "%%" {
			return fmt.Sprintf("cell %d (%s)", number, clip(line, 0, 50))
		}
	}
	return fmt.Sprintf("cell %d", number)
}

func indent(text string) string { return "    " + strings.ReplaceAll(text, "\n", "\n    ") }

// clip returns at most width characters of a line, starting at from.
func clip(line string, from, width int) string {
	runes := []rune(line)
	from = min(from, len(runes))
	text := string(runes[from:min(len(runes), from+width)])
	if from > 0 {
		text = "…" + text
	}
	if from+width < len(runes) {
		text += "…"
	}
	return text
}
