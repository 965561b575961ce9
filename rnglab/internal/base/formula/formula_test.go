package formula

import (
	"math"
	"strings"
	"testing"
)

func parse(t *testing.T, text string) *Formula {
	t.Helper()
	f, err := Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestParseKeepsThePrecedenceOfMathematics(t *testing.T) {
	for text, want := range map[string]float64{
		"-x^2": -9, "2^x^2": 512, "2x(1-x)^3": -48, "x^2(1-x)": -18, "1/2*x": 1.5, "12/x/2": 2, "1-x-1": -3,
		"2e-1": 0.2, "2e^0": 2, "x**2 + x²": 18, "xexp(0)": 3, "SQRT(x+1)": 2, "2^-1": 0.5,
		"1-|x-5|": -1, "2|1-x|/4": 1, "|x||1-x|": 6, "||1-x|-7|": 5, "e^(-|x-3|)": 1, "x√(x+1)": 6, "2×x·x⁴": 486,
	} {
		if got := parse(t, text).At(3); math.Abs(got-want) > 1e-14 {
			t.Errorf("%s is %v at 3, want %v", text, got, want)
		}
	}
	for text, want := range map[string]string{"": "must come", "(x": "not closed", "|x": "not closed", "x)": "out of place", "y": "not known", "ln x": "needs brackets", "1 2": "out of place"} {
		if _, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives the error %v, want %q", text, err, want)
		}
	}
}

func TestSolve(t *testing.T) {
	for text, want := range map[string]string{
		"1-exp(-x^2)":   `\sqrt{-\ln(1 - U)}`,
		"(e^x-1)/(e-1)": `\ln(1 + (e - 1) U)`,
		"1-(x-2)^2/4":   `2 - \sqrt{4 (1 - U)}`,
		"(x^3+1)/2":     `\sqrt[3]{2 U - 1}`,
	} {
		steps := parse(t, text).Solve(Symbol("U"), 0.5)
		if got := steps[len(steps)-1].Right.TeX(); got != want {
			t.Errorf("%s = U gives %s, want %s", text, got, want)
		}
	}
	if steps := parse(t, "(x^2+x)/2").Solve(Symbol("U"), 0.5); steps != nil {
		t.Errorf("a formula with two x was solved: %v", steps)
	}
}

func TestIntegral(t *testing.T) {
	for _, c := range [][3]string{
		{"3(1-x)^2", "1-(1-x)^3", `1 - (1 - x)^{3}`},
		{"e^x/(e-1)", "(e^x-1)/(e-1)", `\frac{e^{x} - 1}{e - 1}`},
		{"6x(1-x)", "x^2(3-2x)", `3 x^{2} - 2 x^{3}`},
		{"1/(2sqrt(x))", "sqrt(x)", `\sqrt{x}`},
	} {
		if got := parse(t, c[0]).Integral(parse(t, c[1]).At, 0, 1, []float64{0.1, 0.3, 0.6, 0.9}); got == nil || got.TeX() != c[2] {
			t.Errorf("the integral of %s is %s, want %s", c[0], got.TeX(), c[2])
		}
	}
}
