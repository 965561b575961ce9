package export

import (
	"encoding/base64"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"simlab/rnglab/internal/base/testenv"
	"simlab/rnglab/internal/notebook/ipynb"
)

// words returns n words, prefix1 to prefixN.
func words(prefix string, n int) []string {
	list := make([]string, n)
	for i := range list {
		list[i] = fmt.Sprint(prefix, i+1)
	}
	return list
}

// hardToPrint has what printers of notebooks clip, drop or split.
func hardToPrint(t *testing.T) []ipynb.Cell {
	t.Helper()
	figure := shown(ipynb.Bundle{"image/png": base64.StdEncoding.EncodeToString(pngOf(t, 500, 700))})
	return []ipynb.Cell{
		codeCell("f(" + strings.Join(words("argument", 60), ", ") + ")"),
		prose("|" + strings.Join(words("column", 30), "|") + "|\n" + strings.Repeat("|-", 30) + "|\n|markdowncell|"),
		prose(`$$\text{` + strings.Join(words("block", 40), `} + \text{`) + "}$$\n\nSo $\\text{" + strings.Join(words("inline", 40), " ") + "}$"),
		codeCell("x", shown(ipynb.Bundle{"text/html": "<table><tr><th>heading</th></tr><tr><td>" + strings.Join(words("row", 150), "</td></tr><tr><td>") + "</table>"})),
		codeCell("x", shown(ipynb.Bundle{"image/svg+xml": `<svg width="200" height="40"><text y="20">drawing</text></svg>`}), figure, figure, figure),
		prose("<details><summary>Answer</summary>unfolded</details>"),
		prose(strings.Join(active, "\n\n")),
	}
}

func TestPDF(t *testing.T) {
	pdftotext, pdfimages := testenv.Need(t, "pdftotext"), testenv.Need(t, "pdfimages")
	if _, err := findBrowsers(); err != nil {
		testenv.Missing(t, "Chromium")
	}
	dir := filepath.Join(t.TempDir(), "hand-in #1 é")
	file := filepath.Join(dir, "a.pdf")
	writeFile(t, file, nil)
	long := filepath.Join(t.TempDir(), strings.Repeat("t", 74))
	writeFile(t, filepath.Join(long, "file"), nil)
	t.Setenv("TMPDIR", long)
	options := Options{Paper: Letter, Cover: &Cover{Author: Author{Name: `Student "A"`, ID: "007"}}}
	pdf, err := PDF(t.Context(), pageOf(t, options, hardToPrint(t)...), dir)
	if err != nil {
		t.Fatal(err)
	}
	writeFile(t, file, pdf)
	if entries, _ := os.ReadDir(dir); len(entries) != 1 {
		t.Errorf("printing left %v", entries)
	}
	text, err := exec.Command(pdftotext, "-raw", file, "-").Output()
	if err != nil {
		t.Fatal(err)
	}
	checkHas(t, string(text), "argument60", "column30", "markdowncell", "block40", "inline40", "row150", "drawing", "unfolded")
	checkHas(t, string(pdf), "/MediaBox [0 0 612 792]")
	checkLacks(t, string(text), "file:", "Tap the picture")
	pages := strings.Split(strings.TrimSuffix(string(text), "\f"), "\f")
	for i, page := range pages {
		checkHas(t, page, fmt.Sprintf("%d / %d", i+1, len(pages)), `Student "A"`, "007")
		if strings.Contains(page, "\nrow") || strings.HasPrefix(page, "row") {
			checkHas(t, page, "heading")
		}
	}
	// A picture that is split is listed once for each of its pages.
	if list, err := exec.Command(pdfimages, "-list", file).Output(); err != nil || strings.Count(string(list), " 500 ") != 3 {
		t.Errorf("want three whole pictures, got\n%s%v", list, err)
	}
}

func TestOnlyRootGoesWithoutTheSandbox(t *testing.T) {
	if slices.Contains(browserFlags("p", false), "--no-sandbox") || !slices.Contains(browserFlags("p", true), "--no-sandbox") {
		t.Error("--no-sandbox must be given for root, and only then")
	}
}

func TestBrowsersThatMisbehave(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the stand-ins are shell scripts")
	}
	const find = `for a; do case $a in --print-to-pdf=*) pdf=${a#*=};; esac; done; `
	page := pageOf(t, Options{})
	for script, want := range map[string]string{
		"echo noise; echo no display >&2; exit 3":                                  "exit status 3: no display",
		"echo '[1:FATAL:a.cc:1] Too long.'; echo '[1:ERROR:b.cc:2] later'; exit 4": "exit status 4: Too long.",
		find + `echo %PDF-1.4 cut short >"$pdf"`:                                   "it wrote no PDF",
		find + `echo %PDF-1.4 %%EOF >"$pdf"; exec sleep 100000`:                    "",
	} {
		browser := filepath.Join(t.TempDir(), "browser")
		writeFile(t, browser, []byte("#!/bin/sh\n"+script))
		t.Setenv(browserVariable, browser)
		if pdf, err := PDF(t.Context(), page, t.TempDir()); (pdf == nil) != (want != "") || !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s: got %q and %v, want %q", script, pdf, err, want)
		}
	}
}

func TestAConfinedBrowserWorksInItsOwnFolder(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("Snap and Flatpak are for Linux")
	}
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("XDG_DATA_HOME", "")
	const flatpak = ".local/share/flatpak/exports/bin/org.chromium.Chromium"
	for program, folder := range map[string]string{flatpak: ".var/app/org.chromium.Chromium/cache", "snap/bin/chromium": "snap/chromium/common"} {
		browser := filepath.Join(home, program)
		writeFile(t, browser, []byte("#!/bin/sh\n"+`for a; do case $a in --print-to-pdf="$HOME"/`+folder+`/*) echo %PDF-1.4 %%EOF >"${a#*=}";; esac; done`))
		t.Setenv(browserVariable, browser)
		if _, err := PDF(t.Context(), pageOf(t, Options{}), t.TempDir()); err != nil {
			t.Error(err)
		}
	}
	if !slices.Contains(browserCandidates(), filepath.Join(home, flatpak)) {
		t.Error("Flatpak's browsers are not sought")
	}
}

func TestAScriptWithNoFontIsNamed(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only Linux asks fontconfig")
	}
	dir := t.TempDir()
	writeFile(t, filepath.Join(dir, "fc-list"), []byte("#!/bin/sh\ncase $1 in :charset=6??) echo An Arabic Font;; esac"))
	t.Setenv("PATH", dir)
	got := pageOf(t, Options{Cover: &Cover{Author: Author{Name: "学生"}}}, prose("é χ مولد छात्र")).MissingScripts(t.Context())
	if want := []string{"Devanagari (such as छ)", "Chinese (such as 学)"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
