package variate

import (
	"fmt"
	"slices"
	"strings"

	"simlab/rnglab/internal/base/suggest"
)

// An Option says how variates are made. It is a [Method] or an [Envelope].
type Option interface{ apply(*Sampler) }

// A Method is a way to turn uniform numbers U into variates.
type Method string

// The methods. Each takes its uniform numbers in the order given here.
const (
	// ByInverse, the default, gives the least x with F(x) ≥ U.
	ByInverse Method = "inverse"
	// ByShortcut is the inverse transform with U and 1 - U exchanged, as in -ln(U)/λ.
	ByShortcut Method = "shortcut"
	// ByBoxMuller makes the normal variates √(-2 ln U₁)·cos 2πU₂ and √(-2 ln U₁)·sin 2πU₂.
	ByBoxMuller Method = "box-muller"
	// ByPolar makes the normal variates V₁·√(-2 ln W / W) and V₂·√(-2 ln W / W),
	// where V = 2U - 1 and W = V₁² + V₂². It skips a pair unless 0 < W < 1.
	ByPolar Method = "polar"
	// ByProduct makes a Poisson variate. It multiplies until the product is
	// below exp(-mean), and gives one less than the number of factors.
	ByProduct Method = "product"
	// ByConvolution adds simpler variates: k exponentials for an Erlang, twelve
	// uniforms for a nearly normal variate, two for a symmetric triangular, and
	// squared normals for a chi-square. For a Bernoulli, binomial, geometric or
	// negative binomial variate it runs the trials, and U ≤ p is a success.
	ByConvolution Method = "convolution"
	// ByAlias picks a column of Walker's alias table by U₁, and one of its two values by U₂.
	ByAlias Method = "alias"
	// ByRejection makes a proposal Y from U₁, and accepts it if U₂ ≤ f(Y)/(C·q(Y)). See [Envelope].
	ByRejection Method = "rejection"
	// ByComposition picks a part of a mixture, or a piece of a density, by U₁, and inverts it at U₂.
	ByComposition Method = "composition"
	// ByZiggurat is the fastest way to many normal or exponential variates. It
	// needs a generator with 30 bits or more in each number.
	ByZiggurat Method = "ziggurat"
)

var methods = []Method{ByInverse, ByShortcut, ByBoxMuller, ByPolar, ByProduct, ByConvolution, ByAlias, ByRejection, ByComposition, ByZiggurat}

func (m Method) apply(s *Sampler) { s.method = m }

// An Envelope chooses the curve C·q(x) of [ByRejection], and implies that method.
type Envelope struct {
	// Proposal has the density q. If it is nil, it is uniform on a bounded range
	// or on the values of a table, exponential on a range with no upper end, and
	// double exponential for a normal distribution.
	Proposal Distribution
	// C is from 1 to 1000. If it is 0, it is the least constant that covers the density.
	C float64
}

func (e Envelope) apply(s *Sampler) { s.envelope = e }

// refusal says why the method cannot serve, and which others can.
func (s *Sampler) refusal() error {
	var names, fitting []string
	for _, m := range methods {
		names = append(names, string(m))
		if plan(s.d, m) != nil {
			fitting = append(fitting, string(m))
		}
	}
	if !slices.Contains(methods, s.method) {
		return fmt.Errorf("%q is not a method; %s", s.method, suggest.Hint(string(s.method), names))
	}
	return fmt.Errorf("the method %s does not make variates of this distribution; choose from %s", s.method, strings.Join(fitting, ", "))
}
