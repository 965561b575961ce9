package cell

import (
	"context"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"simlab/rnglab/internal/display"
)

func TestOutputKeepsItsOrder(t *testing.T) {
	open(t).want(`for i := range 100 {
	fmt.Print(i % 2)
	rnglab.Show("shown")
	fmt.Fprint(os.Stderr, "aside")
}`, strings.Repeat("0[display shown][stderr aside]1[display shown][stderr aside]", 50))
}

func TestUpdatesReplaceADisplay(t *testing.T) {
	shown := open(t).run(`for i := range 1000 { rnglab.Update("laps", i) }`)
	if !strings.HasPrefix(shown, "[display 0]") || !strings.HasSuffix(shown, "[update 999]") {
		t.Errorf("the cell showed %q", shown)
	}
}

func TestEndlessPrintingIsCapped(t *testing.T) {
	n := open(t)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	out := transcript{onText: func(text string) {
		if strings.Contains(text, "which is the limit") {
			cancel()
		}
	}}
	if err := n.runWith(ctx, `for { fmt.Println("again and again") }`, &out); err == nil || out.Len() > maxPrinted+1000 {
		t.Errorf("the cell showed %d bytes, and ended with %v", out.Len(), err)
	}
	shown := n.run(`for i := range 20000 { fmt.Println(i) }`)
	if lines := strings.Count(shown, "\n"); lines > 10000 || !strings.HasPrefix(shown, "0\n1\n") {
		t.Errorf("the cell showed %d lines", lines)
	}
	contains(t, shown, "\n9989\n[stderr \nThis cell has printed more than 10000 lines")
	n.want(`for range 10000 { fmt.Println(0) }`, strings.Repeat("0\n", 10000))
	contains(t, n.run(`for range 2000 { fmt.Print(strings.Repeat("x", 1000)) }`), "has printed more than 1 MB")
	contains(t, n.run(`for range 3000 { rnglab.Show("x") }`), "the limit of 2000 outputs")
}

func TestScanPromptsOrMeetsTheEnd(t *testing.T) {
	const source = "var a, b int\nfmt.Print(\"Two? \")\n_, err := fmt.Scan(&a, &b)\nfmt.Print(a*b, err)"
	n := open(t)
	n.want(source, "Two? 0 EOF")
	answers := []string{"6", "7"}
	n.input = func(context.Context) (answer string, _ error) {
		if len(answers) == 0 {
			return "", io.EOF
		}
		answer, answers = answers[0], answers[1:]
		return answer, nil
	}
	n.want(source, "Two? 42 <nil>")
}

func TestDataFilesAreNoted(t *testing.T) {
	n := open(t)
	path := filepath.Join(n.dir, "x.csv")
	write(t, path, "0.44\n0.81\n")
	n.want(`dataset.Load("x.csv")`, "[result [0.44 0.81]]")
	if got := n.FilesRead(); !slices.Equal(got, []display.File{{Path: path, Relative: true}}) {
		t.Errorf("the files read are %v", got)
	}
}
