package main

import (
	"archive/zip"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"simlab/rnglab/internal/notebook/ipynb"
	"simlab/rnglab/internal/notebook/kernel"
)

// releasedDir holds what the released command wrote; .ci/fixtures has it written again.
const releasedDir = "testdata/released"

// sentenceKeys are the JSON keys that must stay, though their wording may change.
var sentenceKeys = []string{"input", "cautions", "looks_for"}

// callIn runs the command in dir, and returns its standard output.
func callIn(t *testing.T, dir string, args ...string) string {
	t.Helper()
	var complaints strings.Builder
	cmd := exec.CommandContext(t.Context(), "rnglab", args...)
	cmd.Dir, cmd.Stderr = dir, &complaints
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("rnglab %s: %v\n%s%s", strings.Join(args, " "), err, out, &complaints)
	}
	return string(out)
}

func failOn(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func releasedText(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(releasedDir, name))
	failOn(t, err)
	return string(text)
}

func TestReleasedAnswers(t *testing.T) {
	answers := txtar.Parse([]byte(releasedText(t, "answers.txtar"))).Files
	calls := regexp.MustCompile(`(?m)^[^#\n].*`).FindAllString(releasedText(t, "calls.txt"), -1)
	if len(calls) == 0 || !slices.EqualFunc(calls, answers, func(call string, a txtar.File) bool { return call == a.Name }) {
		t.Fatal("answers.txtar does not answer calls.txt: run .ci/fixtures")
	}
	for _, answer := range answers {
		t.Run(answer.Name, func(t *testing.T) {
			t.Parallel()
			out := callIn(t, releasedDir, strings.Fields(answer.Name)...)
			if !strings.HasSuffix(answer.Name, "--json") {
				if out != string(answer.Data) {
					t.Errorf("printed\n%.200s\nand the release printed\n%.200s", out, answer.Data)
				}
				return
			}
			var released, today any
			failOn(t, json.Unmarshal(answer.Data, &released))
			failOn(t, json.Unmarshal([]byte(out), &today))
			for _, loss := range jsonLosses("", released, today) {
				t.Error(loss)
			}
		})
	}
}

// jsonLosses lists what today's JSON lacks of the released one, or gives another value. New keys are welcome.
func jsonLosses(path string, released, today any) (losses []string) {
	if fmt.Sprintf("%T", released) != fmt.Sprintf("%T", today) {
		return []string{fmt.Sprintf("%s is a %T, and was a %T", path, today, released)}
	}
	if slices.Contains(sentenceKeys, path[strings.LastIndex(path, ".")+1:]) {
		return nil
	}
	switch released := released.(type) {
	case map[string]any:
		for key, value := range released {
			if now, ok := today.(map[string]any)[key]; ok {
				losses = append(losses, jsonLosses(path+"."+key, value, now)...)
			} else {
				losses = append(losses, path+"."+key+" is gone")
			}
		}
		return losses
	case []any:
		now := today.([]any)
		if len(now) != len(released) {
			return []string{fmt.Sprintf("%s has %d elements, and had %d", path, len(now), len(released))}
		}
		for i, value := range released {
			losses = append(losses, jsonLosses(fmt.Sprintf("%s[%d]", path, i), value, now[i])...)
		}
		return losses
	case float64:
		// Rounding may differ in the last digits, and about zero. A tiny p-value keeps its digits all the same.
		slack := 1e-9 * math.Abs(released)
		if !strings.HasSuffix(path, "p_value") {
			slack += 1e-13
		}
		if math.Abs(today.(float64)-released) <= slack {
			return nil
		}
	}
	if released != today {
		return []string{fmt.Sprintf("%s is %v, and was %v", path, today, released)}
	}
	return nil
}

func TestReleasedFlags(t *testing.T) {
	for line := range strings.Lines(releasedText(t, "flags.txt")) {
		name, flags, _ := strings.Cut(line, ":")
		cmd, rest, err := newRoot().Find(strings.Fields(name))
		if err != nil || len(rest) > 0 {
			t.Errorf("the command %q is gone", name)
			continue
		}
		cmd.InitDefaultHelpFlag() // which also takes in the flags of its parents
		for _, flag := range strings.Fields(flags) {
			long, isLong := strings.CutPrefix(flag, "--")
			if isLong && cmd.Flags().Lookup(long) == nil || !isLong && cmd.Flags().ShorthandLookup(flag[1:]) == nil {
				t.Errorf("rnglab %s has lost %s", name, flag)
			}
		}
	}
}

func TestReleasedNotebookOpensWhole(t *testing.T) {
	notebook, err := ipynb.Read(filepath.Join(releasedDir, "lab.ipynb"))
	failOn(t, err)
	text, err := notebook.Marshal()
	failOn(t, err)
	if string(text) != releasedText(t, "lab.ipynb") {
		t.Error("reading the notebook and writing it again has changed it")
	}
}

// The hand-in holds that same notebook, with the CSV file that it reads.
func TestReleasedHandInRuns(t *testing.T) {
	t.Parallel()
	archive, err := zip.OpenReader(filepath.Join(releasedDir, "lab.zip"))
	failOn(t, err)
	defer archive.Close() //nolint:errcheck // only read
	dir := t.TempDir()
	failOn(t, os.CopyFS(dir, archive))
	callIn(t, dir, "run", "lab.ipynb")
	released, err := ipynb.Read(filepath.Join(releasedDir, "lab.ipynb"))
	failOn(t, err)
	today, err := ipynb.Read(filepath.Join(dir, "out", "lab.ipynb"))
	failOn(t, err)
	for i, cell := range released.Cells {
		was, is := numbersShown(cell), numbersShown(today.Cells[i])
		if cell.Type == ipynb.Code && len(was) == 0 {
			t.Errorf("cell %d of the fixture shows no number", i)
		}
		for _, number := range was {
			if !slices.Contains(is, number) {
				t.Errorf("cell %d showed %s, and shows only %v", i, number, is)
			}
		}
	}
}

var shownNumber = regexp.MustCompile(`\d+(\.\d+)?`)

func numbersShown(cell ipynb.Cell) []string {
	var numbers []string
	for _, output := range cell.Outputs {
		numbers = append(numbers, shownNumber.FindAllString(output.Text+output.Data.Text("text/plain"), -1)...)
	}
	return numbers
}

// In the fixture, DATA and GO stand for the paths that the release's set-up wrote.
func TestReleasedKernelspecStartsTheKernel(t *testing.T) {
	t.Parallel()
	quotedPath := func(program string) string {
		path, err := exec.LookPath(program)
		failOn(t, err)
		text, err := json.Marshal(path)
		failOn(t, err)
		return string(text)
	}
	paths := strings.NewReplacer(`"DATA/rnglab/kernel/rnglab"`, quotedPath("rnglab"), `"GO"`, quotedPath("go"))
	spec := filepath.Join(t.TempDir(), "kernel.json")
	failOn(t, os.WriteFile(spec, []byte(paths.Replace(releasedText(t, "kernel.json"))), 0o644))
	failOn(t, kernel.Prove(t.Context(), spec))
}
