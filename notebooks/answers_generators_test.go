package notebooks_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"simlab/rnglab"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// periodByStepping is the length of the cycle that an LCG runs into.
func periodByStepping(a, c, m, x int) int {
	seen := map[int]int{}
	for step := 1; seen[x] == 0; step++ {
		seen[x], x = step, (a*x+c)%m
	}
	return len(seen) + 1 - seen[x]
}

// inWords writes a list as "1, 2 and 3".
func inWords(format string, values ...int) string {
	var items []string
	for _, x := range values {
		items = append(items, fmt.Sprintf(format, x))
	}
	last := len(items) - 1
	return strings.TrimPrefix(strings.Join(items[:last], ", ")+" and "+items[last], " and ")
}

func fullPeriodMultipliers(c, m int) string {
	var found []int
	for a := range m {
		if periodByStepping(a, c, m, 1) == m {
			found = append(found, a)
		}
	}
	return inWords("%d", found...)
}

func generatorOf(spec string) prng.Generator { return must(prng.Parse(spec)) }

func TestAnswersOnLCGTables(t *testing.T) {
	from := func(seed int) int { return periodByStepping(13, 0, 64, seed) }
	checkAnswers(t, "01", "multipliers are "+fullPeriodMultipliers(43, 100), "periods are "+inWords("%d", from(8), from(16), from(32)),
		"periods "+inWords("%d", from(1), from(2), from(4)), fmt.Sprint("The period is ", from(0)))
}

func TestAnswersOnPeriods(t *testing.T) {
	fibonacci := must(theory.PeriodOf(generatorOf("fibonacci m=7")))
	checkAnswers(t, "06", "multipliers are "+fullPeriodMultipliers(7, 360), "only such multiplier is "+fullPeriodMultipliers(1, 210),
		fmt.Sprintf("$q = %v$ fails", fibonacci.MRGs[0].Early[0]), fmt.Sprint("The period is ", fibonacci.Period))
}

func TestAnswersOnLattices(t *testing.T) {
	planes := func(spec string) int64 { return must(theory.SpectralOf(generatorOf(spec))).Dimension(3).Planes.Int64() }
	best, many := must(theory.Search(prng.LCGParams{M: 1 << 16, C: 1}, theory.SearchOptions{})).Best[0], planes("lecuyer88")
	checkAnswers(t, "07", fmt.Sprintf("lie on %d planes. With", planes("lehmer")), fmt.Sprintf("$a = %d$, whose lowest merit is %.4f", best.A, best.Merit),
		fmt.Sprintf("only %d planes", planes("lcg a=257 c=1 m=2^16")), fmt.Sprintf("Fibonacci generator lie on %d planes", planes("fibonacci m=2^31")),
		fmt.Sprintf("need %d,%03d,%03d planes", many/1e6, many/1e3%1e3, many%1e3))
}

func TestAnswersOnOtherGenerators(t *testing.T) {
	var fixed []int
	for x := 1; x < 10_000; x++ {
		if x*x/100%10_000 == x {
			fixed = append(fixed, x)
		}
	}
	orders := must(rnglab.Ordering(prng.Sample(generatorOf("lagged-fibonacci"), 6000)))
	checkAnswers(t, "08", "seeds are "+inWords("%04d", fixed...), fmt.Sprint("3792^2 = ", 3792*3792),
		fmt.Sprintf("counts %d numbers", orders.Between), fmt.Sprintf("about %.0f are expected", orders.Expected))
}

func TestAnswersOnStreams(t *testing.T) {
	queue := func(meanService float64) rnglab.System {
		return rnglab.System{Run: func(g prng.Generator) float64 {
			wait, total := 0.0, 0.0
			for range 200 {
				total += wait
				wait = max(0, wait-meanService*math.Log(1-g.Float64())+math.Log(1-g.Float64()))
			}
			return total / 200
		}}
	}
	days := func(n int) *rnglab.CommonNumbersSolution {
		return must(rnglab.CommonRandomNumbers(generatorOf("mrg32k3a"), "10^37", n, queue(0.6), queue(0.594)))
	}
	if low := days(20).Common.Low; low <= 0 {
		t.Errorf("after 20 days the interval begins at %v", low)
	}
	long, streams := days(10_000), must(theory.Period(prng.Minstd(1))).Period.Int64()/1e5
	checkAnswers(t, "09", fmt.Sprintf("holds %d,%03d whole", streams/1000, streams%1000),
		"periods "+inWords("%d", periodByStepping(2, 0, 11, 1), periodByStepping(2, 0, 13, 1)),
		fmt.Sprint("multiple is ", must(theory.PeriodOf(generatorOf("combined a1=2 m1=11 a2=2 m2=13"))).Period),
		fmt.Sprintf("difference is about %.2f", long.Common.Mean), fmt.Sprintf("variance is about %.2f", long.Independent.Variance),
		fmt.Sprintf("about %.0f00 days", 1.96*1.96*0.28/(0.03*0.03)/100))
}

func TestAnswersOnSmallCrush(t *testing.T) {
	pcg := rand.New(rand.NewPCG(1, 2))
	rounded := must(rnglab.SmallCrush(prng.Func(func() float64 { return math.Floor(pcg.Float64()*1e6) / 1e6 })))
	var failed []string
	for _, r := range rounded.Results {
		if r.Failed {
			failed = append(failed, r.Name)
		}
	}
	failures := func(spec string) int { return must(rnglab.SmallCrush(generatorOf(spec))).Failures }
	checkAnswers(t, "13", fmt.Sprintf("%d of the statistics fail: %s.", rounded.Failures, strings.Join(failed, " and ")),
		fmt.Sprintf("not enough: %d of", failures("lcg a=25214903917 c=11 m=2^48")),
		fmt.Sprintf("fails %d of the statistics, where `minstd` fails %d", failures("knuth-b"), failures("minstd")))
}
