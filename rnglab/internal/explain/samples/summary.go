package samples

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
)

// A Summary is a sample in a few numbers.
type Summary struct {
	N                                int
	Mean, Variance, StdDev, Min, Max float64
	Quartiles                        [3]Quartile

	sum, squares  float64    // squares sums the squared deviations from the mean
	halves        [2]float64 // the medians of the lower and the upper half
	edges, counts []float64
}

// A Quartile lies the share past of the way from the sorted value number below, which is low, to the next, high.
type Quartile struct {
	Value           float64
	below           int
	past, low, high float64
}

func quantile(sorted []float64, p float64) Quartile {
	whole, past := math.Modf(p * float64(len(sorted)-1))
	i := int(whole)
	low, high := sorted[i], sorted[min(i+1, len(sorted)-1)]
	return Quartile{low + past*(high-low), i + 1, past, low, high}
}

// Summarise describes finite values, and sorts them.
func Summarise(values []float64) (*Summary, error) {
	n := len(values)
	if n < 2 {
		return nil, errors.New("a summary needs at least 2 values, since the variance divides by N - 1")
	}
	slices.Sort(values)
	s := &Summary{N: n, Min: values[0], Max: values[n-1], sum: floats.SumCompensated(values)}
	s.Mean = min(max(s.sum/float64(n), s.Min), s.Max)
	if math.Abs(s.Mean) < 1e-15*max(-s.Min, s.Max) { // all that is left of 0.1 + 0.2 - 0.3
		s.sum, s.Mean = 0, 0
	}
	for _, x := range values {
		s.squares += (x - s.Mean) * (x - s.Mean)
	}
	if s.squares-s.squares != 0 || s.sum-s.sum != 0 {
		return nil, errors.New("the values are too large to be squared and added")
	}
	s.Variance = s.squares / float64(n-1)
	s.StdDev = math.Sqrt(s.Variance)
	for i := range s.Quartiles {
		s.Quartiles[i] = quantile(values, float64(i+1)/4)
	}
	s.halves = [2]float64{quantile(values[:n/2], 0.5).Value, quantile(values[(n+1)/2:], 0.5).Value}
	var err error
	s.edges, s.counts, err = Classes(values)
	return s, err
}

// show writes a value of the sample's size to six digits, or to more if the sample's spread is lost in those.
func (s *Summary) show(x float64) string { return report.Num(x, s.digits()) }

func (s *Summary) digits() int {
	if s.StdDev == 0 {
		return 15
	}
	return min(15, max(6, 4+int(math.Log10(max(-s.Min, s.Max)/s.StdDev))))
}

// Explain implements [report.Explainer].
func (s *Summary) Explain(d *report.Doc) {
	d.Title("Summary of the sample")
	d.Table(report.Table{Header: []string{"Measure", "Value"}, Rows: [][]string{
		{"Number of values $N$", report.Int(s.N)},
		{`Mean $\bar x$`, s.show(s.Mean)},
		{"Variance $s^2$", report.Six(s.Variance)},
		{"Standard deviation $s$", report.Six(s.StdDev)},
		{"Minimum", s.show(s.Min)},
		{"First quartile $Q_1$", s.show(s.Quartiles[0].Value)},
		{"Median $Q_2$", s.show(s.Quartiles[1].Value)},
		{"Third quartile $Q_3$", s.show(s.Quartiles[2].Value)},
		{"Maximum", s.show(s.Max)},
	}})
	d.Figure("A histogram of the values.", func() (*chart.Chart, error) {
		return chart.Counts("Histogram of the sample", "value", s.edges, s.counts)
	})
	s.explainMoments(d)
	s.explainQuartiles(d)
}

func (s *Summary) explainMoments(d *report.Doc) {
	n := float64(s.N)
	d.Heading("The mean and the variance")
	sum, _ := report.Operands(s.digits(), func(x []float64) float64 { return x[0] / n }, s.sum)
	d.Formula(`\bar x = \frac{1}{N} \sum_{i=1}^{N} x_i = \frac{%s}{%s} = %s`, sum[0], report.TeXInt(s.N), report.TeX(s.show(s.Mean)))
	squares, _ := report.Operands(6, func(x []float64) float64 { return x[0] / (n - 1) }, s.squares)
	d.Formula(`s^2 = \frac{1}{N - 1} \sum_{i=1}^{N} (x_i - \bar x)^2 = \frac{%s}{%s} = %s`, squares[0], report.TeXInt(s.N-1), report.TeXSix(s.Variance))
	d.Text("The standard deviation $s$ is the square root of the variance. Some books divide by $N$ in place of $N - 1$, which gives the variance %s.", report.Six(s.squares/n))
}

func (s *Summary) explainQuartiles(d *report.Doc) {
	d.Heading("The quartiles")
	d.Text("Sort the values, and number them from 1. The quartile with the share $p$ of the values below it stands at position $1 + p(N - 1)$. " +
		"A position such as 2.25 means a quarter of the way from the second value to the third.")
	rows := make([][]string, len(s.Quartiles))
	for i, q := range s.Quartiles {
		rows[i] = []string{"$Q_" + report.Int(i+1) + "$", report.Exact(float64(i+1) / 4), report.Exact(float64(q.below) + q.past), s.show(q.low), s.show(q.high), s.show(q.Value)}
		if q.past == 0 {
			rows[i][4] = rows[i][3]
		}
	}
	d.Table(report.Table{Header: []string{"Quartile", "$p$", "Position", "Value below", "Value above", "Result"}, Rows: rows})
	d.Text("This is the rule of Excel's `QUARTILE`, of R and of NumPy. Some books take the median of each half of the sorted values, without the middle value if $N$ is odd. "+
		"That rule gives $Q_1 = %s$ and $Q_3 = %s$.", report.TeX(s.show(s.halves[0])), report.TeX(s.show(s.halves[1])))
}
