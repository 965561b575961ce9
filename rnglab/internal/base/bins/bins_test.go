package bins

import (
	"slices"
	"testing"
)

func TestEdgesAndCounts(t *testing.T) {
	for name, c := range map[string]struct {
		values        []float64
		k             int
		edges, counts []float64
	}{
		"a die in ten bins":     {[]float64{1, 6, 6, 3}, 10, []float64{0.5, 1.5, 2.5, 3.5, 4.5, 5.5, 6.5}, []float64{1, 0, 1, 0, 0, 2}},
		"a die in four bins":    {[]float64{1, 2, 3, 4, 5, 6}, 4, []float64{0.5, 2.5, 4.5, 6.5}, []float64{2, 2, 2}},
		"a coin":                {[]float64{0, 1, 1}, 0, []float64{-0.5, 0.5, 1.5}, []float64{1, 2}},
		"one value":             {[]float64{7}, 0, []float64{6.5, 7.5}, []float64{1}},
		"uniform numbers":       {[]float64{0.05, 0.6, 0.7, 1}, 0, []float64{0, 0.2, 0.4, 0.6, 0.8, 1}, []float64{1, 0, 0, 2, 1}},
		"values on round edges": {[]float64{1.1, 1.2, 1.3, 1.7}, 0, []float64{1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7}, []float64{1, 1, 1, 0, 0, 1}},
	} {
		edges, err := Edges(c.values, c.k)
		if err != nil || !slices.Equal(edges, c.edges) || !slices.Equal(Count(c.values, edges), c.counts) {
			t.Errorf("%s: got the edges %v (%v), want %v with the counts %v", name, edges, err, c.edges, c.counts)
		}
	}
	if edges, err := Edges([]float64{-1e308, 1e308}, 0); err == nil {
		t.Errorf("a range that overflows got the edges %v", edges)
	}
}
