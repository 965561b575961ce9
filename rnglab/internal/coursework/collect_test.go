package coursework

import (
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"simlab/rnglab/internal/display/answer"
	"simlab/rnglab/internal/notebook/export"
	"simlab/rnglab/internal/notebook/ipynb"
	"simlab/rnglab/internal/notebook/runner"
)

// handIn writes a zip whose one code cell has saved the answer "x", if value is not empty.
func (d desk) handIn(file, opening, code, value string, stamp ipynb.Stamp) {
	d.t.Helper()
	nb := ipynb.Notebook{Cells: []ipynb.Cell{cellOf(ipynb.Markdown, opening), cellOf(ipynb.Code, code)}}
	if value != "" {
		nb.Cells[1].Outputs = []ipynb.Output{{Type: ipynb.Display, Data: ipynb.Bundle{
			"text/plain": "Answer (x): " + value, "text/markdown": "**Answer (x):** " + value,
			answer.MIME: answer.Answer{Label: "x", Value: value, Tolerance: "100"}.Encode(),
		}}}
	}
	nb.Cells[1].Outputs = append(nb.Cells[1].Outputs, ipynb.Output{Type: ipynb.Display, Data: ipynb.Bundle{"text/plain": "", "text/html": "uncompared"}})
	nb.SetStamp(stamp)
	data, err := nb.Marshal()
	check(d.t, err)
	page := `<header class="cover"><div><dt>Name</dt><dd>From &amp; page</dd></div></header>forged`
	data, err = export.Zip(map[string][]byte{"work/lab.ipynb": data, "work/lab.html": []byte(page), "data/x.csv": []byte("2\n")}, time.Now())
	check(d.t, err)
	d.write("in/"+file, string(data))
}

// collect returns the rows of class.csv, each on one line, with the file's base name.
func (d desk) collect(c Collection) []string {
	d.t.Helper()
	c.Out = d.path("out")
	check(d.t, c.Collect(d.t.Context(), []string{d.path("in")}))
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(d.read("out/class.csv"), "\ufeff"))).ReadAll()
	check(d.t, err)
	var lines []string
	for _, row := range rows {
		row[2] = filepath.Base(row[2])
		lines = append(lines, strings.Join(row, "|"))
	}
	return lines
}

