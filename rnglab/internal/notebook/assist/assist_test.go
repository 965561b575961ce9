package assist_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"simlab/rnglab/internal/display"
	"simlab/rnglab/internal/notebook/assist"
	"simlab/rnglab/internal/notebook/cell"
)

// cursor marks the place in a test's cell.
const cursor = "‸"

// earlier is a cell that the session has run.
const earlier = `import mrand "math/rand/v2"

// A Point is a pair of neighbours.
type Point struct {
	Across, Up float64
	label      string // for the legend
}

// Norm is the distance from the origin.
func (p Point) Norm() float64 { return math.Hypot(p.Across, p.Up) }

var origin Point
var πs = []float64{3.14}
var source = mrand.NewPCG(1, 2)

drawn, sort := prng.NewMT19937(1), 3
corner := &Point{}`

type silence struct{}

func (silence) Stream(cell.Stream, string)   {}
func (silence) Display(display.Output, bool) {}
func (silence) Result(display.Output)        {}

func newSession(tb testing.TB) *cell.Session {
	tb.Helper()
	session, err := cell.NewSession(cell.Config{})
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() { _ = session.Close() })
	if err := session.Run(tb.Context(), cell.Cell{Number: 1, Source: earlier}, silence{}, nil); err != nil {
		tb.Fatal(err)
	}
	return session
}

func place(marked string) (source string, at int) {
	return strings.Replace(marked, cursor, "", 1), strings.Index(marked, cursor)
}

func TestComplete(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.MkdirAll(filepath.Join("data", "hundreds"), 0o755); err != nil {
		t.Fatal(err)
	}
	session := newSession(t)
	// What is typed, the part that a match replaces, and all the matches.
	for _, c := range [][3]string{
		{"rnglab.Sho‸", "Sho", "Show Showf"},
		{"%%\nrnglab.Show(rnglab.showf‸", "showf", "Showf"},
		{"strings.ToUpp‸", "ToUpp", "ToUpper ToUpperSpecial"},
		{"x := strings.NewRepl‸acer()", "NewRepl", "NewReplacer"},
		{"strco‸", "strco", "strconv"},
		{"mrand.NewP‸", "NewP", "NewPCG"},
		{"source.Ui‸", "Ui", "Uint64"},
		{"origin.‸", "", "Across Norm Up label"},
		{"ori‸", "ori", "origin"},
		{"corn‸", "corn", "corner"},
		{"corner.‸", "", "Across Norm Up label"},
		{"drawn.Floa‸", "Floa", "Float64"},
		{"sort.Float64sA‸", "Float64sA", "Float64sAreSorted"},
		{"fmt.Println(\"𝛘²\", π‸)", "π", "πs"},
		{"for index := range 3 {\n\tfmt.Println(inde‸", "inde", "index"},
		{"if true {\n\tinner := 1\n}\ninne‸", "inne", ""},
		{"func f(drawnSoFar []int) int {\n\treturn len(drawnS‸)\n}", "drawnS", "drawnSoFar"},
		{"g, err := prng.NewLCG(prng.Minstd(1))\ng.Nex‸", "Nex", "Next"},
		{"ks, _ := rnglab.KS(nil, 0.05)\nks.Stati‸", "Stati", "Statistic"},
		{"p := Point{Up: 1, ‸}", "", "Across: label:"},
		{"strings := origin\nstrings.N‸", "N", "Norm"},
		{"import \"no/such\"\n%%\nmath.Sqrt2‸", "Sqrt2", "Sqrt2"},
		{"fallth‸", "fallth", "fallthrough"},
		{"import \"simlab/rnglab/pr‸", "simlab/rnglab/pr", "simlab/rnglab/prng"},
		{"os.Open(\"data/hun‸\")", "data/hun", "data/hundreds/"},
		{"%rese‸", "%rese", "%reset"},
		{"//gonb:%rese‸", "%rese", "%reset"},
		{"// strings.To‸", "", ""},
		{"x := 1.‸", "", ""},
		{"!echo stri‸", "", ""},
	} {
		source, at := place(c[0])
		start, matches := assist.Complete(t.Context(), session, source, at)
		var texts []string
		for _, m := range matches {
			texts = append(texts, m.Text)
		}
		if source[start:at] != c[1] || !slices.Equal(texts, strings.Fields(c[2])) {
			t.Errorf("%q: %q becomes %q, want %q to become %s", c[0], source[start:at], texts, c[1], c[2])
		}
	}
	_, matches := assist.Complete(t.Context(), session, "math.Hyp", len("math.Hyp"))
	if got, want := fmt.Sprint(matches), "[{Hypot function func(p float64, q float64) float64}]"; got != want {
		t.Errorf("matches %s, want %s", got, want)
	}
}

