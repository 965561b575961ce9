package variates

import (
	"math"
	"slices"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/explain/tests"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
	"simlab/rnglab/variate"
)

type discrete struct {
	*Sample
	counts                 []int
	table                  variate.Discrete
	support, probabilities []float64
}

// Discrete counts and explains a sample from the table of the given values and probabilities.
func Discrete(sample *Sample, table variate.Discrete, values, probabilities []float64) (counts []int, w report.Worked) {
	s := &discrete{sample, make([]int, len(values)), table, slices.Clone(values), slices.Clone(probabilities)}
	for _, x := range s.Values {
		s.counts[s.row(x)]++
	}
	return s.counts, report.Lazy(s)
}

// row returns where x stands in the table.
func (s *discrete) row(x float64) int {
	j, _ := slices.BinarySearch(s.support, x)
	return j
}

// levels returns F just below and at the table's j-th value.
func (s *discrete) levels(j int) (below, at float64) {
	if j > 0 {
		below = s.table.CDF(s.support[j-1])
	}
	return below, s.table.CDF(s.support[j])
}

// share writes the uniform numbers that give the table's j-th value.
func (s *discrete) share(j int) string {
	below, at := s.levels(j)
	if below == at {
		return "none"
	}
	return report.Interval(report.Six(below), report.Six(at), below == 0, true)
}

func (s *discrete) Explain(d *report.Doc) {
	d.Title("Discrete variates by the inverse transform")
	d.Text("Add up the probabilities to get $F$. Each uniform number $U$ gives the least value at which $F$ reaches it.")
	d.Formula(`X = \min \{ x : F(x) \ge U \}`)
	d.Table(report.Table{
		Header: []string{"$x$", "$p(x)$", "$F(x)$", "Given by $U$ in"},
		Rows: report.Rows(len(s.support), mostClassRows, func(j int) []string {
			_, at := s.levels(j)
			return []string{report.Exact(s.support[j]), report.Six(s.probabilities[j]), report.Six(at), s.share(j)}
		}),
	})
	d.Table(s.steps([]string{"Lies in"}, func(i int) []string { return []string{s.share(s.row(s.Values[i]))} }, report.Exact))
	s.remarkOnEdges(d)
	s.drawPaths(d, s.staircase())

	var mean, variance float64 // gonum's stat would add its linear algebra to every cell's link
	for i, x := range s.support {
		mean += s.probabilities[i] * x
	}
	for i, x := range s.support {
		variance += s.probabilities[i] * (x - mean) * (x - mean)
	}
	s.compareMoments(d, report.Six(mean), report.Six(variance))
	if len(s.Values) >= leastForHistogram {
		counts, labels := stattest.Counts{Observed: s.counts}, []string(nil)
		for j, x := range s.support {
			counts.Expected, labels = append(counts.Expected, s.probabilities[j]*float64(len(s.Values))), append(labels, report.Six(x))
		}
		tests.DrawCounts(d, counts, "x", labels)
	}
}

func (s *discrete) remarkOnEdges(d *report.Doc) {
	for i, u := range s.Uniforms {
		if u < 1 && u == s.table.CDF(s.Values[i]) {
			d.Remark(`$U_{%d} = %s$ equals a cumulative probability, and so gives the lower value, $%s$. A course whose intervals are $[a, b)$ gives the next one.`,
				i+1, report.TeXSix(u), report.TeXSix(s.Values[i]))
			return
		}
	}
}

// staircase returns the graph of F, with a level run before its first step and after its last.
func (s *discrete) staircase() chart.Series {
	first, last := s.support[0], s.support[len(s.support)-1]
	margin := last/10 - first/10
	if margin == 0 {
		margin = max(1, math.Abs(first)/10)
	}
	stairs := chart.Series{Name: "F(x)", X: []float64{first - margin}, Y: []float64{0}}
	for j, x := range s.support {
		below, at := s.levels(j)
		stairs.X, stairs.Y = append(stairs.X, x, x), append(stairs.Y, below, at)
	}
	stairs.X, stairs.Y = append(stairs.X, last+margin), append(stairs.Y, 1)
	return stairs
}
