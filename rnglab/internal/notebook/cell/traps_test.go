package cell

import (
	"strings"
	"testing"
)

const noticeStart = "[display Notice: "

// noticed runs a cell that must begin with one notice, and returns what it shows after that.
func (n *notebook) noticed(source string, parts ...string) string {
	n.t.Helper()
	shown := n.run(source)
	notice, rest, _ := strings.Cut(shown, ".]")
	if !strings.HasPrefix(shown, noticeStart) || strings.Contains(rest, noticeStart) {
		n.t.Fatalf("cell:\n%s\nshould begin with one notice, and showed %q", source, shown)
	}
	contains(n.t, notice, parts...)
	return rest
}

func TestAFilledVarGetsANoticeWhoseRemedyWorks(t *testing.T) {
	n := open(t)
	const fill = "for i := range u { u[i] = 0.5 }\nfunc sum() float64 { return u[0] + u[1] }\nsum()"
	n.want("var u = make([]float64, 2)\n"+fill, "[result 1]")
	if shown := n.noticed("u", "cell 1", "`u`", "`u := make([]float64, 2)`"); shown != "[result [0 0]]" {
		t.Errorf("showed %q", shown)
	}
	n.noticed("%%\nfmt.Print(sum())", "`u`")
	n.want("u := make([]float64, 2)\n"+fill, "[result 1]")
	n.want("fmt.Print(u, sum())", "[0.5 0.5] 1")
}

func TestEveryKindOfDroppedChangeIsNoticed(t *testing.T) {
	n := open(t)
	n.run(`type point struct{ x int }
var (
	xs     []float64
	count  int
	p      = point{}
	seen   = map[int]bool{}
	filled = make([]float64, 2)
	sorted = make([]int, 2)
	total  uint64 = 1
	still  = []int{2, 1}
)
func add() { seen[1] = true }`)
	n.run("xs = append(xs, 1)\np.x = 2\nadd()\ncopy(filled, []float64{1})\nif len(still) > 2 { still[0] = 0 }")
	n.run("%%\ncount += 2\ncopy(sorted[1:], still)")
	n.run("func main() { total++ }")
	n.noticed("xs", "cell 2", "`xs := []float64{}`")
	n.noticed("p", "cell 2", "`p := point{}`")
	n.noticed("seen", "cell 2", "`seen := map[int]bool{}`")
	n.noticed("filled", "cell 2", "`filled`")
	n.noticed("count", "cell 3", "`count := 0`", "take `%%` out of cell 3")
	n.noticed("sorted", "cell 3", "`sorted`")
	n.noticed("total", "cell 4", "`total := uint64(1)`", "`func main`")
	n.want("still", "[result [2 1]]")
	n.want("%%\ncount = 5\nfmt.Print(count)", "5") // it does not read the lost value
	n.want("var count = 3\ncount", "[result 3]")
}

func TestACellThatRunsAgainOrFailsIsAnEarlierCellToo(t *testing.T) {
	n := open(t)
	n.run("var x = 27")
	const step = "x = (17*x + 43) % 100\nx"
	n.want(step, "[result 2]")
	n.noticed(step, "The change that cell 2 made", "`x := 27`")
	n.fails("var u = make([]int, 2)\nfor i := range 3 { u[i] = 1 }", "Panic")
	n.noticed("u", "cell 4", "`u := make([]int, 2)`")
}

func TestAGeneratorGetsANoticeOnlyOutsideMain(t *testing.T) {
	n := open(t)
	n.run("var g = rand.New(rand.NewSource(1))")
	n.want("%%\nfmt.Print(g.Intn(100))", "81")
	n.want("%%\nfmt.Print(g.Intn(100), \"\")", "81")
	n.want("g.Intn(100)", "[result 81]")
	n.noticed("a := g.Intn(100)", "cell 4", "`g := rand.New(rand.NewSource(1))`")
}

