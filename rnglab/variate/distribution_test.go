package variate

import (
	"encoding/csv"
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"
)

func rowsOf(t *testing.T, name string) [][]string {
	t.Helper()
	return must(csv.NewReader(strings.NewReader(string(must(os.ReadFile("testdata/" + name))))).ReadAll())[1:]
}

func numbers(words ...string) (xs []float64) {
	for _, word := range strings.Fields(strings.Join(words, " ")) {
		xs = append(xs, must(strconv.ParseFloat(word, 64)))
	}
	return xs
}

func near(got, want, tolerance float64) bool {
	if !isFinite(want) {
		return !isFinite(got)
	}
	return math.Abs(got-want) <= tolerance*math.Abs(want)
}

func TestDistributionsAgreeWithSciPy(t *testing.T) {
	made := map[string]Distribution{}
	for _, row := range rowsOf(t, "scipy.csv") {
		spec, want := row[0], numbers(row[2:]...)
		if made[spec] == nil {
			made[spec] = must(Parse(spec))
		}
		d, u, x := made[spec], want[2], want[3]
		if IsDiscrete(d) != (row[1] == "1") {
			t.Errorf("%s: IsDiscrete is %v", spec, IsDiscrete(d))
		}
		for i, got := range []float64{d.Mean(), d.Variance(), u, d.Quantile(u), d.Prob(x), d.CDF(x)} {
			name, tolerance := []string{"mean", "variance", "u", "quantile", "prob", "cdf"}[i], 2e-8
			if name == "prob" && strings.HasPrefix(spec, "cdf") {
				tolerance = 1e-5 // a numerical slope
			}
			// Close to an end that is not 0, x itself cannot hold the digits of a tiny F.
			if !near(got, want[i], tolerance) && !(name == "cdf" && math.Abs(got-want[i]) < 1e-15*math.Abs(x)*d.Prob(x)) {
				t.Errorf("%s at u = %v: the %s is %v, want %v", spec, u, name, got, want[i])
			}
		}
	}
}

func TestEveryExampleIsSoundAtItsEnds(t *testing.T) {
	for _, entry := range Catalog() {
		d := must(Parse(entry.Example))
		again := must(Parse(fmt.Sprint(d)))
		low, high, inf := d.Quantile(0), d.Quantile(1), math.Inf(1)
		if !near(again.Quantile(0.3), d.Quantile(0.3), 1e-13) {
			t.Errorf("%s is written as %v, which is another distribution", entry.Example, d)
		}
		if !(low <= d.Quantile(1e-9) && d.Quantile(1-1e-9) <= high) || !math.IsNaN(d.Quantile(1.1)) || !math.IsNaN(d.Quantile(math.NaN())) {
			t.Errorf("%v: the range is [%v, %v], and Quantile(1.1) is %v", d, low, high, d.Quantile(1.1))
		}
		if got := []float64{d.CDF(-inf), d.CDF(low - 1), d.CDF(high), d.CDF(inf), d.Prob(low - 1), d.Prob(high + 1)}; !slices.Equal(got, []float64{0, 0, 1, 1, 0, 0}) {
			t.Errorf("%v: outside the range, F and f are %v", d, got)
		}
	}
}

// Each u equals a cumulative probability on paper, so the lower value is right.
func TestTiesGoToTheLowerValue(t *testing.T) {
	for spec, pairs := range map[string][][2]float64{
		"bernoulli p=0.3":         {{0.7, 0}, {0.7001, 1}},
		"bernoulli p=0.9":         {{0.1, 0}},
		"binomial n=3 p=0.2":      {{0.512, 0}, {0.896, 1}, {0.992, 2}},
		"binomial n=5 p=0.5":      {{0.03125, 0}, {0.1875, 1}, {0.5, 2}, {0.8125, 3}},
		"geometric p=0.3":         {{0, 1}, {0.3, 1}, {0.51, 2}, {0.657, 3}, {0.6571, 4}},
		"integers low=1 high=100": {{0, 1}, {0.07, 7}, {0.14, 14}, {0.28, 28}, {0.55, 55}, {1, 100}},
		"mixture weights=0.5,0.5 of=(integers low=1 high=5),(table values=2.5,9 p=0.2,0.8)": {{0.2, 2}, {0.3, 2.5}, {0.6, 5}, {0.61, 9}},
		"truncated of=(integers low=1 high=10) low=3 high=7":                                {{0, 3}, {0.2, 3}, {0.6, 5}, {1, 7}},
		"empirical data=2.76,1.83,0.8,1.45,1.24 low=0":                                      {{0.2, 0.8}, {0.6, 1.45}, {1, 2.76}},
	} {
		for _, pair := range pairs {
			if got := must(Parse(spec)).Quantile(pair[0]); got != pair[1] {
				t.Errorf("%s: Quantile(%v) is %v, want %v", spec, pair[0], got, pair[1])
			}
		}
	}
}

