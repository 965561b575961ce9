package formula

import "math"

// polynomial returns the coefficients, from the constant on, of the polynomial
// of the given degree through f at equally spaced points, or nil unless f is that polynomial.
func polynomial(f func(float64) float64, low, high float64, degree int) []float64 {
	node := func(i int) float64 { return low + (high-low)*(float64(i)+0.5)/float64(degree+1) }
	c := make([]float64, degree+1)
	for i := range c {
		c[i] = f(node(i))
	}
	for order := 1; order <= degree; order++ { // Newton's divided differences
		for i := degree; i >= order; i-- {
			c[i] = (c[i] - c[i-1]) / (node(i) - node(i-order))
		}
	}
	for k := degree - 1; k >= 0; k-- { // multiplied out
		for i := k; i < degree; i++ {
			c[i] -= node(k) * c[i+1]
		}
	}
	for i := range c {
		fraction, ok := nearFraction(c[i], 1e-8)
		if !ok {
			return nil
		}
		c[i] = fraction.Value()
	}
	for _, share := range []float64{0.013, 0.29, 0.62, 0.991} {
		if x := low + (high-low)*share; !(math.Abs(sumOfPowers(c).At(x)-f(x)) < 1e-11) {
			return nil
		}
	}
	return c
}

// nearFraction returns the simplest fraction within the tolerance of x, if there is one.
func nearFraction(x, tolerance float64) (*Formula, bool) {
	for q := 1.0; q <= 1000; q++ {
		if p := math.Round(x * q); math.Abs(p/q-x) < tolerance {
			return join(Exact(p), '/', plain(q)).Tidy(), true
		}
	}
	return nil, false
}

func sumOfPowers(coefficients []float64) *Formula {
	sum := plain(0)
	for power, c := range coefficients {
		if term := Exact(c); c != 0 && power == 0 {
			sum = term
		} else if c != 0 {
			sum = join(sum, '+', join(term, '*', join(Symbol("x"), '^', plain(float64(power)))))
		}
	}
	return sum.Tidy()
}

// asPolynomial returns f as a sum of powers of x, if it is one with simple fractions as coefficients, and otherwise nil.
func asPolynomial(f func(float64) float64, low, high float64) *Formula {
	for degree := 1; degree <= 7; degree++ {
		if c := polynomial(f, low, high, degree); c != nil {
			return sumOfPowers(c)
		}
	}
	return nil
}

// CompletedSquare returns f with x only once, if it is such a polynomial of degree 2, and otherwise nil.
func (f *Formula) CompletedSquare(low, high float64) *Formula {
	c := polynomial(f.At, low, high, 2)
	if c == nil || c[2] == 0 {
		return nil
	}
	zero := -c[1] / (2 * c[2])
	level, ok := nearFraction(c[0]-c[2]*zero*zero, 1e-13)
	if !ok {
		level = Exact(c[0] - c[2]*zero*zero)
	}
	return Template("level + k*(x - zero)^2").With(Values{"level": level, "k": Exact(c[2]), "zero": Exact(zero)}).Tidy()
}
