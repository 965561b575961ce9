package cell

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestWhatEachKindOfStatementLeaves(t *testing.T) {
	n := open(t)
	n.run("x := 1\nfunc bump() int { x++; return x }\nvar once = bump() * 10\nvar fresh = 7")
	n.want("bump()\nfmt.Print(x, once, fresh)", "3 20 7")
	n.want("%%\nbump()\ny := x\nfmt.Print(y)", "4")
	n.want("func main() { fmt.Print(bump()) }", "4")
	n.want("var later = bump()\nfunc main() { fmt.Print(later, bump()) }", "4 5")
	contains(t, n.run("func TestX(t *testing.T) { t.Log(x, later) }\n%test"), ": 4 4")
	n.want("z := 1\ndefer func() { z++ }()\nif z > 0 { return }\nx = 0\nnever := 1", "")
	n.want("fmt.Print(x, z, once)", "4 2 20")
	n.fails("never", "CompileError", "undefined: never")
}

func TestEarlierStatementsNeverRunAgain(t *testing.T) {
	n := open(t)
	n.run(`func note() io.Reader { os.WriteFile("runs", append(must(os.ReadFile("runs")), 'x'), 0o600); return io.MultiReader(strings.NewReader("ab")) }
func must(b []byte, _ error) []byte { return b }
r := note()`)
	n.want("string(must(io.ReadAll(r)))", "[result ab]")
	if runs, err := os.ReadFile(filepath.Join(n.dir, "runs")); string(runs) != "x" {
		t.Errorf("the statement left %q (%v)", runs, err)
	}
}

func TestAVariableIsReplacedAndForgotten(t *testing.T) {
	n := open(t)
	n.run("var x = 1\nvar twice = 2 * x\nfunc get() any { return x }")
	if shown := n.noticed("x := 5\nget()", "`var x` of cell 1"); shown != "[result 1]" { // as in one Go program
		t.Errorf("showed %q", shown)
	}
	n.want("p := &x\nfmt.Print(x, get(), twice)", "5 5 2")
	n.want("x := strconv.Itoa(x) + \"!\"\nfmt.Print(get(), *p)", "5!5")
	n.want("%list", "var   twice  cell 1\nfunc  get    cell 1\nkept  p      cell 3  *int\nkept  x      cell 4  string\n")
	n.fails("get()\nx := 2.5", "LostValue", "x is used before line 2")
	n.want("const x = 9\nget()", "[result 9]")
	n.want("%rm p", "Forgot p.\n")
	n.fails("p", "CompileError", "undefined: p")
	n.run("q := 1")
	n.run("%reset")
	n.fails("q", "CompileError", "undefined: q")
	if files, _ := os.ReadDir(n.valuesDir()); len(files) > 0 {
		t.Errorf("%d files are left", len(files))
	}
}

func TestAKeptNameHidesNothingThatItCannotStandFor(t *testing.T) {
	n := open(t)
	n.run("func mean(a, b int) int { return (a + b) / 2 }\nfunc flags() int { return log.Flags() }")
	n.run("sort, max, len, mean, string := 1, 2, 3, mean(2, 6), 5\nlog := log.New(os.Stdout, \"mine \", 0)")
	n.want(`u := []int{3, max(sort, max)}
var names []string
sort.Ints(u)
type byInt map[int]int
log.Print(u, len(names), len, mean(mean, 8), string, byInt{sort: len}, struct{ sort int }{sort: max}, flags() == log.LstdFlags)`,
		"mine [2 3] 0 3 6 5 map[1:3] {2} true\n")
	n.fails(`sort + "a"`, "CompileError", `sort + "a"`)
}

func TestLibraryValuesAreKept(t *testing.T) {
	n := open(t)
	n.run(`g := rnglab.Must(prng.NewLCG(prng.LCGParams{A: 17, C: 43, M: 100, Seed: 27}))
ks, err := rnglab.KS([]float64{0.44, 0.81, 0.14, 0.05, 0.93}, 0.05)
picture := rnglab.Must(chart.Histogram("Draws", "R", prng.Sample(g, 2), 4))
before := ks.String()`)
	var out transcript
	if err := n.runWith(t.Context(), "fmt.Print(g.Float64(), err, ks.String() == before)\nrnglab.Show(picture)", &out); err != nil || out.pictures != 1 {
		t.Fatalf("got %d pictures and the error %v", out.pictures, err)
	}
	contains(t, out.String(), "0.52 <nil> true") // the textbook's sequence is 2, 77, 52
}

