package variates

import (
	"simlab/rnglab/internal/base/formula"
	"simlab/rnglab/internal/base/law"
	"simlab/rnglab/variate"
)

// withInverse knows the distributions of positive or bounded values whose F can be inverted by hand.
func withInverse(distribution variate.Distribution) family {
	switch d := distribution.(type) {
	case variate.Uniform:
		return family{
			name: "uniform", parameters: []parameter{{"the lower end", "a", d.Quantile(0)}, {"the upper end", "b", d.Quantile(1)}},
			density: `f(x) = \frac{1}{b - a}, \quad a \le x \le b`, branches: whole(d, "(x - a)/(b - a)"), mean: "(a + b)/2", variance: "(b - a)^2/12",
		}
	case variate.Exponential:
		if exactDecimals(d.Rate()) == inexact && d.Rate() > 1e-6 && exactDecimals(d.Mean()) < inexact { // the exercise gave the mean
			return family{
				name: "exponential", parameters: []parameter{{"the mean", "beta", d.Mean()}}, about: `Its rate is $\lambda = 1/\beta$.`,
				density: `f(x) = \frac{1}{\beta} e^{-x/\beta}, \quad x \ge 0`, branches: whole(d, "1 - exp(-(x/beta))"),
				mean: "beta", variance: "beta^2", fromLog: "beta*E",
			}
		}
		return family{
			name: "exponential", parameters: []parameter{{"the rate", "lambda", d.Rate()}}, about: `Its mean is $1/\lambda$.`,
			density: `f(x) = \lambda e^{-\lambda x}, \quad x \ge 0`, branches: whole(d, "1 - exp(-(lambda*x))"),
			mean: "1/lambda", variance: "1/lambda^2", fromLog: "E/lambda",
		}
	case law.Weibull:
		return family{
			name: "Weibull", parameters: []parameter{{"the shape", "alpha", d.Shape}, {"the scale", "beta", d.Scale}},
			density:  `f(x) = \frac{\alpha}{\beta} \left( \frac{x}{\beta} \right)^{\alpha - 1} e^{-(x/\beta)^\alpha}, \quad x \ge 0`,
			branches: whole(d, "1 - exp(-(x/beta)^alpha)"), fromLog: "beta*E^(1/alpha)",
			mean: "beta*Gamma(1 + 1/alpha)", variance: "beta^2*(Gamma(1 + 2/alpha) - Gamma(1 + 1/alpha)^2)",
		}
	case law.Rayleigh:
		return family{
			name: "Rayleigh", parameters: []parameter{{"the scale", "sigma", d.Sigma}},
			density:  `f(x) = \frac{x}{\sigma^2} e^{-x^2/(2\sigma^2)}, \quad x \ge 0`,
			branches: whole(d, "1 - exp(-(x^2/(2*sigma^2)))"), fromLog: "sigma*sqrt(2*E)", mean: "sigma*sqrt(pi/2)", variance: "(2 - pi/2)*sigma^2",
		}
	case law.Pareto:
		return family{
			name: "Pareto", parameters: []parameter{{"the shape", "alpha", d.Shape}, {"the scale", "beta", d.Scale}},
			density: `f(x) = \frac{\alpha \beta^\alpha}{x^{\alpha + 1}}, \quad x \ge \beta`, branches: whole(d, "1 - (beta/x)^alpha"),
			mean: "alpha*beta/(alpha - 1)", variance: "alpha*beta^2/((alpha - 1)^2*(alpha - 2))",
		}
	case law.Power:
		if d.Low == 0 {
			return family{
				name: "power-law", parameters: []parameter{{"the exponent", "k", d.K}, {"the upper end", "b", d.High}},
				density: `f(x) = \frac{k x^{k-1}}{b^k}, \quad 0 \le x \le b`, branches: whole(d, "(x/b)^k"),
				mean: "k*b/(k + 1)", variance: "k*b^2/((k + 1)^2*(k + 2))",
			}
		}
		return family{
			name: "power-law", parameters: []parameter{{"the exponent", "k", d.K}, {"the lower end", "a", d.Low}, {"the upper end", "b", d.High}},
			density: `f(x) = \frac{k x^{k-1}}{b^k - a^k}, \quad a \le x \le b`, branches: whole(d, "(x^k - a^k)/(b^k - a^k)"),
		}
	case law.Triangular:
		return triangular(d)
	}
	return family{}
}

