package generators

import (
	"fmt"
	"math/big"
	"slices"

	"simlab/rnglab/internal/base/integer"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// mostRecorded bounds the numbers that are kept of a generator that cannot jump.
const mostRecorded = 10_000_000

// A layout is where streams of equal length lie in a generator's sequence.
// Streams are counted from 0.
type layout struct {
	spacing *big.Int
	count   int
	cycle   theory.Cycle
	remarks []string
}

// A streamCut can open the streams of a layout.
type streamCut struct {
	layout
	starts []prng.Engine // where the generator can jump
	tape   *tape         // where it cannot
}

func cutStreams(g prng.Generator, spacing string, count int) (*streamCut, error) {
	g, copied, err := ownCopy(g)
	if err != nil {
		return nil, err
	}
	c := &streamCut{layout: layout{count: count, remarks: prng.Remarks(g)}}
	if c.spacing, err = integer.Parse(spacing); err != nil {
		return nil, fmt.Errorf("the spacing %w", err)
	}
	if c.spacing.Sign() < 1 {
		return nil, fmt.Errorf("the spacing is %v, but it must be at least 1", c.spacing)
	}
	c.cycle = knownCycle(g)
	if jumper, ok := g.(prng.Jumper); ok && copied {
		for i := 0; i < count && err == nil; i++ {
			start, _ := prng.Clone(g)
			c.starts, err = append(c.starts, start), jumper.Jump(c.spacing)
		}
		return c, err
	}
	total := c.offset(count)
	if total.Cmp(big.NewInt(mostRecorded)) > 0 {
		return nil, fmt.Errorf("%d streams of %s numbers are too many for a generator that cannot jump; the limit is 10^7 numbers in all", count, spacing)
	}
	if left, finite := prng.Remaining(g); finite && int64(left) < total.Int64() {
		return nil, fmt.Errorf("%w after %d numbers, so it cannot give %d streams of %s", prng.ErrExhausted, left, count, spacing)
	}
	c.tape = &tape{source: g}
	return c, nil
}

// offset returns how many numbers come before stream i.
func (c *layout) offset(i int) *big.Int { return new(big.Int).Mul(c.spacing, big.NewInt(int64(i))) }

// open returns a new generator at the start of stream i.
func (c *streamCut) open(i int) prng.Generator {
	if c.tape != nil {
		return c.tape.from(int(c.offset(i).Int64()))
	}
	g, _ := prng.Clone(c.starts[i])
	return g
}

// place returns how many different states come before the first of stream i:
// its offset, with whole turns of the cycle taken off.
func (c *layout) place(i int) *big.Int {
	place, tail := c.offset(i), c.lead()
	if place.Cmp(tail) > 0 {
		place.Add(place.Mod(place.Sub(place, tail), c.cycle.Period.Int), tail)
	}
	return place
}

// lead returns how many numbers come before the cycle. The seed is not one of them.
func (c *layout) lead() *big.Int { return big.NewInt(int64(max(c.cycle.Tail-1, 0))) }

// length returns how many numbers there are before the first repeat.
func (c *layout) length() *big.Int { return new(big.Int).Add(c.lead(), c.cycle.Period.Int) }

// rooms returns, for each stream, how many numbers it gives before it comes to
// the part of another or repeats itself, and which stream it then follows.
// The period must be known.
func (c *layout) rooms() (room []*big.Int, next []int) {
	places, order := make([]*big.Int, c.count), make([]int, c.count)
	for i := range places {
		places[i], order[i] = c.place(i), i
	}
	slices.SortStableFunc(order, func(i, j int) int { return places[i].Cmp(places[j]) })
	// After the last place the cycle closes, and leads to the stream in which it opened.
	opener := 0
	for opener+1 < c.count && c.offset(opener+1).Cmp(c.lead()) <= 0 {
		opener++
	}
	room, next = make([]*big.Int, c.count), make([]int, c.count)
	for k, i := range order {
		end := c.length()
		switch {
		case k > 0 && places[order[k-1]].Cmp(places[i]) == 0:
			next[i], end = order[k-1], places[i]
		case k+1 < len(order):
			next[i], end = order[k+1], places[order[k+1]]
		default:
			next[i] = opener
		}
		room[i] = new(big.Int).Sub(end, places[i])
	}
	return room, next
}

// A tape records a generator's numbers, so that they can be read again from any place.
type tape struct {
	source  prng.Generator
	numbers []float64
}

func (t *tape) from(place int) prng.Generator {
	return prng.Func(func() float64 {
		for len(t.numbers) <= place {
			t.numbers = append(t.numbers, t.source.Float64())
		}
		place++
		return t.numbers[place-1]
	})
}
