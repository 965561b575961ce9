package montecarlo

import (
	"math"

	"gonum.org/v1/gonum/mathext"
)

// moments holds a running mean, and the sum of squared distances from it, by Welford's rule.
type moments struct{ n, mean, squares float64 }

// add takes in x, and returns its distance from the mean before it.
func (m *moments) add(x float64) (distance float64) {
	m.n++
	distance = x - m.mean
	m.mean += distance / m.n
	m.squares += float64(distance * (x - m.mean)) // the conversion forbids fusing, which only some processors do
	return distance
}

func (m *moments) variance() float64 { return m.squares / (m.n - 1) }

// A joint holds the moments of two variables, and the sum of the products of their distances.
type joint struct {
	x, y     moments
	products float64
}

func (j *joint) add(x, y float64) {
	distance := j.x.add(x)
	j.y.add(y)
	j.products += float64(distance * (y - j.y.mean))
}

func (j *joint) correlation() float64 {
	if j.x.squares == 0 || j.y.squares == 0 {
		return 0
	}
	return j.products / math.Sqrt(j.x.squares) / math.Sqrt(j.y.squares)
}

func normalCritical(confidence float64) float64 { return -mathext.NormalQuantile((1 - confidence) / 2) }

// studentCritical returns the t with P(|T| ≤ t) = confidence.
func studentCritical(confidence, df float64) float64 {
	if z := normalCritical(confidence); df > 1e4 { // the start of the series in 1/df
		return z + (z*z*z+z)/(4*df) + (5*math.Pow(z, 5)+16*z*z*z+3*z)/(96*df*df)
	}
	x := mathext.InvRegIncBeta(df/2, 0.5, 1-confidence)
	return math.Sqrt(df * (1 - x) / x)
}

// wilson returns Wilson's interval for a probability, which is sound for few hits too.
func wilson(hits, n int, confidence float64) (low, high float64) {
	z, k, size := normalCritical(confidence), float64(hits), float64(n)
	centre, half := (k+z*z/2)/(size+z*z), z*math.Sqrt(k*(size-k)/size+z*z/4)/(size+z*z)
	if low, high = centre-half, centre+half; hits == 0 {
		low = 0
	} else if hits == n {
		high = 1
	}
	return low, high
}
