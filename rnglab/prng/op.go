package prng

import (
	"fmt"

	"simlab/rnglab/internal/base/modular"
)

// An Op is a way to combine two integers modulo m.
type Op int

// The operations of [Fibonacci] and [Mix].
const (
	Add      Op = iota // the sum
	Subtract           // the first less the second
	XOR                // bit by bit, 1 where they differ
)

var opNames = []string{Add: "add", Subtract: "subtract", XOR: "xor"}

// String returns the name that [Parse] reads.
func (op Op) String() string {
	if op.check() != nil {
		return fmt.Sprintf("Op(%d)", int(op))
	}
	return opNames[op]
}

func (op Op) check() error {
	if op < Add || op > XOR {
		return fmt.Errorf("the operation is %d, but it must be Add, Subtract or XOR", int(op))
	}
	return nil
}

func (op Op) apply(x, y, m uint64) uint64 {
	switch op {
	case Add:
		return modular.Add(x, y, m)
	case Subtract:
		return modular.Sub(x, y, m)
	default:
		return x ^ y
	}
}
