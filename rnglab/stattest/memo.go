package stattest

import (
	"fmt"
	"sync"
)

// A memo keeps the critical values that were last asked for. Each takes a
// search, and a simulation asks for the same few thousands of times.
type memo struct {
	mu     sync.Mutex
	values map[memoKey]float64
}

type memoKey struct {
	alpha float64
	n     int
	law   string
}

const memoSize = 256

func (m *memo) get(alpha float64, n int, search func() float64) float64 {
	return m.getFor(alpha, n, nil, search)
}

// getFor is get for a critical value that depends on a law's levels too.
func (m *memo) getFor(alpha float64, n int, levels []float64, search func() float64) float64 {
	key := memoKey{alpha: alpha, n: n}
	if levels != nil {
		key.law = fmt.Sprintf("%b", levels)
	}
	m.mu.Lock()
	value, ok := m.values[key]
	m.mu.Unlock()
	if ok {
		return value
	}
	value = search()
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.values == nil || len(m.values) >= memoSize {
		m.values = map[memoKey]float64{}
	}
	m.values[key] = value
	return value
}
