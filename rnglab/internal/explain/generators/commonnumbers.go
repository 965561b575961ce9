package generators

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"

	"gonum.org/v1/gonum/mathext"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
)

// A System has the fields of rnglab.System.
type System struct {
	Name string
	Run  func(g prng.Generator) float64
}

// A Difference has the fields of rnglab.Difference.
type Difference struct {
	Values                    []float64
	Mean, Variance, Low, High float64
}

// NewContest makes n replications of each system.
func NewContest(g prng.Generator, spacing string, n int, first, second System) (*Contest, error) {
	const mostReplications = 10_000
	if n < 2 || n > mostReplications {
		return nil, fmt.Errorf("the number of replications is %d, but it must be from 2 to %s", n, report.Int(mostReplications))
	}
	streams, err := cutStreams(g, spacing, 2*n)
	if err != nil {
		return nil, err
	}
	first.Name, second.Name = cmp.Or(first.Name, "first system"), cmp.Or(second.Name, "second system")
	c := &Contest{streams: streams.layout, names: [2]string{first.Name, second.Name}}
	for k, system := range []System{first, second, second} {
		if c.results[k], err = c.replicate(streams, system, k/2*n, n); err != nil {
			return nil, err
		}
	}
	return c, nil
}

// A Contest holds the results of the first system, of the second on the
// same streams, and of the second on streams of its own.
type Contest struct {
	streams   layout
	names     [2]string
	results   [3][]float64
	mostDrawn int64
}

func (c *Contest) replicate(streams *streamCut, system System, firstStream, n int) ([]float64, error) {
	if system.Run == nil {
		return nil, fmt.Errorf("the system %q has no Run function", system.Name)
	}
	results := make([]float64, n)
	for i := range results {
		stream, drawn := streams.open(firstStream+i), int64(0)
		results[i] = system.Run(prng.Func(func() float64 { drawn++; return stream.Float64() }))
		if !(math.Abs(results[i]) < 1e150) {
			return nil, fmt.Errorf("replication %d of %q gives %v, but a result must be a number between -1e150 and 1e150", i+1, system.Name, results[i])
		}
		c.mostDrawn = max(c.mostDrawn, drawn)
	}
	return results, nil
}

// Differences returns the first system less the second, on the same streams and on separate ones.
func (c *Contest) Differences() (common, independent Difference) {
	return c.difference(1), c.difference(2)
}

// difference is the first column of results less column k.
func (c *Contest) difference(k int) Difference {
	d, n := Difference{Values: slices.Clone(c.results[0])}, float64(len(c.results[0]))
	for i, other := range c.results[k] {
		d.Values[i] -= other
		d.Mean += d.Values[i]
	}
	d.Mean /= n
	for _, v := range d.Values {
		d.Variance += (v - d.Mean) * (v - d.Mean) / (n - 1)
	}
	half := studentCritical(n-1) * math.Sqrt(d.Variance/n)
	d.Low, d.High = d.Mean-half, d.Mean+half
	return d
}

// studentCritical returns the t that leaves 2.5% in each tail.
func studentCritical(df float64) float64 {
	x := mathext.InvRegIncBeta(df/2, 0.5, 0.05)
	return math.Sqrt(df * (1 - x) / x)
}

// Explain writes the solution.
func (c *Contest) Explain(d *report.Doc) {
	n, common, independent := len(c.results[0]), c.difference(1), c.difference(2)
	d.Title("Common random numbers")
	d.Text("Replication $i$ of A (%s) uses stream $i$. B (%s) is run twice: on that same stream, and on stream $%d + i$.",
		report.Quote(c.names[0]), report.Quote(c.names[1]), n)
	d.Remarks(c.streams.remarks)
	decimals := 0 // enough for four digits of the largest result
	for size := max(slices.Max(c.results[0]), -slices.Min(c.results[0])); size < 1000 && size > 0 && decimals < 12; size *= 10 {
		decimals++
	}
	d.Table(report.Table{
		Header: []string{"$i$", "A", "B, same stream", "Difference", "B, own stream", "Difference"},
		Rows: report.Rows(n, 12, func(i int) []string {
			row := []string{fmt.Sprint(i + 1)}
			for _, v := range []float64{c.results[0][i], c.results[1][i], common.Values[i], c.results[2][i], independent.Values[i]} {
				row = append(row, report.Fixed(v, decimals))
			}
			return row
		}),
	})
	d.Text("The differences A − B, with mean $D$ and variance $s^2$, give a 95%% confidence interval:")
	d.Formula(`D \pm t_{0.025,\,%d} \sqrt{s^2/n} = D \pm %s \sqrt{s^2/%d}`, n-1, report.Fixed(studentCritical(float64(n-1)), 3), n)
	d.Table(report.Table{
		Header: []string{"Random numbers", "$D$", "$s^2$", "From", "To", "Excludes 0"},
		Rows:   [][]string{common.row("common"), independent.row("independent")},
	})
	c.cautions(d)
	d.Verdict("%s", varianceVerdict(common.Variance, independent.Variance))
	d.Figure("The difference between the systems in each replication, with common and with independent numbers", func() (*chart.Chart, error) {
		return chart.Scatter("The same comparison, made two ways", "replication", "A − B",
			chart.Series{Name: "independent numbers", Y: independent.Values}, chart.Series{Name: "common numbers", Y: common.Values})
	})
}

func (d Difference) row(name string) []string {
	return []string{name, report.Num(d.Mean, 4), report.Num(d.Variance, 4), report.Num(d.Low, 4), report.Num(d.High, 4), report.YesNo(d.Low > 0 || d.High < 0)}
}

func (c *Contest) cautions(d *report.Doc) {
	room := c.streams.spacing
	if c.streams.cycle.Period.Int != nil {
		rooms, _ := c.streams.rooms()
		room = slices.MinFunc(rooms, (*big.Int).Cmp)
	}
	if room.Cmp(big.NewInt(c.mostDrawn)) < 0 {
		d.Caution("A replication drew %s numbers, but a stream can run into another after %s. The replications may share numbers, "+
			"which the intervals do not allow for.", report.Int(c.mostDrawn), report.Big(room))
	}
}

func varianceVerdict(common, independent float64) string {
	switch {
	case independent == 0 && common == 0:
		return "The difference does not vary, with either kind of numbers."
	case common == 0:
		return "With common random numbers the difference **does not vary at all**."
	case common < independent:
		return fmt.Sprintf("Common random numbers divide the variance of the difference by **%s**. "+
			"Independent numbers would need that many times the replications for an interval as narrow.", report.Num(independent/common, 3))
	}
	return "Common random numbers **do not help** here. They do when both systems use each number for the same purpose, and respond to it in the same direction."
}
