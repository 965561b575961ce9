package generators

import (
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
)

const twoTwisterWords = "The generator is the Mersenne Twister. Each integer $X_i$ joins the leading 27 bits of one of its outputs to the leading 26 bits of the next, and $R_i = X_i/2^{53}$."

// languages describes each [prng.Language] by its name.
var languages = map[string]struct{ title, calls, method string }{
	"python":       {"Python's random numbers", "`random.random()` gives after `random.seed(seed)`", twoTwisterWords},
	"numpy-legacy": {"NumPy's legacy random numbers", "`np.random.rand()` gives after `np.random.seed(seed)`", twoTwisterWords},
	"numpy": {"NumPy's random numbers", "`np.random.default_rng(seed).random()` gives",
		"The generator is PCG64, which scrambles the integers of an LCG with $m = 2^{128}$. Each integer $X_i$ is the leading 53 bits of one output, and $R_i = X_i/2^{53}$."},
	"r": {"R's random numbers", "`runif()` gives after `set.seed(seed)`",
		"The generator is the Mersenne Twister. Each integer $X_i$ is one of its outputs, and $R_i = X_i/2^{32}$."},
	"java": {"Java's random numbers", "`new Random(seed).nextDouble()` gives",
		"The generator is the LCG with $a = 25214903917$, $c = 11$ and $m = 2^{48}$. " +
			"Each integer $X_i$ joins the leading 26 bits of one of its steps to the leading 27 bits of the next, and $R_i = X_i/2^{53}$."},
}

func (rule *stepRule) language(g *prng.Language) {
	l := languages[g.Name()]
	rule.inWords(l.title, "These are the numbers that "+l.calls+". "+l.method)
	rule.ratio = report.Exact
}
