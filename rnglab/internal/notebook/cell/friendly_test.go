package cell

import "testing"

func TestLastExpression(t *testing.T) {
	n := open(t)
	n.want("1+1", "[result 2]")
	n.want("x := []int{1, 2}\nx // the slice", "[result [1 2]]")
	n.want(`strconv.Atoi("12")`, "[result 12]")
	n.fails(`strconv.Atoi("twelve")`, "Error", `parsing "twelve"`, "at cell 4, line 1:")
	n.want(`fmt.Println("no count of bytes")`, "no count of bytes\n")
	n.want("sort.Ints(nil)", "")
	n.want("math.Sqrt(4);", "")
}

func TestSolutionsAndPlotsShowRichly(t *testing.T) {
	n := open(t)
	var out transcript
	if err := n.runWith(t.Context(), "rnglab.KS([]float64{0.44, 0.81, 0.14, 0.05, 0.93}, 0.05)", &out); err != nil {
		t.Fatal(err)
	}
	contains(t, out.String(), "[result ", "0.26") // D, from the textbook
	before := out.pictures
	if err := n.runWith(t.Context(), "p := plot.New()\np", &out); err != nil || before == 0 || out.pictures != before+1 {
		t.Errorf("got %d and then %d pictures, and the error %v", before, out.pictures-before, err)
	}
	n.fails("%%\nrnglab.Show(rnglab.KS([]float64{1.5}, 0.05))", "Error", "1.5", "at cell 3, line 2:\n    rnglab.Show(")
}

func TestUnusedVariables(t *testing.T) {
	open(t).want(`func f() { a := 1 }
b, c := 1, 2
var d int
d = 3
for i, v := range "x" {}
if e := 1; true {}
switch g := 1; {}
switch h := any(1).(type) { case int: }
ch := make(chan int, 1)
select { case k, ok := <-ch: default: }
"fine"`, "[result fine]")
}

func TestDeclarationsAmongStatements(t *testing.T) {
	n := open(t)
	n.want(`n := 3
type point struct{ x, y int }
import "strings"
func (p point) sum() int { return p.x + p.y }
var twice = 2 * n
const word = "ab"
strings.Repeat(word, point{n, twice}.sum()/3)`, "[result ababab]")
	n.want("point{1, 2}.sum() + len(word)", "[result 5]")
	n.want("twice", "[result 6]")
}
