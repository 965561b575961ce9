package stattest

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"
)

func repeated(counts ...int) (sample []float64) {
	for value, count := range counts {
		sample = append(sample, slices.Repeat([]float64{float64(value)}, count)...)
	}
	return sample
}

func dieCDF(x float64) float64 { return min(max(math.Floor(x), 0), 6) / 6 }

// The expected values are SciPy's.
func TestChiSquarePoolsRareValues(t *testing.T) {
	arrivals := repeated(12, 10, 19, 17, 10, 8, 7, 5, 5, 3, 3, 1)
	r := must(ChiSquareAgainst(arrivals, distuv.Poisson{Lambda: 3.64}.CDF, 0, 0.05, Estimated(1)))
	if !slices.Equal(r.Observed, []int{22, 19, 17, 10, 8, 7, 17}) || r.DF != 5 || r.Classes[0] != (Class{0, 1}) || r.Classes[6].Low != 7 || len(r.Cautions) > 0 {
		t.Errorf("the test is %+v", r)
	}
	wantClose(t, "χ²", r.Statistic, 27.467387575451703, 1e-10)
}

func TestAValueThatCannotOccurGetsACaution(t *testing.T) {
	rolls := repeated(0, 10, 10, 10, 10, 10, 9, 1)
	for _, r := range []Result{must(ChiSquareAgainst(rolls, dieCDF, 0, 0.05)).Result, must(KSAgainst(rolls, dieCDF, 0.05)).Result} {
		if !hasCaution(r, "no probability to 1 of the 60 values, such as 7") {
			t.Errorf("cautions are %q", r.Cautions)
		}
	}
}

// The expected p-values are sums over every outcome of the multinomial distribution.
func TestDiscreteKSIsExact(t *testing.T) {
	const n = 24
	law := distuv.Binomial{N: 2, P: 0.3}
	f0, f1 := 0.49, 0.91
	distance := func(a, b int) float64 { return max(math.Abs(float64(a)/n-f0), math.Abs(float64(a+b)/n-f1)) }
	tail := func(d float64) (p float64) {
		for a := range n + 1 {
			for b := range n + 1 - a {
				if distance(a, b) >= d-1e-12 {
					p += distuv.Binomial{N: n, P: f0}.Prob(float64(a)) * distuv.Binomial{N: float64(n - a), P: 0.42 / 0.51}.Prob(float64(b))
				}
			}
		}
		return p
	}
	for _, c := range [][3]int{{12, 10, 2}, {7, 10, 7}, {17, 0, 7}, {0, 20, 4}, {16, 8, 0}, {7, 15, 2}} {
		r := must(KSAgainst(repeated(c[:]...), law.CDF, 0.05))
		wantClose(t, "D", r.Statistic, distance(c[0], c[1]), 1e-9)
		wantClose(t, "p", r.PValue, tail(r.Statistic), 1e-6)
		if !r.Discrete || r.Reject != (r.PValue < 0.05) || tail(r.Critical) < 0.05 || tail(r.Critical+1e-6) >= 0.05 {
			t.Errorf("for %v the test is %+v", c, r)
		}
	}
}

func TestFitsKeepTheirLevelOnDiscreteAndRoundedValues(t *testing.T) {
	const samples, n = 200, 400
	r := rand.New(rand.NewPCG(1, 2))
	poisson, exponential := distuv.Poisson{Lambda: 4, Src: r}, distuv.Exponential{Rate: 0.2, Src: r}
	wide := func(x float64) float64 { return min(max(math.Floor(x), 0), 1000) / 1000 }
	for name, c := range map[string]struct {
		draw       func() float64
		cdf, wrong func(float64) float64
	}{
		"Poisson":         {poisson.Rand, poisson.CDF, distuv.Poisson{Lambda: 5}.CDF},
		"1 to 1000":       {func() float64 { return float64(1 + r.IntN(1000)) }, wide, func(x float64) float64 { return wide(x) * wide(x) }},
		"whole minutes":   {func() float64 { return math.Round(exponential.Rand()) }, exponential.CDF, distuv.Exponential{Rate: 0.1}.CDF},
		"started minutes": {func() float64 { return math.Ceil(exponential.Rand()) }, exponential.CDF, distuv.Exponential{Rate: 0.1}.CDF},
		"even minutes":    {func() float64 { return 2 * math.Round(exponential.Rand()/2) }, exponential.CDF, distuv.Exponential{Rate: 0.1}.CDF},
		"class middles":   {func() float64 { return 3*math.Floor(exponential.Rand()/3) + 1.5 }, exponential.CDF, distuv.Exponential{Rate: 0.1}.CDF},
		"cut minutes":     {func() float64 { return math.Floor(exponential.Rand()) }, exponential.CDF, distuv.Exponential{Rate: 0.1}.CDF},
	} {
		var rejected [2]float64
		sample := make([]float64, n)
		results := func(cdf func(float64) float64) [2]Result {
			return [2]Result{must(KSAgainst(sample, cdf, 0.05)).sound(), must(ChiSquareAgainst(sample, cdf, 0, 0.05)).Result}
		}
		for range samples {
			for i := range sample {
				sample[i] = c.draw()
			}
			for i, result := range results(c.cdf) {
				if result.Reject {
					rejected[i] += 1.0 / samples
				}
			}
		}
		for i, wrong := range results(c.wrong) {
			if rejected[i] < 0.01 || rejected[i] > 0.1 || wrong.PValue > 1e-6 {
				t.Errorf("%s, test %d: it rejects %v of good samples, and the wrong law has p = %v", name, i, rejected[i], wrong.PValue)
			}
		}
	}
}

func TestMistakenCallsNameTheRightOne(t *testing.T) {
	rolls, r := make([]int, 600), rand.New(rand.NewPCG(1, 2))
	for i := range rolls {
		rolls[i] = 1 + r.IntN(6)
	}
	if r := must(ChiSquareCounts(rolls, 0.05)); !hasCaution(r.Result, "rnglab.Tally") {
		t.Errorf("cautions on rolls are %q", r.Cautions)
	}
	if r := must(ChiSquare(draw(r, 1000, 0), 100, 0.05)); len(must(ChiSquareCounts(r.Observed, 0.05)).Cautions) > 0 {
		t.Error("true counts get a caution")
	}
	_, err := ChiSquare(repeated(0, 5, 5, 5), 0, 0.05)
	wantError(t, err, "rnglab.Tally")
	_, err = KS([]float64{0.4, 2.7}, 0.05)
	wantError(t, err, "KSAgainst")
	if r := must(KS([]float64{0.4, 0.7}, 0.95)); !hasCaution(r.Result, "Did you mean α = 0.05? A confidence level of 95% is a significance level of 0.05.") {
		t.Errorf("cautions are %q", r.Cautions)
	}
	if r := must(Mean([]float64{0.3, 0.7}, 0.05)); r.Statistic != 0 || r.Mean != 0.5 {
		t.Errorf("the mean of 0.3 and 0.7 is %v, with Z = %v", r.Mean, r.Statistic)
	}
}
