package tests

import (
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg/draw"

	"simlab/rnglab/battery"
	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

// The settings of the classroom tests in a comparison.
const (
	ClassroomSample = 10_000
	ClassroomAlpha  = 0.05
)

// A Score has the fields of rnglab.GeneratorScore.
type Score struct {
	Name       string
	Classroom  []stattest.Result
	Merit      float64
	SmallCrush battery.Report
}

// Scores sets generators side by side under three kinds of test.
type Scores []Score

// Explain writes the solution.
func (s Scores) Explain(d *report.Doc) {
	d.Title("Generators compared")
	d.List(
		"**Classroom tests**, on "+report.Int(ClassroomSample)+` numbers at $\alpha = `+texLevel(ClassroomAlpha)+"$: "+
			"KS, chi-square with 100 classes, autocorrelation at lag 1, and runs up and down. The table gives their p-values.",
		"**Spectral merit**: the lowest for $t = 2$ to $8$, out of 1. It applies only where the points lie on a lattice that the test can measure.",
		"**SmallCrush**: how many of its 15 statistics fail, on about 227 million numbers.")
	t := report.Table{Header: []string{"Generator", "KS", `$\chi^2$`, "Autocorr.", "Runs", "Merit", "SmallCrush failures"}}
	for _, score := range s {
		row := []string{report.Quote(score.Name)}
		for _, r := range score.Classroom {
			row = append(row, report.BoldIf(r.Reject, report.Fixed(r.PValue, 4)))
		}
		merit := "—"
		if score.Merit > 0 {
			merit = report.Fixed(score.Merit, 4)
		}
		failures := score.SmallCrush.Failures
		t.Rows = append(t.Rows, append(row, merit, report.BoldIf(failures > 0, report.Int(failures))))
	}
	d.Table(t)
	d.Figure("One row for each generator: its classroom tests, its spectral merit and its SmallCrush statistics, with the failures crossed.", s.picture)
	d.Remark("One classroom test in twenty rejects even a perfect generator. " +
		"Merit compares a lattice with the best of its own modulus, so a high merit does not make up for a small modulus.")
}

func (s Scores) picture() (*chart.Chart, error) {
	rows := make([]chart.Score, len(s))
	for i, score := range s {
		rows[i] = chart.Score{Name: score.Name, Merit: score.Merit}
		for _, r := range score.Classroom {
			rows[i].Classroom = append(rows[i].Classroom, r.Reject)
		}
		for _, r := range score.SmallCrush.Results {
			rows[i].Battery = append(rows[i].Battery, r.Failed)
		}
	}
	c, err := chart.Scorecard("The same generators under three kinds of test", rows...)
	if err == nil {
		s.nameColumns(c)
	}
	return c, err
}

// nameColumns names each column of the scorecard, in which a box is one unit wide.
func (s Scores) nameColumns(c *chart.Chart) {
	results := s[0].SmallCrush.Results
	classroom, batteryAt := []string{"KS", "chi-square", "autocorrelation", "runs"}, c.X.Max-float64(len(results))
	ticks := plot.ConstantTicks{{Value: (float64(len(classroom)) + batteryAt) / 2, Label: "spectral merit"}}
	for i, name := range classroom {
		ticks = append(ticks, plot.Tick{Value: float64(i) + 0.5, Label: name})
	}
	for i, r := range results {
		ticks = append(ticks, plot.Tick{Value: batteryAt + float64(i) + 0.5, Label: r.Name})
	}
	c.X.Label.Text, c.X.Tick.Marker = "classroom tests on the left, and the statistics of SmallCrush on the right", ticks
	label := &c.X.Tick.Label
	label.Rotation, label.XAlign, label.YAlign = math.Pi/2, draw.XRight, draw.YCenter
	c.Height += 100
}
