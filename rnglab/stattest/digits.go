package stattest

import (
	"fmt"
	"iter"
	"math"
)

// maxPlaces is the most decimal places that are read from a value. Ten to
// that power fits an int on every platform.
const maxPlaces = 9

// Digits returns the first places decimal digits of each value, one value
// after another: 0.29 and 0.5 to two places give "2950". They are the
// digits as written, although the float64 nearest 0.29 is 0.28999... The
// digits of 1 are zeros. Places runs from 1 to 9.
func Digits(sample []float64, places int) (string, error) {
	if err := checkSample(sample); err != nil {
		return "", err
	}
	if places < 1 || places > maxPlaces {
		return "", fmt.Errorf("the number of digits is %d: it must be from 1 to %d", places, maxPlaces)
	}
	if have := usualPlaces(sample); have < places {
		return "", fmt.Errorf("%d digits are asked of each value, but the values have only %d: the rest would be zeros", places, have)
	}
	digits := make([]byte, 0, len(sample)*places)
	for d := range digitsOf(sample, places) {
		digits = append(digits, '0'+byte(d))
	}
	return string(digits), nil
}

// digitsOf yields what [Digits] returns.
func digitsOf(sample []float64, places int) iter.Seq[int] {
	scale, steps := int(math.Pow10(places)), 0
	if have := usualPlaces(sample); have <= maxPlaces {
		steps = int(math.Pow10(have))
	}
	return func(yield func(int) bool) {
		var digits [maxPlaces]int
		for _, x := range sample {
			leading := 0
			if steps > 0 && onGrid(x, steps, noiseAt(steps)) { // such as 0.7 - 0.4, which falls just short of 0.3
				x = math.Round(x*float64(steps)) / float64(steps)
			}
			if x < 1 {
				leading = classOf(x, scale)
			}
			for i := places - 1; i >= 0; i-- {
				leading, digits[i] = leading/10, leading%10
			}
			for _, d := range digits[:places] {
				if !yield(d) {
					return
				}
			}
		}
	}
}

// Decimals returns the number of decimal places, at least 1, that it takes to
// write every value of the sample. It returns 10 for anything more than 9.
func Decimals(sample []float64) int {
	places, scale := 1, 10.0
	for _, x := range sample {
		for math.Round(x*scale)/scale != x {
			if places++; places > maxPlaces {
				return places
			}
			scale *= 10
		}
	}
	return places
}
