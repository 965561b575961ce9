package prng

import (
	"fmt"
	"math/big"

	"simlab/rnglab/internal/base/modular"
)

// modulus checks the M and Bits fields of a set of parameters, and returns the
// modulus as package modular takes it, with 0 for 2^64.
func modulus(m uint64, bits int) (uint64, error) {
	switch {
	case bits == 0 && m < 2:
		return 0, fmt.Errorf("the modulus m is %d, but it must be at least 2", m)
	case bits == 0:
		return m, nil
	case bits < 0 || bits > 64:
		return 0, fmt.Errorf("the field Bits is %d, but the modulus 2^Bits needs Bits from 1 to 64", bits)
	case m != 0 && m != 1<<bits:
		return 0, fmt.Errorf("the modulus is given both as M = %d and as 2^%d: set M or Bits, not both", m, bits)
	}
	return 1 << bits, nil
}

// reduceAll returns the values modulo m, in a new slice.
func reduceAll(values []uint64, m uint64) []uint64 {
	reduced := make([]uint64, len(values))
	for i, v := range values {
		reduced[i] = modular.Reduce(v, m)
	}
	return reduced
}

// remarkIfReduced adds a remark if the named value is not below m.
func remarkIfReduced(remarks []string, name string, value, m uint64) []string {
	if modular.Reduce(value, m) == value {
		return remarks
	}
	return append(remarks, reducedRemark(name, new(big.Int).SetUint64(value), m))
}

func reducedRemark(name string, value *big.Int, m uint64) string {
	return fmt.Sprintf("The %s %v is not below m = %v. It is reduced to its remainder, %d, which gives the same numbers.",
		name, value, modular.Big(m), modular.ReduceBig(value, m))
}

// remarkIfStuck adds a remark if next, the value after the seed, is the seed.
func remarkIfStuck(remarks []string, seed, next uint64) []string {
	if next != seed {
		return remarks
	}
	return append(remarks, fmt.Sprintf("One step leads from the seed %d back to %[1]d, so every number is the same.", seed))
}
