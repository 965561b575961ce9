package rnglab

import (
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"strings"
	"sync"
	"testing"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/recorder"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/internal/report/redo"
	"simlab/rnglab/variate"
)

// checkRenders checks that a solution renders in every format, that its working
// can be redone, and that its pictures can be drawn.
// With RNGLAB_TEST_PICTURES set to a folder, it saves them there,
// with the solution as HTML and text.
func checkRenders(t *testing.T, s Solution) {
	t.Helper()
	if err := report.Of(s).Check(); err != nil {
		t.Error(err)
	}
	if slip := slips.FindString(s.String()); slip != "" {
		t.Errorf("the solution says %q:\n%s", slip, s)
	}
	if path := findFunction(reflect.ValueOf(s), map[uintptr]bool{}); path != "" {
		t.Errorf("the solution holds a function, so it cannot be kept between cells: %s", path)
	}
	wrong, _ := redo.Check(s.Markdown())
	for _, line := range wrong {
		t.Errorf("a line cannot be redone: %s", line)
	}
	latexSeen.Store(s.LaTeX(), t.Name())
	charts, err := s.Charts()
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range charts {
		checkGlyphs(t, c)
	}
	if dir := os.Getenv("RNGLAB_TEST_PICTURES"); dir != "" {
		saveForLooking(t, s, filepath.Join(dir, strings.ReplaceAll(t.Name(), "/", "-")))
	}
}

// findFunction returns the way to a function that v holds, or "". The user's
// own density, in a method of accept-reject, does not count.
func findFunction(v reflect.Value, seen map[uintptr]bool) string {
	var inside []reflect.Value
	switch v.Kind() {
	case reflect.Func:
		if !v.IsNil() {
			return v.Type().String()
		}
	case reflect.Pointer:
		if !seen[v.Pointer()] && v.Type() != reflect.TypeFor[*variate.AcceptReject]() {
			seen[v.Pointer()], inside = true, append(inside, v.Elem())
		}
	case reflect.Interface:
		inside = append(inside, v.Elem())
	case reflect.Struct:
		for _, field := range v.Fields() {
			inside = append(inside, field)
		}
	case reflect.Slice, reflect.Array:
		for i := range min(v.Len(), 20) {
			inside = append(inside, v.Index(i))
		}
	}
	for _, part := range inside {
		if path := findFunction(part, seen); path != "" {
			return v.Type().String() + " > " + path
		}
	}
	return ""
}

// slips matches what a failed computation or format leaves in a text.
var slips = regexp.MustCompile(`%!.*|\bNaN\b|[+-]Inf\b|<nil>`)

// checkGlyphs fails for a character that the chart's font would draw as a box.
func checkGlyphs(t *testing.T, c *chart.Chart) {
	t.Helper()
	var canvas recorder.Canvas
	c.Draw(draw.NewCanvas(&canvas, c.Width, c.Height))
	for _, action := range canvas.Actions {
		text, ok := action.(*recorder.FillString)
		if !ok {
			continue
		}
		face := font.DefaultCache.Lookup(text.Font, text.Size).Face
		for _, r := range text.String {
			if glyph, err := face.GlyphIndex(nil, r); err != nil || glyph == 0 {
				t.Errorf("the chart's font lacks %q, in %q", r, text.String)
			}
		}
	}
}

func saveForLooking(t *testing.T, s Solution, base string) {
	t.Helper()
	files := map[string][]byte{".txt": []byte(s.String()), ".html": []byte(`<meta charset="utf-8">` + Must(s.HTML()))}
	for i, c := range Must(s.Charts()) {
		files["-"+report.Int(i+1)+".png"] = Must(c.PNG())
	}
	for suffix, data := range files {
		if err := os.WriteFile(base+suffix, data, 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

// latexSeen holds the LaTeX of every solution that the tests made, with the test's name.
var latexSeen sync.Map

// compileLaTeX runs pdfLaTeX once over all of latexSeen, and returns its log if it fails.
func compileLaTeX(pdflatex string) (string, error) {
	dir, err := os.MkdirTemp("", "rnglab-latex")
	if err != nil {
		return "", err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	source := `\documentclass{article}\usepackage{amsmath,amssymb}\begin{document}Solutions` + "\n"
	for body, test := range latexSeen.Range {
		source += `\typeout{In \detokenize{` + strings.Map(lettersOnly, test.(string)) + "}}\n" + body.(string) + "\n\\clearpage\n"
	}
	if err := os.WriteFile(filepath.Join(dir, "all.tex"), []byte(source+`\end{document}`), 0o600); err != nil {
		return "", err
	}
	cmd := exec.Command(pdflatex, "-interaction=nonstopmode", "-halt-on-error", "-draftmode", "all.tex")
	cmd.Dir = dir
	log, err := cmd.CombinedOutput()
	return string(log[max(0, len(log)-1500):]), err
}

func lettersOnly(r rune) rune {
	if r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z' {
		return r
	}
	return -1
}
