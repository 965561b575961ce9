package variate

import (
	"math"
	"slices"

	"simlab/rnglab/prng"
)

// A family is a name that Parse knows. Its make function reads the keys from w,
// which keeps any error of reading.
type family struct {
	name, keys, summary, example string
	make                         func(w *words) (Distribution, error)
}

// Catalog lists the distributions that [Parse] knows. A key in brackets is
// optional, and a bar stands between keys of which one is to be given.
func Catalog() []prng.Description {
	var all []prng.Description
	for _, f := range families() {
		all = append(all, prng.Description{Name: f.name, Keys: f.keys, Summary: f.summary, Example: f.name + " " + f.example})
	}
	return all
}

func families() []family {
	return slices.Concat(continuousFamilies(), discreteFamilies(), customFamilies())
}

func continuousFamilies() []family {
	located := func(name, summary string, construct func(location, scale float64) (Distribution, error)) family {
		return family{name, "[location=0] [scale=1]", summary, "location=2 scale=3", func(w *words) (Distribution, error) {
			return construct(w.numberOr("location", 0), w.numberOr("scale", 1))
		}}
	}
	return []family{
		{"uniform", "[low=0] [high=1]", "a level density on [low, high]", "low=2 high=5", func(w *words) (Distribution, error) {
			return check(NewUniform(w.numberOr("low", 0), w.numberOr("high", 1)))
		}},
		{"exponential", "rate|mean", "F(x) = 1 - exp(-rate x), and mean = 1/rate", "rate=2", func(w *words) (Distribution, error) {
			return check(NewExponential(w.numberOrInverse("rate", "mean", 1)))
		}},
		{"triangular", "low mode high", "the density rises from low to mode, and falls to high", "low=1 mode=2 high=5", func(w *words) (Distribution, error) {
			return NewTriangular(w.number("low"), w.number("mode"), w.number("high"))
		}},
		{"weibull", "shape scale", "F(x) = 1 - exp(-(x/scale)^shape)", "shape=2 scale=3", func(w *words) (Distribution, error) {
			return NewWeibull(w.number("shape"), w.number("scale"))
		}},
		{"rayleigh", "sigma", "F(x) = 1 - exp(-x^2/(2 sigma^2))", "sigma=2", func(w *words) (Distribution, error) {
			return NewRayleigh(w.number("sigma"))
		}},
		{"pareto", "shape scale", "F(x) = 1 - (scale/x)^shape, for x >= scale", "shape=3 scale=2", func(w *words) (Distribution, error) {
			return NewPareto(w.number("shape"), w.number("scale"))
		}},
		{"power", "k [low=0] [high=1]", "F(x) = (x^k - low^k)/(high^k - low^k)", "k=4 high=2", func(w *words) (Distribution, error) {
			return NewPower(w.number("k"), w.numberOr("low", 0), w.numberOr("high", 1))
		}},
		located("cauchy", "F(x) = 1/2 + arctan((x - location)/scale)/pi", NewCauchy),
		located("logistic", "F(x) = 1/(1 + exp(-(x - location)/scale))", NewLogistic),
		located("laplace", "f(x) = exp(-|x - location|/scale)/(2 scale)", NewLaplace),
		located("gumbel", "F(x) = exp(-exp(-(x - location)/scale))", NewGumbel),
		{"normal", "[mean=0] [sd=1|variance]", "the bell curve; sd is the standard deviation", "mean=10 sd=2", func(w *words) (Distribution, error) {
			if w.either("sd", "variance") == "variance" {
				return NewNormal(w.numberOr("mean", 0), math.Sqrt(w.positive("variance")))
			}
			return NewNormal(w.numberOr("mean", 0), w.numberOr("sd", 1))
		}},
		{"lognormal", "mu sigma", "exp(Y), where Y is normal with mean mu and sd sigma", "mu=2 sigma=0.75", func(w *words) (Distribution, error) {
			return NewLognormal(w.number("mu"), w.number("sigma"))
		}},
		{"erlang", "k rate|mean", "a sum of k exponentials of that rate; mean = k/rate", "k=3 rate=0.5", func(w *words) (Distribution, error) {
			k := w.whole("k")
			return NewErlang(k, w.numberOrInverse("rate", "mean", float64(k)))
		}},
		{"gamma", "shape scale|rate", "mean = shape scale, and rate = 1/scale", "shape=2.5 scale=3", func(w *words) (Distribution, error) {
			return NewGamma(w.number("shape"), w.numberOrInverse("scale", "rate", 1))
		}},
		{"chisquare", "df", "a sum of df squares of standard normals", "df=4", func(w *words) (Distribution, error) {
			return NewChiSquare(w.whole("df"))
		}},
		{"beta", "a b", "f(x) in proportion to x^(a-1) (1-x)^(b-1) on [0, 1]", "a=2 b=3", func(w *words) (Distribution, error) {
			return NewBeta(w.number("a"), w.number("b"))
		}},
	}
}