func triangular(d law.Triangular) family {
	f := family{
		name: "triangular", parameters: []parameter{{"the lower end", "a", d.Low}, {"the mode", "c", d.Mode}, {"the upper end", "b", d.High}},
		about: "Its density is a triangle on the base from $a$ to $b$, with its peak at $c$.",
		mean:  "(a + b + c)/3", variance: "(a^2 + b^2 + c^2 - a*b - a*c - b*c)/18",
	}
	if d.Low < d.Mode {
		f.branches = append(f.branches, branch{low: d.Low, high: d.Mode,
			density: formula.Template("2*(x - a)/((b - a)*(c - a))"), cdf: formula.Template("(x - a)^2/((b - a)*(c - a))")})
	}
	if d.Mode < d.High {
		f.branches = append(f.branches, branch{low: d.Mode, high: d.High,
			density: formula.Template("2*(b - x)/((b - a)*(b - c))"), cdf: formula.Template("1 - (b - x)^2/((b - a)*(b - c))")})
	}
	return f
}

// located knows the distributions on the whole line that have a location and a scale.
func located(distribution variate.Distribution) (f family) {
	both := func(location, scale float64) []parameter {
		return []parameter{{"the location", "mu", location}, {"the scale", "s", scale}}
	}
	switch d := distribution.(type) {
	case law.Cauchy:
		f = family{
			name: "Cauchy", parameters: both(d.Location, d.Scale),
			density: `f(x) = \frac{s}{\pi (s^2 + (x - \mu)^2)}`, branches: whole(d, "1/2 + arctan((x - mu)/s)/pi"),
		}
	case law.Logistic:
		f = family{
			name: "logistic", parameters: both(d.Location, d.Scale), mean: "mu", variance: "pi^2*s^2/3",
			density: `f(x) = \frac{e^{-(x - \mu)/s}}{s (1 + e^{-(x - \mu)/s})^2}`, branches: whole(d, "1/(1 + exp(-((x - mu)/s)))"),
		}
		f.branches[0].inverse = formula.Template("mu + s*ln(U/(1 - U))")
	case law.Gumbel:
		f = family{
			name: "Gumbel", parameters: both(d.Location, d.Scale), variance: "pi^2*s^2/6",
			density: `f(x) = \frac{1}{s} e^{-z} e^{-e^{-z}}, \quad z = \frac{x - \mu}{s}`, branches: whole(d, "exp(-exp(-((x - mu)/s)))"),
		}
	case law.Laplace:
		f = family{name: "Laplace", parameters: both(d.Location, d.Scale), mean: "mu", variance: "2*s^2", branches: []branch{
			{low: d.Quantile(0), high: d.Location, density: formula.Template("exp((x - mu)/s)/(2*s)"), cdf: formula.Template("exp((x - mu)/s)/2")},
			{low: d.Location, high: d.Quantile(1), density: formula.Template("exp(-((x - mu)/s))/(2*s)"), cdf: formula.Template("1 - exp(-((x - mu)/s))/2")},
		}}
	}
	return f
}