func TestMasses(t *testing.T) {
	for spec, want := range map[string]string{
		"binomial n=2 p=0.5":          "[0 1 2] [0.25 0.5 0.25]",
		"table values=1,2,3,4 p=x/10": "[1 2 3 4] [0.1 0.2 0.3 0.4]",
		"binomial n=2 p=1":            "[2] [1]",
		"mixture weights=0.5,0.5 of=(integers low=1 high=2),(table values=1.5,9 p=0.5,0.5)": "[1 1.5 2 9] [0.25 0.25 0.25 0.25]",
	} {
		values, p, err := Masses(must(Parse(spec)))
		if got := fmt.Sprint(values, p); got != want || err != nil {
			t.Errorf("%s: got %s and %v, want %s", spec, got, err, want)
		}
	}
	values, p, _ := Masses(must(NewPoisson(800)))
	if m := momentsOfTable(values, p); !near(m.Mu, 800, 1e-10) || !near(m.Var, 800, 1e-9) {
		t.Errorf("the listed values have the moments %v, want 800", m)
	}
}

func TestGonumsDistributionsServe(t *testing.T) {
	if IsDiscrete(distuv.StudentsT{Sigma: 1, Nu: 3}) || !IsDiscrete(distuv.Bernoulli{P: 0.3}) {
		t.Error("Student's t is continuous, and a Bernoulli distribution is discrete")
	}
	for _, p := range []func(float64) float64{distuv.Poisson{Lambda: 2}.Prob, distuv.Binomial{N: 4, P: 0.5}.Prob, distuv.NewCategorical([]float64{1, 1, 1, 1, 1}, nil).Prob} {
		if d := must(NewCounting(p)); !near(d.Mean(), 2, 1e-11) || d.Quantile(0.5432) != 2 {
			t.Errorf("%v has the mean %v, want 2", d, d.Mean())
		}
	}
}

func TestParseNamesTheRule(t *testing.T) {
	errs := map[string]error{}
	for spec, phrase := range map[string]string{
		"":                                "name a distribution",
		"weibul shape=2":                  `did you mean "weibull"`,
		"weibull shape=2":                 "the key scale is missing",
		"weibull 2 3":                     "has no key",
		"weibull shape=-2 scale=1":        "the shape is -2; it must be above 0",
		"normal mu=2":                     `"mu" is not a key`,
		"normal sd=1 variance=2":          "give only one",
		"normal sd=1 sd=2":                "given twice",
		"exponential rate=0,5":            "a decimal point",
		"exponential":                     "the key rate or the key mean",
		"exponential mean=0":              "the mean is 0",
		"binomial n=2.5 p=0.5":            "a whole number",
		"binomial n=2 p=50":               "it must be from 0 to 1",
		"geometric p=0.5 from=2":          "to count the failures",
		"triangular low=1 mode=7 high=5":  "low ≤ mode ≤ high",
		"table p=0.5,0.4":                 "sum to 0.9;",
		"piecewise x=0,2 f=0,2":           "integrates to 2;",
		"density f=x^2 on=0,1":            "integrates to 0.33333333;",
		"density f=1/x on=1,inf":          "does not settle",
		"density f=4x-1 on=0,1":           "0 or more",
		"density f=1/2x on=0,2":           "where the divisor ends",
		"density f=2e^-2x on=0,inf":       "where the exponent ends",
		"density f=x on=0,1,2":            "one formula",
		"cdf F=x^2 on=0,2":                "ends at 1",
		"cdf F=x/4,x/2 on=0,1,2":          "jumps from 0.25 to 0.5",
		"truncated of=(normal) low=9":     "the probability 0",
		"mixture weights=0.5 of=(normal)": "the weights sum to 0.5",
	} {
		errs[phrase] = errorOf(Parse(spec))
	}
	wantErrors(t, errs)
}

func FuzzParse(f *testing.F) {
	for _, entry := range Catalog() {
		f.Add(entry.Example)
	}
	f.Fuzz(func(t *testing.T, spec string) {
		if d, err := Parse(spec); err == nil && math.IsNaN(d.Quantile(0.5)) {
			t.Errorf("%q has no median", spec)
		}
	})
}

// At the median, F jumps by 1/3, and the density there is 1/3 too.
func TestTiedObservationsAreNotDiscrete(t *testing.T) {
	if IsDiscrete(must(NewEmpirical([]float64{1, 2, 2, 3}))) {
		t.Error("an empirical distribution is taken for a discrete one")
	}
}