func TestAChangeToAKeptVariableUnderMainIsNoticed(t *testing.T) {
	n := open(t)
	n.want("x, u := 1, []int{2, 1}\n%%\nx = 2\nfmt.Print(x)", "2")
	if shown := n.noticed("x", "cell 1", "`x`", "take `%%` out of cell 1"); shown != "[result 1]" {
		t.Errorf("showed %q", shown)
	}
	n.want("x = 3", "")
	n.want("%%\nsort.Ints(u)\nfmt.Print(x, u)", "3 [1 2]")
	n.noticed("sort.Ints(u)", "cell 4", "`u`")
	n.want("u", "[result [1 2]]")
}

func TestAFunctionThatStillUsesAReplacedConstantIsNoticed(t *testing.T) {
	n := open(t)
	const function = "func size() int { return n }"
	n.run("const n = 5")
	n.run(function)
	n.want("n := 10\nn", "[result 10]")
	if shown := n.noticed("size()", "`size` uses the `const n` of cell 1", "run cell 2 again"); shown != "[result 5]" {
		t.Errorf("showed %q", shown)
	}
	n.run(function)
	n.want("size()", "[result 10]")
}

func TestARedeclaredVarKeepsItsPlace(t *testing.T) {
	n := open(t)
	for range 2 { // math/rand's sequence for seed 1 begins 81, 87, 47
		n.run("var g = rand.New(rand.NewSource(1))")
		n.run("var u = g.Intn(100)")
		n.want("u", "[result 81]")
		n.want("%%\nfmt.Print(u)", "81")
		n.run("var v = g.Intn(100)")
		n.want("%%\nfmt.Print(u, v)", "81 87")
	}
}

func TestADebugDirectiveIsHonouredAndRemembered(t *testing.T) {
	n := open(t)
	n.want("//go:debug randseednop=0\nrand.Seed(1)\nrand.Intn(100)", "[result 81]")
	n.want("%%\nrand.Seed(1)\nfmt.Print(rand.Intn(100))", "81")
	n.want("%list\n%rm GODEBUG.randseednop", "go:debug  GODEBUG.randseednop  cell 1\nForgot GODEBUG.randseednop.\n")
}

func TestEachDeclarationKeepsItsOwnRand(t *testing.T) {
	n := open(t)
	n.run("func roll() int { return rand.Intn(1) }\nvar source = rand.NewSource(1)")
	n.want("roll() + rand.New(rand.NewPCG(1, 2)).IntN(1)", "[result 0]")
	n.run("func modern() int { return rand.IntN(1) }")
	n.want("r := rand.New(source)\nfunc draw(r *rand.Rand) int { return r.Intn(100) }", "")
	n.want("%reset\nimport \"math/rand\"\nfunc old() int { return rand.Intn(1) }\ns := rand.NewSource(1)", "Forgot all declarations and values.\n")
	n.want("import \"math/rand/v2\"\nold() + rand.IntN(1)", "[result 0]")
	n.fails("rand.Intn(1)", "CompileError", "undefined: rand.Intn")
	n.want("%rm rand\nrand.New(s).Intn(100)", "Forgot rand.\n[result 81]")
}

func TestANameFromAFailedCellNamesThatCell(t *testing.T) {
	n := open(t)
	n.fails("xs := []int{1}\nfunc f() {}\nxs = missing", "CompileError")
	n.fails("len(xs)", "CompileError", "undefined: xs", "cell 1 (line 1)", "did not compile")
	n.fails("f()", "CompileError", "cell 1 (line 2)")
	n.fails("ys := 1\nfor (", "SyntaxError")
	n.fails("ys", "CompileError", "cell 4 (line 1)", "did not compile")
}

func TestWhatOtherNotebooksAcceptAsALastLine(t *testing.T) {
	n := open(t)
	contains(t, n.run("math.Hypot?"), "func Hypot(p, q float64) float64", "Hypot returns")
	contains(t, n.run("?KS"), "func KS(", "[0, 1]")
	n.fails("nothing?", "CommandError", "no help on nothing")
	n.want("1 << 64", "[result 18446744073709551616]")
	n.want("const m = 1 << 70\n-m + math.MaxInt8", "[result -1180591620717411303297]")
	n.want("ok := 1 > 2\n!ok", "[result true]")
	n.want("!ok", "[result true]")
	n.want("!slices.Contains([]bool{ok}, false)", "[result false]")
	contains(t, n.run("!echo ok"), "ok")
}
