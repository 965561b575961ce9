package coursework

import (
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"simlab/notebooks"
	"simlab/rnglab/internal/base/atomicfile"
	"simlab/rnglab/internal/notebook/export"
	"simlab/rnglab/internal/notebook/ipynb"
	"simlab/rnglab/internal/notebook/runner"
)

// The seeds are from Python's hashlib.
func TestSeedsNeverChange(t *testing.T) {
	for words, want := range map[[2]string]uint64{
		{"lab1", "007"}: 957544195, {"lab1", "7"}: 1559875247, {"lab2", "007"}: 394241049,
		{"été", "A-1"}: 676679198, {"e\u0301te\u0301", "A-1"}: 676679198,
	} {
		if got := seedOf(words[0], words[1]); got != want {
			t.Errorf("%q: got %d, want %d", words, got, want)
		}
	}
}

func cellOf(kind, source string, tags ...any) ipynb.Cell {
	return ipynb.Cell{Type: kind, Source: source, Metadata: ipynb.Object{"tags": tags}}
}

func (d desk) write(name, content string) {
	d.t.Helper()
	check(d.t, atomicfile.Write(d.path(name), []byte(content)))
}

func (d desk) read(name string) string {
	d.t.Helper()
	data, err := os.ReadFile(d.path(name))
	check(d.t, err)
	return string(data)
}

// assign runs a master for the roster work/roster.csv, and returns what was said.
func (d desk) assign(master string) (string, error) {
	var log strings.Builder
	a := Assignment{Roster: Roster{Path: d.path("work/roster.csv")}, Out: d.path("work/class"), Progress: runner.NewProgress(&log, &log)}
	err := a.Assign(d.t.Context(), d.path(master))
	return log.String(), err
}

func checkHas(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("%q is missing from:\n%.3000s", want, text)
		}
	}
}

func TestASheetHasItsDataAndNoTraceOfASolution(t *testing.T) {
	d := newDesk(t)
	d.write("work/roster.csv", "ID,Name\n007,\"*Student* \"\"A\"\"\"\n")
	for _, name := range []string{"007.txt", "8.txt", "secret.png", "unused.csv", "secret.csv", "next.ipynb"} {
		d.write("work/"+name, "u\n0.5\n")
	}
	solution := cellOf(ipynb.Code, `// The secret is in unused.csv.
u := rnglab.Must(dataset.Load("../data/far.csv"))
rnglab.Show(dataset.Save("secret.csv", []string{"u"}, rnglab.Must(dataset.Load(studentID+".txt"))))
rnglab.Show(dataset.Load("secret.csv"))
rnglab.Answer("name", u[0]+seed, rnglab.WithinPercent(1))`, "Solution", "secret")
	solution.ID, solution.Metadata["note"] = "secret", "secret"
	prose := cellOf(ipynb.Markdown, "![](secret.png)", "solution")
	prose.Attachments = map[string]ipynb.Bundle{"secret": {}}
	parameters := cellOf(ipynb.Code, "const seed = 1", "parameters")
	parameters.Outputs = []ipynb.Output{{Type: ipynb.Stream, Text: "secret"}}
	master := ipynb.Notebook{Metadata: ipynb.Object{"widgets": "secret"}, Cells: []ipynb.Cell{
		cellOf(ipynb.Markdown, "# Lab\nUse `near.csv`. You are in roster.csv, and this is lab.ipynb, before next.ipynb."), parameters, solution, prose}}
	check(t, master.Write(d.path("work/lab.ipynb")))
	_, err := d.assign("work/lab.ipynb")
	check(t, err)

	var files []string
	check(t, fs.WalkDir(os.DirFS(d.path("work/class/students")), "007", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files = append(files, name)
		}
		return err
	}))
	if want := []string{"007/007.txt", "007/data/far.csv", "007/lab.ipynb", "007/near.csv"}; !slices.Equal(files, want) {
		t.Errorf("the student gets %q, want %q", files, want)
	}
	text := d.read("work/class/students/007/lab.ipynb")
	if checkHas(t, text, "seed        = 1937976047", `// rnglab.Answer(\"name\", ...)`, prosePlaceholder); strings.Contains(text, "secret") {
		t.Errorf("the sheet has a trace of the solution:\n%s", text)
	}
	nb, err := ipynb.Parse([]byte(text))
	check(t, err)
	if got, want := export.Sign(nb, export.Author{}), (export.Author{Name: `*Student* "A"`, ID: "007"}); got != want {
		t.Errorf("the sheet is signed %q, want %q", got, want)
	}
	checkHas(t, d.read("work/class/keys/answers.csv"), "id,name,name (answer)\n007,", ",1.93797604714e+09\n")
	checkHas(t, d.read("work/class/keys/tolerances.csv"), ",1%\n")

	check(t, master.Write(d.path("work/other.ipynb")))
	_, err = d.assign("work/other.ipynb")
	checkHas(t, fmt.Sprint(err), "holds the sheets and keys of lab")
	d.write("work/class/students/007/lab.ipynb", strings.Replace(text, codePlaceholder, "mine()", 1))
	_, err = d.assign("work/lab.ipynb")
	checkHas(t, fmt.Sprint(err), "has been changed")
}

func TestAMasterThatFailsWritesNothing(t *testing.T) {
	d := newDesk(t)
	d.write("work/roster.csv", "ID,Name\n007,A\n8,B\n")
	parameters := cellOf(ipynb.Code, "", "parameters")
	for want, cells := range map[string][]ipynb.Cell{
		`no cell has the tag "parameters"`:       {cellOf(ipynb.Code, "1")},
		"exactly one cell":                       {parameters, parameters},
		"the student 8 with the seed 1218138173": {parameters, cellOf(ipynb.Code, `if studentID == "8" { panic(1) }`)},
	} {
		check(t, (&ipynb.Notebook{Cells: cells}).Write(d.path("work/lab.ipynb")))
		_, err := d.assign("work/lab.ipynb")
		if checkHas(t, fmt.Sprint(err), want); exists(d.path("work/class")) {
			t.Errorf("files were written, although %v", err)
		}
	}
}

// The answers are from Python's integers and NumPy.
func TestTheExampleMaster(t *testing.T) {
	d := newDesk(t)
	d.write("work/roster.csv", "ID,Name\n007,A\n")
	master, err := fs.ReadFile(notebooks.Files, "teaching/lab1.ipynb")
	check(t, err)
	d.write("work/lab1.ipynb", string(master))
	said, err := d.assign("work/lab1.ipynb")
	check(t, err)
	if strings.Contains(said, "warning") {
		t.Error(said)
	}
	ring, err := readKeys(d.path("work/class"))
	check(t, err)
	for label, want := range map[string]string{
		"first three": "[58, 33, 56]", "period": "64", "full period?": "true", "chi-square": "103.04", "rejected?": "false", "mean": "2.013", "variance": "4.136",
	} {
		if got := ring.find("007").answers.find(label); got == nil || !got.Accepts(want) {
			t.Errorf("%s: got %v, want %s", label, got, want)
		}
	}
}
