package rnglab

import (
	"fmt"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"simlab/rnglab/internal/report/redo"
	"simlab/rnglab/variate"
)

// linesRedone returns how many lines of arithmetic checkRenders can redo in a solution.
func linesRedone(s Solution) int {
	_, n := redo.Check(s.Markdown())
	return n
}

func TestEveryDistributionAndMethodIsWorked(t *testing.T) {
	specs := []string{
		"exponential mean=300", "exponential rate=1e7", "weibull shape=0.3 scale=1000", "pareto shape=1 scale=1", "uniform low=-1/3 high=pi",
		"triangular low=-2 mode=0 high=2", "triangular low=0 mode=0 high=1", "power k=3 low=-1 high=1", "power k=-2 low=1 high=5",
		"logistic location=-2 scale=0.1", "normal", "erlang k=2 rate=0.5", "erlang k=8 rate=3", "gamma shape=40 scale=2", "chisquare df=20",
		"binomial n=5000 p=0.3", "binomial n=3 p=1", "geometric p=1e-7 from=0", "integers low=-5 high=1e9", "poisson mean=30", "table p=1",
		"piecewise x=0,1,1,2,2,3,3,4 f=0.2,0.4,0.3,0.1,0,0,0.5,0.5", "empirical data=1,2,2,2,5", "density f=x,2-x on=0,1,2", "density f=2/x^3 on=1,inf",
		"density f=exp(2x),exp(-2x) on=-inf,0,inf", "density f=sin(x)/2 on=0,pi", "cdf F=1/(1+x^(-3)) on=0,inf",
		"truncated of=(exponential rate=1) high=0.05", "truncated of=(poisson mean=3) low=1", "mixture weights=0.5,0.5 of=(poisson mean=1),(binomial n=9 p=0.5)",
	}
	for _, entry := range variate.Catalog() {
		specs = append(specs, entry.Example)
	}
	methods := []variate.Method{
		variate.ByInverse, variate.ByShortcut, variate.ByBoxMuller, variate.ByPolar, variate.ByProduct,
		variate.ByConvolution, variate.ByAlias, variate.ByRejection, variate.ByComposition, variate.ByZiggurat,
	}
	lines := 0
	for seed, spec := range specs {
		d := Must(variate.Parse(spec))
		t.Run(spec, func(t *testing.T) {
			check := func(s Solution) {
				lines += linesRedone(s)
				checkRenders(t, s)
			}
			check(Must(Describe(d)))
			for k, m := range methods {
				// A few typed numbers, a few of full length, or enough for a histogram.
				uniforms := [][]float64{slideUniforms[seed%5:], mersenneSample(uint32(seed), 25), mersenneSample(uint32(seed), 313)}[(seed+k)%3]
				if _, err := variate.NewSampler(d, m); err == nil {
					check(Must(Variates(uniforms, d, m)))
				}
			}
		})
	}
	if lines < 150 {
		t.Errorf("only %d lines were redone", lines)
	}
}

