package theory

import "simlab/rnglab/internal/base/modular"

// Polynomials here have coefficients modulo a prime, the highest degree first.

// degrees returns the degrees that occur among the irreducible factors of the
// characteristic polynomial f. The modulus p must be prime. It rests on
// z^(p^d) - z being the product of all irreducibles whose degree divides d.
func (rec recurrence) degrees() []int {
	r, p := len(rec.A), rec.M
	if r == 1 {
		return []int{1}
	}
	var degrees []int
	total := make([]int, r+1) // the summed degrees of the distinct factors of each degree
	for d, left := 1, r; d <= left; d++ {
		g := rec.powerOfZ(d)
		g[r-2] = modular.Sub(g[r-2], 1, p)
		total[d] = commonDegree(rec.characteristic(), g, p)
		for _, k := range degrees {
			if d%k == 0 {
				total[d] -= total[k]
			}
		}
		if total[d] > 0 {
			degrees, left = append(degrees, d), left-total[d]
		}
	}
	return degrees
}

// characteristic returns z^r - a1 z^(r-1) - ... - ar.
func (rec recurrence) characteristic() []uint64 {
	f := []uint64{1}
	for _, a := range rec.A {
		f = append(f, modular.Sub(0, a, rec.M))
	}
	return f
}

// powerOfZ returns z^(p^d) modulo the characteristic polynomial f. The state
// that many steps after the impulse holds the leading terms of the series of
// z^(p^d)/f, so multiplying by f gives the polynomial back.
func (rec recurrence) powerOfZ(d int) []uint64 {
	series, f := rec.after(rec.impulse(), pow(word(rec.M), d)), rec.characteristic()
	g := make([]uint64, len(series))
	for i := range g {
		for j := range i + 1 {
			g[i] = modular.MulAdd(f[j], series[i-j], g[i], rec.M)
		}
	}
	return g
}

// commonDegree returns the degree of the greatest common divisor of f and g, by
// Euclid's algorithm. It overwrites both; f must not start with 0.
func commonDegree(f, g []uint64, p uint64) int {
	for {
		for len(g) > 0 && g[0] == 0 {
			g = g[1:]
		}
		if len(g) == 0 {
			return len(f) - 1
		}
		inverse, _ := modular.Inverse(g[0], p)
		for ; len(f) >= len(g); f = f[1:] {
			k := modular.Sub(0, modular.Mul(f[0], inverse, p), p)
			for i, x := range g {
				f[i] = modular.MulAdd(k, x, f[i], p)
			}
		}
		f, g = g, f
	}
}
