"""Writes scipy.csv: for each distribution, its moments, and x, f(x), F(x) at several levels u."""
import csv
import numpy as np
from scipy import stats as s

LAWS = {
    "uniform low=2 high=5": s.uniform(2, 3),
    "exponential mean=3": s.expon(0, 3),
    "triangular low=1 mode=2 high=5": s.triang(0.25, 1, 4),
    "triangular low=0 mode=2 high=2": s.triang(1, 0, 2),
    "piecewise x=2,3,6 f=0,1/2,0": s.triang(0.25, 2, 4),
    "piecewise x=0,1,3,4 f=0,1/3,1/3,0": s.trapezoid(0.25, 0.75, 0, 4),
    "grouped edges=0,1,2,3 counts=31,10,59": s.rv_histogram(([31, 10, 59], [0, 1, 2, 3])),
    "weibull shape=0.5 scale=3": s.weibull_min(0.5, 0, 3),
    "rayleigh sigma=2": s.rayleigh(0, 2),
    "pareto shape=3 scale=2": s.pareto(3, 0, 2),
    "pareto shape=1.5 scale=2": s.pareto(1.5, 0, 2),
    "power k=4 high=2": s.powerlaw(4, 0, 2),
    "power k=-2 low=1 high=5": s.truncpareto(2, 5),
    "cauchy location=2 scale=3": s.cauchy(2, 3),
    "logistic location=2 scale=3": s.logistic(2, 3),
    "laplace location=2 scale=3": s.laplace(2, 3),
    "gumbel location=2 scale=3": s.gumbel_r(2, 3),
    "normal mean=2 variance=9": s.norm(2, 3),
    "lognormal mu=2 sigma=0.75": s.lognorm(0.75, 0, np.exp(2)),
    "erlang k=3 mean=6": s.gamma(3, 0, 2),
    "gamma shape=0.1 rate=4": s.gamma(0.1, 0, 0.25),
    "gamma shape=2.5 scale=3": s.gamma(2.5, 0, 3),
    "gamma shape=1e6 scale=1": s.gamma(1e6),
    "chisquare df=5": s.chi2(5),
    "beta a=2 b=3": s.beta(2, 3),
    "beta a=0.2 b=30": s.beta(0.2, 30),
    "beta a=1e5 b=1e5": s.beta(1e5, 1e5),
    "bernoulli p=0.3": s.bernoulli(0.3),
    "binomial n=12 p=0.3": s.binom(12, 0.3),
    "binomial n=1e6 p=0.4": s.binom(10**6, 0.4),
    "binomial n=1e6 p=1e-6": s.binom(10**6, 1e-6),
    "geometric p=0.3": s.geom(0.3),
    "geometric p=0.001 from=0": s.geom(0.001, -1),
    "negative-binomial r=3 p=0.4": s.nbinom(3, 0.4, 3),
    "negative-binomial r=10000 p=0.01 from=0": s.nbinom(10000, 0.01),
    "poisson mean=0.2": s.poisson(0.2),
    "poisson mean=800": s.poisson(800),
    "poisson mean=1e5": s.poisson(1e5),
    "integers low=-2 high=6": s.randint(-2, 7),
    "truncated of=(normal) low=0": s.halfnorm(),
    "truncated of=(exponential rate=1) high=0.05": s.truncexpon(0.05),
    "density f=20x(1-x)^3 on=0,1": s.beta(2, 4),
    "density f=x,2-x on=0,1,2": s.triang(0.5, 0, 2),
    "density f=1/(2sqrt(x)) on=0,1": s.powerlaw(0.5),
    "density f=x*exp(-x) on=0,inf": s.gamma(2),
    "density f=e^x/(1+e^x)^2 on=-inf,inf": s.logistic(),
    "density f=1/(pi(1+x^2)) on=-inf,inf": s.cauchy(),
    "density f=2/x^3 on=1,inf": s.pareto(2),
    "cdf F=x^4/16 on=0,2": s.powerlaw(4, 0, 2),
    "cdf F=1-exp(-x^2) on=0,inf": s.weibull_min(2),
    "cdf F=1-1/x^2 on=1,inf": s.pareto(2),
    "cdf F=exp(2x)/2,1-exp(-2x)/2 on=-inf,0,inf": s.laplace(0, 0.5),
}

with open("scipy.csv", "w", newline="") as f:
    out = csv.writer(f, lineterminator="\n")
    out.writerow("distribution discrete mean variance u x prob cdf".split())
    for spec, d in LAWS.items():
        discrete = hasattr(d, "pmf")
        numerical = spec.split()[0] in ("density", "cdf", "truncated")
        for u in [1e-4 if numerical else 1e-12, 0.0417, 0.4987, 0.9871, 1 - (1e-4 if numerical else 1e-9)]:
            x = d.ppf(u)
            row = d.mean(), d.var(), u, x, d.pmf(x) if discrete else d.pdf(x), d.cdf(x)
            out.writerow([spec, int(discrete), *(repr(float(v)) for v in row)])