func discreteFamilies() []family {
	return []family{
		{"bernoulli", "p", "1 with probability p, and otherwise 0", "p=0.3", func(w *words) (Distribution, error) {
			return NewBernoulli(w.number("p"))
		}},
		{"binomial", "n p", "the successes in n trials", "n=12 p=0.3", func(w *words) (Distribution, error) {
			return NewBinomial(w.whole("n"), w.number("p"))
		}},
		{"geometric", "p [from=1]", "the trials up to the first success; from=0 counts failures", "p=0.3", func(w *words) (Distribution, error) {
			return NewGeometric(w.number("p"), w.wholeOr("from", 1))
		}},
		{"negative-binomial", "r p [from=r]", "the trials up to success number r; from=0 counts failures", "r=3 p=0.4", func(w *words) (Distribution, error) {
			r := w.whole("r")
			return NewNegativeBinomial(r, w.number("p"), w.wholeOr("from", r))
		}},
		{"poisson", "mean", "the events in an interval, if they come independently", "mean=2", func(w *words) (Distribution, error) {
			return NewPoisson(w.number("mean"))
		}},
		{"integers", "low high", "the whole numbers from low to high, equally likely", "low=1 high=6", func(w *words) (Distribution, error) {
			return NewIntegers(w.whole("low"), w.whole("high"))
		}},
		{"table", "[values=1,2,...] p", "each value with its probability; p may be one formula in x", "values=0,1,2 p=0.5,0.3,0.2", func(w *words) (Distribution, error) {
			return check(NewDiscrete(w.table()))
		}},
	}
}

func customFamilies() []family {
	return []family{
		{"piecewise", "x f", "a density that joins the points (x, f) by straight lines", "x=2,3,6 f=0,1/2,0", func(w *words) (Distribution, error) {
			return NewPiecewise(w.list("x"), w.list("f"))
		}},
		{"density", "f on", "a formula for f in each piece between the edges in on", "f=20x(1-x)^3 on=0,1", func(w *words) (Distribution, error) {
			return newDensity(w.given())
		}},
		{"cdf", "f on", "a formula for F in each piece between the edges in on", "F=(x^2+x)/2 on=0,1", func(w *words) (Distribution, error) {
			return newCDF(w.given())
		}},
		{"empirical", "data [low]", "F joins the sorted data by straight lines, from low if given", "data=2.76,1.83,0.8,1.45,1.24 low=0", func(w *words) (Distribution, error) {
			data := w.list("data")
			if w.has("low") && len(data) > 0 {
				data = append(data, w.number("low"))
				w.fail(between("low", w.number("low"), -huge, slices.Min(data[:len(data)-1])))
			}
			return NewEmpirical(data)
		}},
		{"grouped", "edges counts", "the empirical distribution of counts in intervals", "edges=0,0.5,1,2 counts=31,10,59", func(w *words) (Distribution, error) {
			return NewGrouped(w.list("edges"), w.list("counts"))
		}},
		{"mixture", "weights of", "one of several distributions, chosen by the weights", "weights=0.3,0.7 of=(exponential rate=1),(exponential rate=5)", func(w *words) (Distribution, error) {
			return NewMixture(w.list("weights"), w.distributions("of")...)
		}},
		{"truncated", "of [low] [high]", "a distribution, given that the value lies in [low, high]", "of=(normal mean=0 sd=1) low=0", func(w *words) (Distribution, error) {
			return NewTruncated(w.distribution("of"), w.numberOr("low", math.Inf(-1)), w.numberOr("high", math.Inf(1)))
		}},
	}
}