// The phrases are worked by hand, with the numbers of the usual textbook examples.
func TestVariatesShowTheirWorking(t *testing.T) {
	for _, c := range []struct {
		spec     string
		method   variate.Method
		uniforms []float64
		phrases  []string
	}{
		{"cdf F=x^4/16 on=0,2", "", []float64{0.54}, []string{"X⁴ = 16U", "X₁ = (16 · 0.54)^(1/4) = 1.714464"}},
		{"weibull shape=2 scale=3", "", []float64{0.54, 0.2}, []string{"X = 3√(-ln(1 - U))", "= 2.643626", "βΓ(1 + 1/α) = 2.65868", "first variate is 2.354926"}},
		{"density f=x,2-x on=0,1,2", "", []float64{0.32, 0.82}, []string{"1 0 ≤ x ≤ 1 x 0.5 0.5", "X₁ = √(2 · 0.32) = 0.8", "X₂ = 2 - √(2(1 - 0.82)) = 1.4"}},
		{"density f=e^x/(e-1) on=0,1", "", []float64{0.5}, []string{"X = ln(1 + (e - 1)U)", "0.620115"}},
		{"cdf F=(x^2+x)/2 on=0,1", "", []float64{0.375}, []string{"Complete the square", "The variate is 0.5."}},
		{"density f=6x(1-x) on=0,1", "", []float64{0.104}, []string{"F(x) = 3x² - 2x³", "F(X₁) = 3 · 0.2² - 2 · 0.2³ = 0.104"}},
		{"truncated of=(normal) low=0", "rejection", []float64{0.5, 0.5}, []string{"exponential with the rate 1. Its", "1.315489"}},
		{"exponential mean=7.35", "shortcut", []float64{0.5}, []string{"X₁ = -7.35 ln(0.5) = 5.094632"}},
		{"cauchy", "", []float64{0.75, 0.5}, []string{"does not exist", "The variates are 1 and 0."}},
		{"empirical data=2.76,1.83,0.8,1.45,1.24 low=0", "", []float64{0.71}, []string{"X₁ = 1.45 + 1.9(0.71 - 0.6) = 1.659"}},
		{"geometric p=0.5 from=0", "", []float64{0.932, 0.105, 0.687}, []string{"The variates are 3, 0 and 1."}},
		{"poisson mean=0.2", "product", []float64{0.4357, 0.4146, 0.8353, 0.9952, 0.8004, 0.99}, []string{"0.818731", "yes, so X = 2", "are 0, 0 and 2", "last uniform number is left over"}},
		{"erlang k=2 mean=0.1", "convolution", []float64{0.937, 0.217}, []string{"0.937 · 0.217 = 0.203329", "0.079646"}},
		{"normal mean=10 variance=4", "box-muller", []float64{0.1758, 0.1489}, []string{"X₁ = 10 + 2 · 1.106397 = 12.212795"}},
		{"normal", "polar", []float64{0.99, 0.9, 0.8, 0.5}, []string{"1.6004 reject", "1/2 = 0.5"}},
		{"normal", "convolution", []float64{0.1, 0.2}, []string{"more uniform numbers than the 2 given"}},
		{"table p=0.1,0.4,0.2,0.3", "alias", []float64{0.1, 0.9}, []string{"1 1 0.4 2 1.6 0.6 1", "The variate is 2."}},
		{"density f=20x(1-x)^3 on=0,1", "rejection", []float64{0.5, 0.6}, []string{"largest at x = 0.25", "2.109375", "0.592593", "There is no variate"}},
	} {
		t.Run(c.spec, func(t *testing.T) {
			checkSays(t, Must(Variates(c.uniforms, Must(variate.Parse(c.spec)), c.method)), c.phrases...)
		})
	}
}

func TestVariatesOfOtherTypes(t *testing.T) {
	// SciPy's t.ppf(0.9, 3).
	checkSays(t, Must(Variates([]float64{0.9}, distuv.StudentsT{Sigma: 1, Nu: 3})), "1.637744")
	own := Must(variate.NewDensity(func(x float64) float64 { return 3 * x * x }, 0, 1))
	if s := Must(Variates([]float64{0.125}, own)); !strings.Contains(fmt.Sprint(s), "The variate is 0.5.") {
		t.Errorf("the cube root of 0.125 is not 0.5:\n%s", s)
	}
	normal := Must(variate.NewNormal(0, 1))
	checkRefuses(t, errorOf(Variates([]float64{0.5, 0.5, 0, 0.5}, normal, variate.ByBoxMuller)), "from uniform number 3 on: a uniform number is exactly 0")
	checkRefuses(t, errorOf(Variates([]float64{0.5, 27}, normal)), "uniform number 2 is 27")
	checkRefuses(t, errorOf(Variates(nil, normal)), "no uniform numbers")
	checkRefuses(t, errorOf(Describe(nil)), "is nil")
}