func checkRows(t *testing.T, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func TestCollectRunsNothingAndSetsAnswersBesideTheKeys(t *testing.T) {
	d := newDesk(t)
	d.write("keys/answers.csv", "id;name;x\n007;A;0,5\n8;B;1\n9;C;2\n10;Absent;3\n")
	d.write("keys/tolerances.csv", "id,name,x\n007,A,0.01\n")
	d.write("outside.svg", "<svg>private</svg>")
	code := fmt.Sprintf("os.Remove(%q)", d.path("outside.svg"))
	d.handIn("a.zip", "Name: A\nID: 7\n\n![](../../../outside.svg) ![]("+filepath.ToSlash(d.path("outside.svg"))+")", code, "0.51", ipynb.Stamp{})
	d.handIn("b.zip", "Name: =B&lt;script&gt;\nID: 8", code, "1.01", ipynb.Stamp{})
	d.handIn("b2.zip", "ID: 8", code, "", ipynb.Stamp{})
	d.handIn("c.zip", "", code, "2", ipynb.Stamp{Name: "C", ID: "9"})
	d.write("in/d.zip", "broken")
	before := d.read("in/a.zip")
	checkRows(t, d.collect(Collection{Keys: d.path("keys")}),
		"id|name|file|status|x|x (key)|x (agrees)",
		"8|'=B<script>|b.zip|not-run|1.01|1|no",
		"7|A|a.zip|not-run|0.51|0.5|yes",
		"9|C|c.zip|not-run|2|2|yes",
		"8|From & page|b2.zip|not-run||1|missing",
		"||d.zip|unreadable|||")
	index, page := d.read("out/index.html"), d.read("out/handin-001-7.html")
	checkHas(t, index, "=B&lt;script&gt;", "2 hand-ins have this ID", "<bdi>Absent</bdi>", "cut short", `href="handin-005.html"`)
	if strings.Contains(page, "forged") || strings.Contains(page, "data:image") || !exists(d.path("outside.svg")) || d.read("in/a.zip") != before {
		t.Error("collect took the student's page, reached outside the hand-in, ran its code or changed it")
	}

	d.write("out/class.csv", "my marks")
	check(t, os.Remove(d.path("in/d.zip")))
	d.collect(Collection{})
	if d.read("out/class.csv.old") != "my marks" || exists(d.path("out/handin-005.html")) {
		t.Error("a second collection must keep the teacher's table, and no stale page")
	}
}

func TestCollectRunGivesEachStatus(t *testing.T) {
	d := newDesk(t)
	const code = `rnglab.Answer("x", rnglab.Must(dataset.Load("../data/x.csv"))[0])`
	ours := runner.Stamped(ipynb.Stamp{})
	d.handIn("1.zip", "Name: A", code, "2", ours)
	d.handIn("2.zip", "Name: B", code, "2", ipynb.Stamp{})
	d.handIn("3.zip", "Name: C", code, "3", ours)
	d.handIn("4.zip", "Name: D", code, "3", ipynb.Stamp{})
	d.handIn("5.zip", "Name: E", code, "3", ipynb.Stamp{Library: "another"})
	d.handIn("6.zip", "Name: F", "panic(1)", "3", ours)
	checkRows(t, d.collect(Collection{Run: true}), "id|name|file|status|x",
		"|A|1.zip|reproduced|2", "|B|2.zip|reproduced|2", "|C|3.zip|differs|2", "|D|4.zip|other-version|2", "|E|5.zip|other-version|2", "|F|6.zip|fails|3")
	checkHas(t, d.read("out/handin-003.html"), "As handed in", "</strong> 3", "In a fresh run", "</strong> 2", "was handed in as 3", "saved: Answer (x): 3")
	if strings.Contains(d.read("out/handin-001.html"), "uncompared") {
		t.Error("the page of a reproduced hand-in shows what the run did not give")
	}

	for file, want := range map[string]string{"1.zip": "match a fresh run", "3.zip": "(differs)", "4.zip": "(other-version)"} {
		var log strings.Builder
		err := (&runner.Batch{Check: true, Progress: runner.NewProgress(&log, &log)}).Run(t.Context(), []string{d.path("in/" + file)})
		if checkHas(t, log.String(), want); (err == nil) != (file == "1.zip") || strings.Contains(fmt.Sprint(err), "in-place") {
			t.Errorf("the check of %s ends with %v", file, err)
		}
	}
}

func TestAnEndlessHandInCostsOneRow(t *testing.T) {
	d := newDesk(t)
	d.handIn("1.zip", "Name: A", "time.Sleep(time.Hour)", "", ipynb.Stamp{})
	d.handIn("2.zip", "Name: B", "", "", ipynb.Stamp{})
	endless := ipynb.Notebook{Cells: slices.Repeat([]ipynb.Cell{cellOf(ipynb.Code, "time.Sleep(time.Hour)", "raises-exception")}, 1000)}
	check(t, endless.Write(d.path("in/3.ipynb")))
	checkRows(t, d.collect(Collection{Run: true, Timeout: 300 * time.Millisecond}), "id|name|file|status", "|A|1.zip|fails", "|B|2.zip|reproduced", "||3.ipynb|fails")
}

func TestASheetOfAnotherStudentIsNoted(t *testing.T) {
	m := master{Notebook: &ipynb.Notebook{Cells: []ipynb.Cell{cellOf(ipynb.Code, "", "parameters")}}, name: "lab"}
	s := student{"007", "A"}
	notes := func(id, seed string) string {
		nb, r := m.sheet(s, m.key(s)), row{ID: id}
		nb.Cells[1].Source = strings.Replace(nb.Cells[1].Source, "1937976047", seed, 1)
		r.checkParameters(nb)
		return fmt.Sprint(r.Notes)
	}
	checkHas(t, notes("007", "1937976047"), "[]")
	checkHas(t, notes("8", "1937976047"), "those of the ID 007")
	checkHas(t, notes("007", "1"), "seed is 1")
}
