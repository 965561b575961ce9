package tests

import (
	"fmt"
	"math"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
)

// Orders counts the orders in which three successive numbers come. Its fields
// are those of rnglab.OrderingSolution.
type Orders struct {
	Counts        [6]int
	Ties, Between int
	Expected, Z   float64
	triples       int
}

var rankOrders = []string{"123", "132", "213", "231", "312", "321"}

// CountOrders counts the orders of the overlapping triples of a sample.
func CountOrders(sample []float64) (*Orders, error) {
	if len(sample) < 4 {
		return nil, fmt.Errorf("there are %d numbers, but counting the orders of triples needs at least 4", len(sample))
	}
	s := &Orders{triples: len(sample) - 2}
	for i, c := range sample {
		if math.IsNaN(c) || math.IsInf(c, 0) {
			return nil, fmt.Errorf("value %d is %v, but every value must be a finite number", i+1, c)
		}
		if i >= 2 {
			s.count(sample[i-2], sample[i-1], c)
		}
	}
	s.Between, s.Expected = s.Counts[1]+s.Counts[4], float64(s.triples-s.Ties)/3
	s.Z = (float64(s.Between) - s.Expected) / betweenDeviation(s.triples-s.Ties)
	return s, nil
}

func (s *Orders) count(a, b, c float64) {
	if a == b || b == c || a == c {
		s.Ties++
		return
	}
	order := 0 // the place of the ranks in dictionary order
	for i, descends := range [3]bool{a > b, a > c, b > c} {
		if descends {
			order += [3]int{2, 2, 1}[i]
		}
	}
	s.Counts[order]++
}

// betweenDeviation is the standard deviation of the count over k overlapping
// triples. One triple has variance 2/9; those one and two places apart have
// covariances -1/36 and -1/90.
func betweenDeviation(k int) float64 { return math.Sqrt((13*float64(k) + 9) / 90) }

// Explain writes the solution.
func (s *Orders) Explain(d *report.Doc) {
	k := s.triples - s.Ties
	d.Title("The order of three successive numbers")
	d.Text("Take every three successive numbers, which gives %s triples. Write the ranks of each triple, with 1 for its smallest number. "+
		"For example, 0.1, 0.9, 0.5 has the order 132. Independent numbers take all six orders equally often. "+
		"In two of the orders, 132 and 312, the last number lies between the other two.", report.Int(s.triples))
	t := report.Table{Header: []string{"Order", "Observed", "Expected"}, Footer: []string{"Sum", report.Int(k), report.Int(k)}}
	observed, expected := make([]float64, len(s.Counts)), make([]float64, len(s.Counts))
	for i, n := range s.Counts {
		observed[i], expected[i] = float64(n), float64(k)/6
		between := rankOrders[i][2] == '2'
		t.Rows = append(t.Rows, []string{report.BoldIf(between, rankOrders[i]), report.BoldIf(between, report.Int(n)), report.Fixed(expected[i], 1)})
	}
	d.Table(t)
	d.Text("Let $B$ be the number of triples in those two orders. For $k$ triples of independent numbers, $B$ has mean $k/3$ and variance $(13k + 9)/90$.")
	d.Formula(`Z = \frac{B - k/3}{\sqrt{(13k + 9)/90}} = \frac{%s - %[2]s/3}{\sqrt{(13 \cdot %[2]s + 9)/90}} = %s`,
		report.TeXInt(s.Between), report.TeXInt(k), report.Fixed(s.Z, 2))
	if s.Ties > 0 {
		d.Caution("Triples with equal numbers are left out (%s of them), so $Z$ is only approximate.", report.Int(s.Ties))
	}
	if k < 30 {
		d.Caution("Fewer than 30 triples can show little.")
	}
	d.Verdict("%s", s.verdict(k))
	d.Figure("The count of each order, beside what independent numbers would give", func() (*chart.Chart, error) {
		return chart.Bars("Orders of triples", "ranks of three successive numbers", "triples", rankOrders,
			chart.Series{Name: "observed", Y: observed}, chart.Series{Name: "expected", Y: expected})
	})
}

func (s *Orders) verdict(k int) string {
	if k == 0 {
		return "Every triple has equal numbers, so there are no orders to count."
	}
	found := fmt.Sprintf("A number lies between the two before it in **%s%%** of the triples", report.Fixed(100*float64(s.Between)/float64(k), 1))
	if s.Between == 0 {
		found = "A number **never** lies between the two before it"
	}
	if math.Abs(s.Z) > 3 {
		return found + ". Independent numbers do so in one triple out of three. The difference is more than three standard deviations, so these numbers are not independent."
	}
	return found + ". Independent numbers do so in one triple out of three. The difference is within three standard deviations, so chance can explain it."
}
