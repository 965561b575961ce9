package rnglab

import (
	"bytes"
	"encoding/gob"
	"errors"
	"fmt"
	"image/png"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/plot"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/display"
)

const cellVariable = "RNGLAB_TEST_CELL"

// testCells are run in a process of their own, as cells are.
var testCells = map[string]func(){
	"mixed": func() {
		table := NewTable("$X_i$", "odd")
		table.Add(3, true)
		fmt.Println("before")
		Show(table, nil)
		fmt.Println("between")
		Show(plot.New(), []int{1, 2})
		Update("progress", "$5 or $6, **done**")
	},
	"error": func() { Show("hidden", errors.New("m is 1")) },
	"nil":   func() { Show((*chart.Chart)(nil)) },
}

func runTestCell(t *testing.T, name string, env ...string) (stdout, stderr string, status int) {
	t.Helper()
	cmd := exec.Command(Must(os.Executable()))
	cmd.Env = slices.Concat(os.Environ(), env, []string{cellVariable + "=" + name})
	var errText strings.Builder
	cmd.Stderr = &errText
	out, err := cmd.Output()
	if cmd.ProcessState == nil {
		t.Fatal(err)
	}
	return string(out), errText.String(), cmd.ProcessState.ExitCode()
}

// received lists what reached the engine, with prints as outputs of the ID "print".
type received []display.Output

func (r *received) Print(text []byte) {
	*r = append(*r, display.Output{ID: "print", Text: map[string]string{"text/plain": string(text)}})
}
func (r *received) Display(out display.Output) { *r = append(*r, out) }
func (r *received) FileRead(display.File)      {}
func (r *received) Fail(f display.Failure)     { r.Display(display.Plain("failed: " + f.Message)) }

func runInEngine(t *testing.T, name string) received {
	t.Helper()
	stdout, stderr, _ := runTestCell(t, name, display.TokenVariable+"=secret")
	if stderr != "" {
		t.Errorf("the cell wrote to standard error: %s", stderr)
	}
	var got received
	Must(display.NewSplitter("secret", &got).Write([]byte(stdout)))
	return got
}

func TestShowInTheEngine(t *testing.T) {
	got := runInEngine(t, "mixed")
	want := []string{"before\n", "  Xᵢ  odd\n  --  ---\n   3  yes", "between\n", "[Figure: a plot]", "[1 2]", "$5 or $6, done"}
	if !slices.EqualFunc(got, want, func(out display.Output, text string) bool { return out.Text["text/plain"] == text }) {
		t.Fatalf("got %.300v, want %q", got, want)
	}
	if table := got[1].Text; !strings.Contains(table["text/html"], "<i>X</i><sub>") || !strings.Contains(table["text/markdown"], "| 3 | yes |") {
		t.Errorf("the table lacks a form: %q", table)
	}
	size, err := png.DecodeConfig(bytes.NewReader(got[3].PNG))
	if err != nil || size.Width != 2*got[3].Width || size.Height != 2*got[3].Height {
		t.Errorf("the picture is %v (error %v), want twice %d by %d", size, err, got[3].Width, got[3].Height)
	}
	if got[4].ID != "" || got[5].ID == "" {
		t.Errorf("Show gave the ID %q and Update %q; only Update should give one", got[4].ID, got[5].ID)
	}
}

func TestShowFailsTheCell(t *testing.T) {
	for name, want := range map[string]string{"error": "failed: m is 1", "nil": "failed: the *chart.Chart to show is nil"} {
		if got := runInEngine(t, name); len(got) != 1 || !strings.HasPrefix(got[0].Text["text/plain"], want) {
			t.Errorf("got %v, want only %q", got, want)
		}
	}
	if stdout, stderr, status := runTestCell(t, "error"); stdout != "" || stderr != "error: m is 1\n" || status != 1 {
		t.Errorf("outside a notebook: printed %q and %q, status %d", stdout, stderr, status)
	}
}

// A plain file stands in for GoNB's pipe, which carries the same bytes.
func TestShowThroughGoNBsChannel(t *testing.T) {
	pipe := filepath.Join(t.TempDir(), "pipe")
	if err := os.WriteFile(pipe, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	if stdout, stderr, _ := runTestCell(t, "mixed", "GONB_PIPE="+pipe); stdout != "before\nbetween\n" || stderr != "" {
		t.Errorf("printed %q and %q", stdout, stderr)
	}
	gob.Register(map[string]any{})
	decoder := gob.NewDecoder(bytes.NewReader(Must(os.ReadFile(pipe))))
	var got [4]struct {
		Data, Metadata map[string]any
		DisplayID      string
	}
	for i := range got {
		if err := decoder.Decode(&got[i]); err != nil {
			t.Fatalf("output %d: %v", i+1, err)
		}
	}
	picture, _ := got[1].Data["image/png"].([]byte)
	if !bytes.HasPrefix(picture, []byte("\x89PNG")) || fmt.Sprint(got[1].Metadata) != "map[image/png:map[height:360 width:640]]" {
		t.Errorf("the plot came as %.8q with %v", picture, got[1].Metadata)
	}
	if got[2].Data["text/plain"] != "[1 2]" || got[3].DisplayID == "" {
		t.Errorf("the last outputs came as %v", got[2:])
	}
}

func TestLongTableShowsItsEnds(t *testing.T) {
	table := NewTable("$i$", "$1/i$")
	for i := 1; i <= 1000; i++ {
		table.Add(i, 1/float64(i))
	}
	text := strings.Join(strings.Fields(table.String()), " ")
	if !strings.Contains(text, "of 1000 rows") || !strings.HasSuffix(text, "3 0.333333 4 0.25 5 0.2 ⋮ ⋮ 998 0.001002 999 0.001001 1000 0.001") {
		t.Errorf("got %s", text)
	}
	checkRenders(t, table)
}

func ExampleShow() {
	Show("m = 2**31 or 2**32, and **not** 2**30", big.NewInt(3), [][]float64{{1, 0.5}, {0.25, 10}})
	// Output:
	// m = 2**31 or 2**32, and not 2**30
	// 3
	// 2 rows of numbers:
	//   [0]   1.00   0.50
	//   [1]   0.25  10.00
}

func ExampleTable() {
	table := NewTable("generator", "$m$", "mean")
	table.Add("toy", 8, 3.5/8)
	table.Add("larger", 1000, 499.5/1000)
	Show(table)
	// Output:
	//   generator     m    mean
	//   ---------  ----  ------
	//   toy           8  0.4375
	//   larger     1000  0.4995
}