func TestInspect(t *testing.T) {
	session := newSession(t)
	// What is typed, and parts of its page; with none, there is no page.
	for _, c := range [][]string{
		{"rnglab.K‸S(nil, 0.05)", "func KS(", "Kolmogorov"},
		{"draw‸n", "var drawn *prng.MT19937", "kept from an earlier cell"},
		{"drawn.Float64(‸", "Float64() float64"},
		{"rnglab.Show(rnglab.KS(nil, ‸", "func KS("},
		{"math.Hypot‸", "func Hypot(p, q float64) float64", "Hypot returns"},
		{"var b strings.Buil‸der", "type Builder struct", "func (Builder) Len() int"},
		{"var b strings.Builder\nb.Len‸()", "func (b *Builder) Len() int", "accumulated bytes"},
		{"math.MaxInt8‸", "= 127"},
		{"pr‸ng.Minstd(1)", `package prng // import "simlab/rnglab/prng"`, "Package prng"},
		{"len(‸", "func len(", "built-in"},
		{"origin.Norm(‸)", "func (p Point) Norm() float64", "distance from the origin"},
		{"origin.lab‸el", "string", "for the legend"},
		{"Point{‸}", "type Point struct", "pair of neighbours"},
		{"χ := 2.5\nfmt.Println(χ‸)", "var χ float64"},
		{"%res‸et", "%reset"},
		{"1 +‸ 1"},
		{"unknown‸"},
	} {
		source, at := place(c[0])
		page, found := assist.Inspect(t.Context(), session, source, at)
		if found != (len(c) > 1) {
			t.Errorf("%q: found is %t, with %q", c[0], found, page)
		}
		for _, part := range c[1:] {
			if !strings.Contains(page.Text(), part) || !strings.Contains(page.Markdown(), part) {
				t.Errorf("%q: %q is missing from:\n%s", c[0], part, page.Text())
			}
		}
	}
}

func TestAnIntervalKeepsItsBrackets(t *testing.T) {
	page := assist.Page{Comment: "It is uniform on [0, 1] or [a, b], as [prng.Sample] and [Show] are."}
	if got, want := page.Text(), "It is uniform on [0, 1] or [a, b], as prng.Sample and Show are."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

// FuzzAnyCursor checks that no unfinished cell makes the kernel panic.
func FuzzAnyCursor(f *testing.F) {
	session := newSession(f)
	for _, seed := range []string{"‸", "‸%%", "Point{Up: ‸", "func (p ‸", "import (\n\"‸", "x.(‸type)", "[]Point{{‸", "`a\r‸", "%%writefile f\n‸"} {
		source, at := place(seed)
		f.Add(source, at)
	}
	f.Fuzz(func(t *testing.T, source string, at int) {
		if at < 0 || at > len(source) {
			return
		}
		if start, _ := assist.Complete(t.Context(), session, source, at); start < 0 || start > at {
			t.Errorf("the completion starts at %d", start)
		}
		page, _ := assist.Inspect(t.Context(), session, source, at)
		page.Markdown()
	})
}
