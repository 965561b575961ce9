package cell

import (
	"strings"
	"testing"
)

// wantHints checks cells that fail, each for the tool's own message and then the remedy.
func wantHints(t *testing.T, errorName string, cases [][3]string) {
	n := open(t)
	for _, c := range cases {
		n.fails(c[0], errorName, c[1], c[2])
	}
}

func TestHintsOnTheLibrary(t *testing.T) {
	wantHints(t, "CompileError", [][3]string{
		{"%%\nks := rnglab.KS(nil, 0.05)", "assignment mismatch", "`rnglab.Must(rnglab.KS(...))`"},
		{"ks := rnglab.KS(nil, 0.05)", "rnglab.KS", "`rnglab.Must(rnglab.KS(...))`"},
		{"var ks = rnglab.KS(nil, 0.05)", "rnglab.KS", "`rnglab.Must(rnglab.KS(...))`"},
		{"prng.Sample(prng.NewLCG(prng.Minstd(1)), 5)", "single-value context", "`rnglab.Must(prng.NewLCG(...))`"},
		{"%%\nwhole := math.Modf(1.5)", "assignment mismatch", "one name on the left for each result"},
		{"%%\ng, err := prng.NewMT19937(1)", "assignment mismatch", "returns only one value"},
		{"rnglab.Must(prng.NewMT19937(1))", "not enough arguments", "leave rnglab.Must out"},
		{"prng.Sample(prng.Minstd(1), 5)", "does not implement", "`rnglab.Must(prng.NewLCG(prng.Minstd(1)))`"},
		{"prng.Sample(prng.MRGParams{}, 5)", "does not implement", "prng.NewMRG("},
		{"func next() float64 { return 0 }\nprng.Sample(next, 3)", "does not implement", "`prng.Func(next)`"},
		{"func next() uint64 { return 0 }\nprng.Sample(next, 3)", "does not implement", "float64(next()) / float64(m)"},
		{"prng.Sample(rand.NewPCG(1, 2), 3)", "does not implement", "prng.FromSource(rand.NewPCG(1, 2))"},
		{"rnglab.KS(prng.NewMT19937(1), 0.05)", "as []float64 value", "prng.Sample(prng.NewMT19937(1), 100)"},
		{"rnglab.KS([]int{1}, 0.05)", "as []float64 value", "does not convert a whole slice"},
		{"prng.LCGParams{A: 5, M: 1 << 64}", "overflows", "`Bits: 64`"},
		{"prng.LCGParams{A: 5, M: math.Pow(2, 31)}", "as uint64 value", "(1<<31)"},
		{"chart.Histogram([]float64{1})", "want (string, string, []float64, int)", "chart.Histogram(title string, xLabel string, values []float64, bins int)"},
		{`chart.Histogram([]float64{1}, 10, "a", "b")`, "as string value", "(title string, xLabel string"},
		{"func next(x, m int) int { return x % m }\nnext(3)", "not enough arguments", "next(x int, m int) int"},
		{"rnglab.Chisquared", "undefined", "Did you mean ChiSquare?"},
		{"rnglab.Must(rnglab.KS(nil, 0.05)).Pval", "no field or method", "Did you mean PValue?"},
	})
}

