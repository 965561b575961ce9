package generators

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// A StreamStart has the fields of rnglab.StreamStart.
type StreamStart struct {
	Seeds []uint64
	First []float64
	Room  theory.Integer
}

// Streams tells where a generator's streams start, and whether they overlap.
type Streams struct {
	Starts  []StreamStart
	Period  theory.Integer
	Overlap bool
	layout
	stepped bool // the generator cannot jump
}

// NewStreams cuts the sequence of g into count streams.
func NewStreams(g prng.Generator, spacing string, count int) (*Streams, error) {
	const mostStreams = 24
	if count < 1 || count > mostStreams {
		return nil, fmt.Errorf("the number of streams is %d, but a worked table has from 1 to %d; prng.Stream gives any", count, mostStreams)
	}
	c, err := cutStreams(g, spacing, count)
	if err != nil {
		return nil, err
	}
	return c.solve(), nil
}

func (c *streamCut) solve() *Streams {
	s, shown := &Streams{Period: c.cycle.Period, layout: c.layout, stepped: c.tape != nil}, 3
	if c.spacing.Cmp(big.NewInt(3)) < 0 {
		shown = int(c.spacing.Int64())
	}
	for i := range c.count {
		g := c.open(i)
		seeds := stateOf(g)
		s.Starts = append(s.Starts, StreamStart{Seeds: seeds, First: prng.Sample(g, shown)})
	}
	if s.Period.Int != nil {
		rooms, _ := c.rooms()
		for i, room := range rooms {
			s.Starts[i].Room.Int, s.Overlap = room, s.Overlap || room.Cmp(c.spacing) < 0
		}
	}
	return s
}

// stateOf returns the seeds from which g goes on, if it shows them.
func stateOf(g prng.Generator) []uint64 {
	switch g := g.(type) {
	case interface{ State() uint64 }:
		return []uint64{g.State()}
	case interface{ State() []uint64 }:
		return g.State()
	case *prng.MRG32k3a:
		return new(g.State())[:]
	}
	return nil
}

// Explain writes the solution.
func (s *Streams) Explain(d *report.Doc) {
	d.Title("Random-number streams")
	method := "Each seed is reached by a jump, which takes a few operations for each digit of $b$."
	if s.stepped {
		method = "This generator cannot jump, so each stream is reached by stepping."
	}
	d.Text("The sequence is cut into streams of $b$ = %s numbers. Stream $i$ starts from the seed $S_i = X_{b(i-1)}$. %s", report.Compact(s.spacing, 12), method)
	d.Remarks(s.remarks)
	d.Table(s.table())
	if s.Period.Int == nil {
		d.Verdict("The period is not known, so **overlap cannot be ruled out**.")
		return
	}
	rooms, next := s.rooms()
	whole := fmt.Sprintf("Together the streams take %s numbers, and the period is %s.", report.Compact(s.offset(s.count), 12), report.Compact(s.Period.Int, 12))
	switch tightest := slices.Index(rooms, slices.MinFunc(rooms, (*big.Int).Cmp)); {
	case !s.Overlap:
		d.Verdict("The streams **do not overlap**. %s The number of such streams that fit is %s.", whole, report.Compact(new(big.Int).Quo(s.length(), s.spacing), 12))
	case next[tightest] == tightest:
		d.Verdict("The streams **overlap**. %s After %s numbers, stream %d repeats itself.", whole, report.Compact(rooms[tightest], 12), tightest+1)
	default:
		d.Verdict("The streams **overlap**. %s After %s numbers, stream %d gives those of stream %d.", whole, report.Compact(rooms[tightest], 12), tightest+1, next[tightest]+1)
	}
	d.Figure("Where each stream lies in the sequence, with any overlap marked", s.picture)
}

func (s *Streams) table() report.Table {
	t := report.Table{Header: []string{"Stream", "Starts after step"}}
	seeds := len(s.Starts[0].Seeds)
	if seeds > 0 {
		t.Header = append(t.Header, "Seed $S_i$")
	}
	if seeds > 2 {
		t.Caption = fmt.Sprintf("A seed has %d words, of which the first is shown.", seeds)
	}
	t.Header = append(t.Header, "First numbers")
	for i, stream := range s.Starts {
		row := []string{fmt.Sprint(i + 1), report.Compact(s.offset(i), 12)}
		switch {
		case seeds > 2:
			row = append(row, fmt.Sprint(stream.Seeds[0], ", ..."))
		case seeds == 2:
			row = append(row, fmt.Sprint(stream.Seeds[0], ", ", stream.Seeds[1]))
		case seeds == 1:
			row = append(row, fmt.Sprint(stream.Seeds[0]))
		}
		var first []string
		for _, r := range stream.First {
			first = append(first, belowOneText(r, 4))
		}
		t.Rows = append(t.Rows, append(row, strings.Join(first, ", ")))
	}
	return t
}

// picture draws streams that fit along the stretch that they take, and others along one period.
func (s *Streams) picture() (*chart.Chart, error) {
	unit, end, label := s.spacing, s.offset(s.count), "place in the sequence, in streams of b numbers"
	if s.Overlap {
		unit, end, label = s.cycle.Period.Int, s.length(), "place in the sequence, in periods"
	}
	scaled := func(n *big.Int) float64 {
		x, _ := new(big.Rat).SetFrac(n, unit).Float64()
		return x
	}
	rows := make([]chart.Stretch, s.count)
	for i, stream := range s.Starts {
		length := min(scaled(s.spacing), scaled(end)+1)
		rows[i] = chart.Stretch{Name: fmt.Sprint("stream ", i+1), From: scaled(s.place(i)), Own: min(scaled(stream.Room.Int), length), Length: length}
	}
	return chart.Stretches("Where the streams lie", label, scaled(s.lead()), scaled(end), rows...)
}