// withoutInverse knows the continuous distributions whose F has no inverse that can be written down.
func withoutInverse(distribution variate.Distribution) family {
	switch d := distribution.(type) {
	case law.Normal:
		return family{
			name: "normal", parameters: []parameter{{"the mean", "mu", d.Mu}, {"the standard deviation", "sigma", d.Sigma}},
			density: `f(x) = \frac{1}{\sigma \sqrt{2\pi}} e^{-(x - \mu)^2/(2\sigma^2)}`, mean: "mu", variance: "sigma^2",
		}
	case law.Lognormal:
		return family{
			name: "lognormal", parameters: []parameter{{"the parameter", "mu", d.Mu}, {"the parameter", "sigma", d.Sigma}},
			about:   `These are the mean and the standard deviation of $\ln X$, which is normal.`,
			density: `f(x) = \frac{1}{x \sigma \sqrt{2\pi}} e^{-(\ln x - \mu)^2/(2\sigma^2)}, \quad x > 0`,
			mean:    "exp(mu + sigma^2/2)", variance: "(exp(sigma^2) - 1)*exp(2*mu + sigma^2)",
		}
	case law.Erlang:
		return family{
			name: "Erlang", parameters: []parameter{{"the number of stages", "k", d.Shape}, {"the rate of each stage", "lambda", d.Rate}},
			density: `f(x) = \frac{\lambda^k x^{k-1} e^{-\lambda x}}{(k - 1)!}, \quad x \ge 0`, mean: "k/lambda", variance: "k/lambda^2",
		}
	case law.Gamma:
		return family{
			name: "gamma", parameters: []parameter{{"the shape", "alpha", d.Shape}, {"the scale", "beta", d.Scale}},
			density: `f(x) = \frac{x^{\alpha - 1} e^{-x/\beta}}{\beta^\alpha \Gamma(\alpha)}, \quad x > 0`, mean: "alpha*beta", variance: "alpha*beta^2",
		}
	case law.ChiSquare:
		return family{
			name: "chi-square", parameters: []parameter{{"the degrees of freedom", "k", float64(d.DF)}},
			density: `f(x) = \frac{x^{k/2 - 1} e^{-x/2}}{2^{k/2} \Gamma(k/2)}, \quad x > 0`, mean: "k", variance: "2*k",
		}
	case law.Beta:
		return family{
			name: "beta", parameters: []parameter{{"the first shape", "a", d.A}, {"the second shape", "b", d.B}},
			density: `f(x) = \frac{\Gamma(a + b)}{\Gamma(a) \Gamma(b)} x^{a-1} (1 - x)^{b-1}, \quad 0 \le x \le 1`,
			mean:    "a/(a + b)", variance: "a*b/((a + b)^2*(a + b + 1))",
		}
	}
	return family{}
}

// counting knows the discrete distributions.
func counting(distribution variate.Distribution) (f family) {
	chance := func(p float64) parameter { return parameter{"the probability of success", "p", p} }
	switch d := distribution.(type) {
	case law.Bernoulli:
		f = family{
			name: "Bernoulli", parameters: []parameter{chance(d.P)}, about: "A success gives the value 1, and a failure gives 0.",
			mean: "p", variance: "p*(1 - p)",
		}
	case law.Binomial:
		f = family{
			name: "binomial", parameters: []parameter{{"the number of trials", "n", d.N}, chance(d.P)}, about: "It counts the successes.",
			density: `p(x) = \binom{n}{x} p^x (1 - p)^{n-x}, \quad x = 0, 1, \ldots, n`, mean: "n*p", variance: "n*p*(1 - p)",
		}
	case law.Geometric:
		f = family{
			name: "geometric", parameters: []parameter{chance(d.P)}, about: "It counts the trials up to and including the first success.",
			density: `p(x) = (1 - p)^{x-1} p, \quad x = 1, 2, 3, \ldots`, mean: "1/p", variance: "(1 - p)/p^2",
		}
		if d.From == 0 {
			f.about, f.density, f.mean = "It counts the failures before the first success.", `p(x) = (1 - p)^x p, \quad x = 0, 1, 2, \ldots`, "(1 - p)/p"
		}
	case law.NegativeBinomial:
		f = family{
			name: "negative binomial", parameters: []parameter{{"the number of successes", "r", d.R}, chance(d.P)},
			about:   "It counts the trials up to and including success number $r$.",
			density: `p(x) = \binom{x-1}{r-1} p^r (1 - p)^{x-r}, \quad x = r, r + 1, \ldots`, mean: "r/p", variance: "r*(1 - p)/p^2",
		}
		if d.From == 0 {
			f.about, f.mean = "It counts the failures before success number $r$.", "r*(1 - p)/p"
			f.density = `p(x) = \binom{x+r-1}{x} p^r (1 - p)^x, \quad x = 0, 1, 2, \ldots`
		}
	case law.Poisson:
		f = family{
			name: "Poisson", parameters: []parameter{{"the mean", "lambda", d.Lambda}},
			density: `p(x) = \frac{e^{-\lambda} \lambda^x}{x!}, \quad x = 0, 1, 2, \ldots`, mean: "lambda", variance: "lambda",
		}
	case law.Integers:
		f = family{
			name: "discrete uniform", parameters: []parameter{{"the least value", "a", d.Low}, {"the greatest value", "b", d.High}},
			density: `p(x) = \frac{1}{b - a + 1}, \quad x = a, a + 1, \ldots, b`, mean: "(a + b)/2", variance: "((b - a + 1)^2 - 1)/12",
		}
	case variate.Discrete:
		f = family{name: "discrete", about: "The distribution is given by a table of its values $x$ and their probabilities $p(x)$."}
	}
	return f
}