func TestHintsOnTypes(t *testing.T) {
	wantHints(t, "CompileError", [][3]string{
		{"2**31", "cannot indirect 31", "`(1<<31)`"},
		{"%%\nx := 1.5\nfmt.Println(\"**\", x ** 0.5)", "cannot indirect", "`math.Pow(x, 0.5)`"},
		{"rand.Float64()**2", "cannot indirect", "`math.Pow(rand.Float64(), 2)`"},
		{"%%\nx := 1.5\ny := x^2", "operator ^ not defined", "`(x*x)`"},
		{"%%\nx, y := uint32(1), uint64(2)\nz := x^y", "mismatched types", "`uint32(n)`"},
		{"%%\nn, x := 3, 1.5\ny := x / n", "mismatched types", "float64(n)"},
		{"%%\nn := 3\nmath.Sqrt(n)", "as float64 value", "`float64(n)`"},
		{"%%\nn := 3\nn = n * 0.5", "truncated", "cannot hold a fraction"},
		{"%%\nx := 3.5\ny := x % 1", "operator % not defined", "math.Mod"},
		{"%%\nx := uint64(5)\ny := x % (1<<64)", "overflows uint64", "already modulo 2⁶⁴"},
		{"fmt.Println(1 << 70)", "overflows", "`float64(1 << 70)`"},
		{"%%\nx := 0.5\nif 0 < x < 1 {}", "mismatched types", "0 < x && x < 1"},
		{"%%\nn := 3\nif n % 2 {}", "non-boolean", "!= 0"},
		{"%%\nxs := []int{}\nxs.append(1)", "no field or method", "xs = append(xs, x)"},
		{"[]int{1}[-1]", "must not be negative", "xs[len(xs)-1]"},
		{"y = 5", "undefined: y", "`y :=`"},
		{"True", "undefined: True", "use true"},
		{"sum([]int{1})", "undefined: sum", "floats.Sum"},
		{"math.sqrt(2)", "sqrt", "Did you mean Sqrt?"},
		{"func f(x, m) int { return 1 }", "undefined: x", "its type after its name"},
		{"func abs[T constraints.Integer](x T) T { return x }", "undefined: constraints", `import "golang.org/x/exp/constraints"`},
	})
}

func TestHintsOnTheSyntaxOfOtherLanguages(t *testing.T) {
	wantHints(t, "SyntaxError", [][3]string{
		{"def f(x):\n    return x", "expected", "func half("},
		{"for k in range(10):\n    print(k)", "expected", "for k := range n"},
		{"for x in xs {\n}", "expected", "for i, x := range xs"},
		{"if x > 0:\n    print(x)", "illegal", "with no colon"},
		{"while (x < 10) {\n}", "expected", "for x < 10"},
		{"x := 1 # it's one", "illegal character", "a comment starts with `//`"},
		{"import numpy as np", "import path", "quotation marks"},
		{"fmt.Println('hello')", "rune literal", "double quotation marks"},
		{"xs := [1, 2, 3]", "expecting ]", "[]float64{0.1, 0.2}"},
		{"xs := [0] * 10", "expected", "make([]float64, n)"},
		{"if x > 0 and x < 2 {\n}", "expected", "`&&`"},
		{"rnglab.KS(u, alpha=0.05)", "expected", "no named arguments"},
		{"double total = 5;", "expected", "`var total float64`"},
		{"for (int i = 0; i < 3; i++) {\n}", "expected", "no parentheses"},
		{"y := true ? 1 : 2", "illegal character", "no conditional expression"},
		{"f := (float64)i", "expected", "float64(n)"},
		{"if true {\n}\nelse {\n}", "found 'else'", "`} else {`"},
		{"x := 3 − 1", "illegal character", "copied from a document"},
	})
}

func TestAnErrorWithNoKnownCauseGetsNoHint(t *testing.T) {
	n := open(t)
	for _, source := range []string{"%%\nfor i := range 3 { sum += i }", `fmt.Println("def f and g", 1 2) // for x in xs:`} {
		if err := n.runWith(t.Context(), source, &transcript{}); err == nil || len(err.Traceback) != 3 {
			t.Errorf("%s\nwant only the message, the line and the caret, and got:\n%v", source, err)
		}
	}
}

func TestMainCannotBeCalled(t *testing.T) {
	n := open(t)
	n.want(`func main() { fmt.Print("ran") }`, "ran")
	n.fails("main()", "SyntaxError", "there is no main to call", "give it another name")
	n.fails("func main() {}\nmain()", "SyntaxError", "needs no call")
	n.want("%%\nmain := func() { fmt.Print(1) }\nmain()", "1")
}

func TestANoticeComesAboveTheOutputsOfItsOwnCell(t *testing.T) {
	n := open(t)
	shown := n.run("const m = 2^31 - 1\n%%\nfmt.Print(m)")
	if !strings.HasPrefix(shown, "[display Notice: Line 1: ") || !strings.HasSuffix(shown, "`(1<<31)`.]28") {
		t.Errorf("the cell showed %q", shown)
	}
	n.want("fmt.Print(m ^ 0xff)", "227")
	contains(t, n.run("rand.Seed(42)"), "Notice: ", "prng.NewMT19937(42)")
}
