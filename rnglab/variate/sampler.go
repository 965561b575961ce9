package variate

import (
	"errors"
	"fmt"

	"simlab/rnglab/prng"
)

// Sample returns n variates of d, up to 10^8, made from the numbers of g. The
// method is the inverse transform, unless an option such as [ByPolar] names another.
func Sample(g prng.Generator, d Distribution, n int, options ...Option) ([]float64, error) {
	if err := checkRequest(g, n); err != nil {
		return nil, err
	}
	s, err := NewSampler(d, options...)
	if err != nil {
		return nil, err
	}
	values := make([]float64, n)
	if err := s.Fill(g, values); err != nil {
		return nil, err
	}
	return values, nil
}

// A Sampler is a distribution with a method, whose tables are built once. Use
// one in place of [Sample] to draw again and again. Make one with [NewSampler].
type Sampler struct {
	d        Distribution
	method   Method
	envelope Envelope
	recipe   recipe
}

// A recipe makes one attempt: it takes some numbers, and appends up to two variates to dst.
type recipe interface {
	attempt(dst []float64, from *source) []float64
}

// NewSampler checks that the method suits the distribution, and prepares it.
func NewSampler(d Distribution, options ...Option) (*Sampler, error) {
	if d == nil {
		return nil, errNoDistribution
	}
	s := &Sampler{d: d}
	for _, option := range options {
		if option != nil {
			option.apply(s)
		}
	}
	switch enveloped := s.envelope.Proposal != nil || s.envelope.C != 0; {
	case enveloped && s.method != "" && s.method != ByRejection:
		return nil, fmt.Errorf("the method %s has no proposal and no constant; only rejection has", s.method)
	case enveloped:
		s.method = ByRejection
	case s.method == "":
		s.method = ByInverse
	}
	if s.recipe = plan(d, s.method); s.recipe == nil {
		return nil, s.refusal()
	}
	if r, ok := s.recipe.(interface{ prepare(*Sampler) error }); ok {
		if err := r.prepare(s); err != nil {
			return nil, err
		}
	}
	return s, nil
}

// Method returns the method.
func (s *Sampler) Method() Method { return s.method }

// Envelope returns the proposal and the constant that [ByRejection] uses.
func (s *Sampler) Envelope() Envelope { return s.envelope }

// Step makes one attempt with the first few of the uniform numbers. It returns
// the variates and how many numbers it used. There is no variate if the attempt is
// rejected, and there are two for a pair of normals. If the numbers run out, used is 0.
func (s *Sampler) Step(uniforms []float64) (values []float64, used int, err error) {
	if s.recipe == nil {
		return nil, 0, errNoSampler
	}
	from := source{ahead: uniforms}
	switch values = s.attempt(nil, &from); {
	case errors.Is(from.err, prng.ErrExhausted):
		return nil, 0, nil
	case from.err != nil:
		return nil, 0, from.err
	}
	return values, from.taken, nil
}

// Fill sets dst to variates made from the next numbers of g, and takes no more
// numbers than it needs. If the last place takes the first of a pair of normals,
// the second is dropped. A generator that is stuck gives an error, not a hang.
func (s *Sampler) Fill(g prng.Generator, dst []float64) error {
	if s.recipe == nil {
		return errNoSampler
	}
	if err := checkRequest(g, 0); err != nil {
		return err
	}
	if err := checkSupply(g, len(dst)); err != nil {
		return err
	}
	const block = 2048 // numbers, which stay in the processor's cache
	from, ahead := source{g: g}, make([]float64, min(len(dst), block))
	quick, made := quickPath(s, len(dst)), make([]float64, 0, 2)
	for rejected := 0; len(dst) > 0; {
		if len(from.ahead) == 0 && checkSupply(g, min(len(dst), block)) == nil {
			from.ahead = ahead[:min(len(dst), block)] // no method makes more variates than it takes numbers
			prng.Fill(g, from.ahead)
		}
		if quick != nil {
			n := quick.run(dst, from.ahead[:min(len(dst), len(from.ahead))])
			if dst, from.ahead = dst[n:], from.ahead[n:]; n > 0 {
				rejected = 0
				continue
			}
		}
		if made = s.attempt(made[:0], &from); from.err != nil {
			return from.err
		}
		if len(made) > 0 {
			dst, rejected = dst[copy(dst, made):], 0
		} else if rejected++; rejected > int(100*max(s.envelope.C, 2)) { // a good generator does so with probability e^-100
			return fmt.Errorf("%d attempts in a row were rejected; the generator is stuck or has a short cycle", rejected)
		}
	}
	return nil
}

// attempt runs the recipe, and refuses a variate that is not finite.
func (s *Sampler) attempt(dst []float64, from *source) []float64 {
	from.taken, from.end = 0, 0.5
	dst = s.recipe.attempt(dst, from)
	for _, x := range dst {
		if !isFinite(x) && from.end != 0.5 {
			from.fail(fmt.Errorf("a uniform number is exactly %v, where the formula gives %v; a variate must be a finite number, "+
				"so leave that number out, or use a generator that never gives it", from.end, x))
		} else if !isFinite(x) {
			from.fail(fmt.Errorf("the formula gives %v; a variate must be a finite number", x))
		}
	}
	return dst
}

var errNoSampler = errors.New("the sampler is empty; make one with variate.NewSampler")

// A source hands out the numbers that are already drawn, and then those of the
// generator, if there is one. After its first error it gives 0.5.
type source struct {
	ahead []float64
	g     prng.Generator
	taken int     // in this attempt
	end   float64 // 0 or 1 if this attempt took that number
	err   error
}

func (s *source) fail(err error) {
	if s.err == nil {
		s.err = err
	}
}

func (s *source) next() (u float64) {
	const longest = 1 << 27 // above what any attempt needs from a generator that works
	switch {
	case s.taken == longest:
		s.fail(fmt.Errorf("%d numbers in a row made no variate; the generator is stuck or has a short cycle", longest))
	case len(s.ahead) > 0:
		u, s.ahead = s.ahead[0], s.ahead[1:]
	case s.g == nil:
		s.fail(prng.ErrExhausted)
	default:
		if s.fail(checkSupply(s.g, 1)); s.err == nil {
			u = s.g.Float64()
		}
	}
	if !inUnit(u) {
		s.fail(fmt.Errorf("a uniform number is %v; it must lie in [0, 1]", u))
	}
	if s.err != nil {
		return 0.5
	}
	if s.taken++; u == 0 || u == 1 {
		s.end = u
	}
	return u
}
