package prng

import (
	"math/big"
	"slices"

	"simlab/rnglab/internal/base/modular"
)

// A history holds the latest r values of a recurrence of order r.
type history struct {
	values []uint64
	oldest int
}

// back returns the value lag steps ago, for a lag from 1 to r.
func (h *history) back(lag int) uint64 {
	i := h.oldest - lag
	if i < 0 {
		i += len(h.values)
	}
	return h.values[i]
}

// push puts x in the place of the oldest value, and returns x.
func (h *history) push(x uint64) uint64 {
	h.values[h.oldest] = x
	if h.oldest++; h.oldest == len(h.values) {
		h.oldest = 0
	}
	return x
}

// clone returns a copy whose values are in order, oldest first.
func (h *history) clone() history {
	return history{values: slices.Concat(h.values[h.oldest:], h.values[:h.oldest])}
}

func (h *history) equal(other *history) bool {
	if len(h.values) != len(other.values) {
		return false
	}
	for lag := 1; lag <= len(h.values) && h != other; lag++ {
		if h.back(lag) != other.back(lag) {
			return false
		}
	}
	return true
}

// jump moves the history n steps along rec.
func (h *history) jump(rec modular.Recurrence, n *big.Int) error {
	values, ok := rec.Advance(h.clone().values, n)
	if !ok {
		return noWayBack(n, "the last coefficient", rec.A[len(rec.A)-1], rec.M)
	}
	*h = history{values: values}
	return nil
}

// seedRemarks explains the seeds of a linear recurrence modulo m.
func seedRemarks(seeds []uint64, m uint64) []string {
	var remarks []string
	for _, seed := range seeds {
		remarks = remarkIfReduced(remarks, "seed", seed, m)
	}
	if slices.Max(reduceAll(seeds, m)) == 0 {
		remarks = append(remarks, "The seeds are all 0. Each step then only combines zeros, so every number is 0. "+
			"Make at least one seed positive.")
	}
	return remarks
}
