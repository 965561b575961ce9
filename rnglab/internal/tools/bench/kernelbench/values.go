package kernelbench

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"time"

	"simlab/rnglab/internal/display"
	"simlab/rnglab/internal/notebook/cell"
)

// A side is a cell to time, and the one that has run before it.
type side struct{ before, code string }

const (
	smallValues = "n, u, g := 3, []float64{0.44, 0.81}, prng.NewMT19937(1)\n"
	useSmall    = "fmt.Println(n, u[0], g.Float64(), EDIT)"
	useLarge    = "u[0]++\nfmt.Println(len(u), EDIT)"
)

func floats(count string) string {
	return "n, u := 3, make([]float64, " + count + ")\nfor i := range u { u[i] = float64(i) }"
}

// A cell under %% that uses no kept value is compiled and run with no part of the keeping.
var keptCells = []struct {
	work, peer   string
	ours, theirs side
}{
	{"A cell that makes three small kept values", "the same under %%", side{"", smallValues + useSmall}, side{"", "%%\n" + smallValues + useSmall}},
	{"A cell that uses three small kept values", "making them under %%", side{smallValues, useSmall}, side{"", "%%\n" + smallValues + useSmall}},
	{"A cell that changes 10^7 kept floats", "10 floats", side{floats("1e7"), useLarge}, side{floats("10"), useLarge}},
	{"A cell that changes 10^8 kept floats", "10^7 floats", side{floats("1e8"), useLarge}, side{floats("1e7"), useLarge}},
	{"A cell beside 10^7 kept floats", "beside 10 floats", side{floats("1e7"), "fmt.Println(n, EDIT)"}, side{floats("10"), "fmt.Println(n, EDIT)"}},
}

// Values times edited cells that keep values, each in turn with one that keeps none or fewer.
func (b *Bench) Values(ctx context.Context, rounds int, report func(Result)) error {
	for _, c := range keptCells {
		times, err := timeInTurn(ctx, b.dir, rounds, c.ours, c.theirs)
		if err != nil {
			return fmt.Errorf("%s: %w", c.work, err)
		}
		report(Result{Work: c.work, Peer: c.peer, Ours: times[0], Theirs: times[1]})
	}
	return nil
}

func timeInTurn(ctx context.Context, dir string, rounds int, sides ...side) (times [][]time.Duration, err error) {
	const warmUp = 2 // rounds that are not counted
	var sessions []*cell.Session
	for _, s := range sides {
		session, err := cell.NewSession(cell.Config{Dir: dir})
		if err != nil {
			return nil, err
		}
		defer session.Close() //nolint:errcheck // the times stand
		if err := session.Run(ctx, cell.Cell{Source: s.before}, &printed{}, nil); err != nil {
			return nil, err
		}
		sessions = append(sessions, session)
	}
	times = make([][]time.Duration, len(sides))
	for round := range warmUp + rounds {
		for i, s := range sides {
			edit, out, began := strconv.Itoa(rand.IntN(1<<30)), &printed{}, time.Now()
			if err := sessions[i].Run(ctx, cell.Cell{Source: strings.ReplaceAll(s.code, "EDIT", edit)}, out, nil); err != nil {
				return nil, err
			}
			if round >= warmUp {
				times[i] = append(times[i], time.Since(began))
			}
			if !strings.Contains(out.String(), edit) {
				return nil, errors.New("the cell printed " + strconv.Quote(out.String()))
			}
		}
	}
	return times, nil
}

// printed collects what a cell prints.
type printed struct{ strings.Builder }

func (p *printed) Stream(_ cell.Stream, text string) { p.WriteString(text) }
func (*printed) Display(display.Output, bool)        {}
