package montecarlo

import (
	"errors"
	"fmt"
	"math"

	"simlab/rnglab/internal/base/trial"
	"simlab/rnglab/prng"
)

// Pi estimates π as 4 times the share of n points (U₁, U₂) with U₁² + U₂² ≤ 1.
func Pi(g prng.Generator, n int, options ...Option) (*Result, error) {
	s, err := apply("Pi", append([]Option{Exact(math.Pi)}, options...))
	if err != nil {
		return nil, err
	}
	if err := checkTrials(g, true, n, 2); err != nil {
		return nil, err
	}
	record := trial.Record{Kind: trial.Quarter, Scale: 4}
	if s.wholeCircle {
		record.Kind = trial.Circle
	}
	return s.estimate(g, n, record, func(f *feed) float64 {
		x, y := f.Float64(), f.Float64()
		if s.wholeCircle {
			x, y = 2*x-1, 2*y-1
		}
		return 4 * hit(float64(x*x)+float64(y*y) <= 1+0x1p-51) // 0.6² + 0.8² is 1, however it is rounded
	})
}

// Integral estimates the integral of f from a to b, as (b - a) times the mean
// of f at n uniform points. Either end may be infinite: the points then lie
// 1/U - 1 from the other end. For an integral in several variables, use [Estimate].
func Integral(g prng.Generator, f func(x float64) float64, a, b float64, n int, options ...Option) (*Result, error) {
	s, err := apply("Integral", options)
	if err != nil {
		return nil, err
	}
	if err := checkTrials(g, f != nil, n, 2); err != nil {
		return nil, err
	}
	record := trial.Record{Kind: trial.Height, A: a, B: b, Height: s.height}
	switch endless := math.IsInf(b-a, 0); {
	case !(a < b):
		return nil, fmt.Errorf("the integral runs from %v to %v; the lower end must be below the upper end", a, b)
	case s.importance != nil && (s.importance.Quantile(0) > a || s.importance.Quantile(1) < b):
		return nil, fmt.Errorf("the distribution gives values only from %v to %v; for importance sampling it must cover the whole range, from %v to %v",
			s.importance.Quantile(0), s.importance.Quantile(1), a, b)
	case s.importance != nil:
		record.Kind = trial.Importance
	case endless && s.height != 0:
		return nil, errors.New("the range has no end, so no rectangle covers it; leave out the option HitOrMiss")
	case endless:
		record.Kind = trial.Endless
	case s.height != 0:
		record.Kind, record.Scale = trial.HitOrMiss, (b-a)*s.height
	}
	in := &integrand{settings: s, Record: record, f: f}
	result, err := s.estimate(g, n, record, in.outcome)
	if in.err != nil {
		return nil, in.err
	}
	if err != nil {
		return nil, err
	}
	first, stride := trial.Of(result).First, 1+int(hit(s.antithetic))
	for i := range first {
		first[i].X, first[i].F = in.points[stride*i][0], in.points[stride*i][1]
	}
	return result, nil
}

type integrand struct {
	*settings
	trial.Record
	f      func(float64) float64
	points [][2]float64 // x and f(x) of the first trials
	err    error
}

func (in *integrand) outcome(g *feed) (y float64) {
	u := g.Float64()
	x, fx := in.A+float64((in.B-in.A)*u), 0.0
	switch in.Kind {
	case trial.Endless:
		if x, fx = in.endless(u); fx != 0 {
			y = fx / (u * u)
		}
	case trial.Importance:
		if x = in.importance.Quantile(u); x >= in.A && x <= in.B && isFinite(x) && in.importance.Prob(x) > 0 {
			fx = in.f(x)
			y = fx / in.importance.Prob(x)
		}
	case trial.HitOrMiss:
		fx = in.f(x)
		if y = in.Scale * hit(in.Height*g.Float64() <= fx); !(fx >= 0 && fx <= in.Height*(1+1e-12)) {
			in.err = fmt.Errorf("the function is %v at x = %v; for hit or miss it must lie between 0 and the height, %v", fx, x, in.Height)
			return math.NaN()
		}
	default:
		fx = in.f(x)
		y = (in.B - in.A) * fx
	}
	if !isFinite(fx) {
		in.err = fmt.Errorf("the function is %v at x = %v; it must be a finite number at every point that is drawn", fx, x)
	}
	if len(in.points) < 2*mostKept {
		in.points = append(in.points, [2]float64{x, fx})
	}
	return y
}

// endless returns the point that u stands for, and f there. On the whole line it adds f at the mirror image.
func (in *integrand) endless(u float64) (x, fx float64) {
	switch distance := 1/u - 1; {
	case u == 0:
		return distance, 0
	case isFinite(in.A):
		return in.A + distance, in.f(in.A + distance)
	case isFinite(in.B):
		return in.B - distance, in.f(in.B - distance)
	default:
		return distance, in.f(distance) + in.f(-distance)
	}
}
