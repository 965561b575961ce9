package panel

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

func TestPositionsHoldTheNumbersAsTyped(t *testing.T) {
	for _, c := range []struct {
		kind                   Kind
		value, low, high, step float64
		want                   string // the start's position, then every value
	}{
		{Integer, 5, 1, 10, 4, "1 [1 5 9]"},
		{Integer, 1, 1, 8, 4, "0 [1 5]"},
		{Integer, 1e15, 1e15 - 1, 1e15, 1, "1 [9.99999999999999e+14 1e+15]"},
		{Real, 0.3, 0, 0.7, 0.1, "3 [0 0.1 0.2 0.3 0.4 0.5 0.6 0.7]"},
		{Real, 0, -0.9, 0.3, 0.3, "3 [-0.9 -0.6 -0.3 0 0.3]"},
		{Real, 1, 0, 1, 1.0 / 3, "3 [0 0.3333333333333333 0.6666666666666666 1]"},
	} {
		slider, err := NewSlider("x", c.kind, c.value, c.low, c.high, c.step)
		var values []float64
		for position := range slider.Last + 1 {
			values = append(values, slider.Value(position))
		}
		if got := fmt.Sprint(slider.Start, values); got != c.want || err != nil {
			t.Errorf("%v gives %s and error %v", c, got, err)
		}
	}
}

func TestBadSlidersNameTheirFault(t *testing.T) {
	for want, n := range map[string][4]float64{
		"lowest value, 9, must be less":       {5, 9, 1, 1},
		"its step is 0":                       {5, 1, 9, 0},
		"its step is 20":                      {1, 1, 9, 20},
		"its step is NaN":                     {1, 1, 9, math.NaN()},
		"too small":                           {0, 0, 1, 1e-300},
		"rnglab.Choice can offer larger":      {1, 1, 1 << 62, 1},
		"0, which is not between 1 and 9":     {0, 1, 9, 1},
		"NaN, which is not between":           {math.NaN(), 1, 9, 1},
		"from 1 do not reach; the nearest va": {4.5, 1, 9, 2},
	} {
		if _, err := NewSlider("x", Real, n[0], n[1], n[2], n[3]); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v gives the error %v, want %q", n, err, want)
		}
	}
}
