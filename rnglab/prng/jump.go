package prng

import (
	"errors"
	"fmt"
	"math/big"

	"simlab/rnglab/internal/base/modular"
)

// A Jumper is a generator that can move any distance without stepping.
type Jumper interface {
	Generator
	// Jump moves n steps, in time proportional to the number of digits of n.
	// A negative n moves back. That fails, leaving the generator where it
	// was, if a step cannot be undone.
	Jump(n *big.Int) error
}

// maxStepped is the farthest that Skip takes a generator by stepping.
const maxStepped = 1_000_000_000

// Skip passes over the next n numbers of g. It jumps if g is a [Jumper].
// Otherwise it steps, and n must be from 0 to 10^9.
func Skip(g Generator, n *big.Int) error {
	if j, ok := g.(Jumper); ok {
		return j.Jump(n)
	}
	if n.Sign() < 0 || n.Cmp(big.NewInt(maxStepped)) > 0 {
		return fmt.Errorf("cannot skip %v numbers: this generator cannot jump, and stepping is limited to 0 to 10^9 numbers", n)
	}
	left := int(n.Int64())
	if remaining, finite := Remaining(g); finite && left > remaining {
		return fmt.Errorf("cannot skip %d numbers: %w after %d", left, ErrExhausted, remaining)
	}
	block := make([]float64, min(left, 4096))
	for ; left > 0; left -= len(block) {
		block = block[:min(left, len(block))]
		Fill(g, block)
	}
	return nil
}

// Stream returns stream i of g, counting from 1: a copy of g moved
// spacing·(i-1) steps ahead. It leaves g where it is.
//
// Streams stay apart only while i·spacing is within the period, and while no
// more than spacing numbers are drawn from each.
func Stream(g Generator, spacing *big.Int, i int) (Engine, error) {
	if i < 1 {
		return nil, fmt.Errorf("there is no stream %d: streams are numbered from 1", i)
	}
	if spacing == nil || spacing.Sign() <= 0 {
		return nil, fmt.Errorf("the spacing of the streams is %v, but it must be at least 1", spacing)
	}
	stream, ok := Clone(g)
	if !ok {
		return nil, errors.New("streams need a generator that can be copied, as those of package prng can")
	}
	if err := Skip(stream, new(big.Int).Mul(spacing, big.NewInt(int64(i-1)))); err != nil {
		return nil, err
	}
	return stream, nil
}

func noWayBack(n *big.Int, name string, a, m uint64) error {
	return fmt.Errorf("cannot jump by %v: %s = %d shares a factor with m = %v, so a step cannot be undone",
		n, name, a, modular.Big(m))
}