func TestEveryGeneratorGoesOnWhereItStopped(t *testing.T) {
	n := open(t)
	n.run(`func all() []prng.Generator {
	gs := []prng.Generator{
		prng.FromSource(rand.NewPCG(1, 2)), rand.New(rand.NewChaCha8([32]byte{1})), old(), prng.Func(old().NormFloat64),
	}
	for _, kind := range prng.Catalog() {
		gs = append(gs, rnglab.Must(prng.Parse(kind.Example)))
	}
	return gs
}
func old() *rand.Rand { return rand.New(rand.NewSource(3)) }
gs := all()
for _, g := range gs { prng.Sample(g, 3) }`)
	n.want(`for i, fresh := range all() {
	if want, got := prng.Sample(fresh, 9)[3:], prng.Sample(gs[i], 6); !slices.Equal(got, want) {
		fmt.Printf("%T gave %v, want %v\n", fresh, got, want)
	}
}
len(gs) > 15`, "[result true]")
}

func TestWhatCannotBeKeptIsAnErrorWhereItIsUsed(t *testing.T) {
	n := open(t)
	n.want(`file, _ := os.Create("f")
ch := make(chan int)
count, steady := 0, 5
go func() { for { count += steady; time.Sleep(time.Millisecond) } }()
order := binary.BigEndian
pull, _ := iter.Pull(slices.Values([]int{1}))
box := []any{1}`, "")
	n.fails("fmt.Print(\"early\")\nfile.Close()", "LostValue", "cell 2, line 2: file, from cell 1", "an open file", "Make file in the cell that uses it")
	n.fails("count", "LostValue", "count, from cell 1", "goroutine", "sync.WaitGroup")
	n.fails("order", "LostValue", "order, from cell 1", "binary.bigEndian")
	n.fails("pull()", "LostValue", "pull, from cell 1", "function")
	n.want("func size(really bool) int { if really { return cap(ch) }; return steady }\nsize(false)", "[result 5]")
	n.fails("size(true)", "LostValue", "ch, from cell 1", "a channel", "at cell 6, line 1")
	n.run("box[0] = make(chan bool)")
	n.fails("box", "LostValue", "box, from cell 1, could not be kept after cell 8")
	n.want("ch := 2\nch", "[result 2]")
}

func TestAValueOfChangedCodeIsAnError(t *testing.T) {
	n := open(t)
	const declarations = "type queue struct{ served *int }\nfunc rate() int { return 1 }"
	n.run(declarations + "\nserved := 3\nq, boxed, f := queue{&served}, any(queue{}), rate")
	n.want(declarations+"\nfmt.Print(*q.served, boxed, f())", "3 {<nil>} 1")
	n.run("type queue struct{ lost *int }\nfunc rate() int { return 2 }")
	n.fails("q", "LostValue", "q, from cell 1", "the type queue", "Run cell 1 again")
	n.fails("boxed", "LostValue", "boxed, from cell 1", "the type queue")
	n.fails("f()", "LostValue", "f, from cell 1", "rate")
	n.want("served", "[result 3]") // it shares a file with q
	n.run("%rm queue")
	n.fails("boxed", "LostValue", "queue")
}

func TestACellThatFailsKeepsNothing(t *testing.T) {
	n := open(t)
	n.run("u := []int{1}")
	n.fails("u[0] = 2\nv := 1\npanic(\"no\")", "Panic", "nothing that it did to u and v is kept")
	n.fails("u[0] = 3\n%%\nos.Exit(3)", "ExitError", "nothing that it did to u is kept")
	contains(t, n.run("u[0] = 4\nos.Exit(0)"), noticeStart, "os.Exit")
	ctx, interrupt := context.WithCancel(t.Context())
	err := n.runWith(ctx, "u[0] = 5\nfmt.Println(\"busy\")\ntime.Sleep(time.Hour)", &transcript{onText: func(string) { interrupt() }})
	if err == nil || !strings.Contains(err.Error(), "interrupted\nThe cell did not reach its end") {
		t.Errorf("got %v", err)
	}
	n.want("u", "[result [1]]")
	n.fails("v", "CompileError", "cell 2 (line 2), but that cell failed")
}

func TestACellLoadsOnlyWhatItReaches(t *testing.T) {
	n := open(t)
	n.run("large, small := make([]float64, 4_000_000), 1\nfunc size() int { return len(large) }")
	const heap = "var m runtime.MemStats\nruntime.ReadMemStats(&m)\nfmt.Print(m.TotalAlloc/32e6, \" \", "
	n.want("%%\n"+heap+"small)", "0 1")
	n.want("%%\n"+heap+"size())", "1 4000000")
	n.run("huge := make([]byte, 1<<30+1)")
	n.fails("len(huge)", "LostValue", "huge, from cell 4", "the limit is 1 GB")
}

func TestValuesAreKeptWhenCellsAreBuiltAhead(t *testing.T) {
	n := open(t)
	cells := []string{"x := 1", "r := rand.New(rand.NewSource(int64(x)))", "x += r.Intn(100)", "x"}
	n.Prepare([]Cell{{1, cells[0]}, {2, cells[1]}, {3, cells[2]}, {4, cells[3]}})
	for _, source := range cells[:3] {
		n.run(source)
	}
	n.want(cells[3], "[result 82]")
}
