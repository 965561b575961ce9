package runner

import (
	"slices"
	"strings"
	"testing"

	"simlab/rnglab/internal/display/answer"
	"simlab/rnglab/internal/notebook/ipynb"
)

func TestCompare(t *testing.T) {
	type outputs = []ipynb.Output
	printed := func(text string) ipynb.Output { return ipynb.Output{Type: ipynb.Stream, Name: "stdout", Text: text} }
	shown := func(mime, content string) ipynb.Output {
		return ipynb.Output{Type: ipynb.Display, Data: ipynb.Bundle{"text/plain": "D", mime: content}}
	}
	for name, c := range map[string]struct {
		saved, fresh outputs
		want         string
	}{
		"prints cut differently": {outputs{printed("a"), printed("b\n")}, outputs{printed("ab\n")}, ""},
		"another picture":        {outputs{shown("image/png", "AA")}, outputs{shown("image/png", "BB")}, ""},
		"an edited table":        {outputs{shown("text/html", "0.62")}, outputs{shown("text/html", "0.26")}, "differs as text/html"},
		"a lost picture":         {outputs{shown("text/plain", "D")}, outputs{shown("image/png", "AA")}, "differs as image/png"},
		"an extra output":        {outputs{printed("a"), shown("image/png", "AA")}, outputs{printed("a")}, "output 2 is gone"},
		"an answer's last digit": {outputs{shown(answer.MIME, "a\n0.3")}, outputs{shown(answer.MIME, "a\n0.30000000000000004")}, ""},
		"an edited answer":       {outputs{shown(answer.MIME, "a\n0.31\n1")}, outputs{shown(answer.MIME, "a\n0.3\n1")}, "differs as"},
		"never run":              {nil, outputs{printed("a")}, "no saved output"},
	} {
		notebook := func(o outputs) *ipynb.Notebook {
			return &ipynb.Notebook{Cells: []ipynb.Cell{{Type: ipynb.Code, Source: "f()", Outputs: o}}}
		}
		got := Compare(notebook(c.saved), notebook(c.fresh)).Error()
		if !strings.Contains(got, c.want) || (got == "") != (c.want == "") {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestOutputNamesNeverCollide(t *testing.T) {
	got := outputNames([]string{"a/lab.ipynb", "b/Lab.ipynb", "lab-2.ipynb", "index.ipynb"})
	if want := []string{"lab", "Lab-3", "lab-2", "index-2"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
