package generators

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"simlab/rnglab/internal/base/modular"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// A stepRule tells how to explain one kind of generator. putIn and working read
// the generator as it moves; the others must not.
type stepRule struct {
	title     string
	introduce func(*report.Doc)
	offset    int                     // the index of the last seed
	putIn     func() string           // the step about to be taken
	header    []string                // of the working
	working   func(x uint64) []string // the step just taken, which gave x
	integer   string                  // the format of X
	ratio     func(r float64) string
	conclude  func(*report.Doc, theory.Cycle)
	m         *big.Int // nil unless R is X over a modulus
	by        divisor
}

const ownGenerator = "Your generator"

// ruleOf starts from a rule that shows no working, and lets each kind add its own.
func ruleOf(g prng.Generator, by divisor) stepRule {
	rule := stepRule{
		by:       by,
		putIn:    func() string { return "" },
		working:  func(uint64) []string { return nil },
		integer:  "%d",
		ratio:    func(r float64) string { return belowOneText(r, 6) },
		conclude: func(*report.Doc, theory.Cycle) {},
	}
	switch g := g.(type) {
	case *prng.MidSquare:
		rule.midSquare(g)
	case *prng.MidProduct:
		rule.midProduct(g)
	case *prng.Tausworthe:
		rule.tausworthe(g)
	case *prng.Language:
		rule.language(g)
	case *prng.DigitTable:
		rule.inWords("A table of random digits", fmt.Sprintf("The digits are read in order, %d at a time, and $R_i = X_i/10^{%[1]d}$.", g.Width()))
		rule.decimal(g.Width())
	case *prng.Fibonacci:
		rule.fibonacci(g)
	case *prng.MRG:
		rule.recursive(g)
	case *prng.Quadratic:
		rule.quadratic(g)
	case *prng.Inversive:
		rule.inversive(g)
	case *prng.Combined:
		rule.combined(g)
	case *prng.MRG32k3a:
		rule.mrg32k3a(g)
	case *prng.Shuffle:
		rule.shuffle(g)
	case *prng.Mix:
		rule.mix(g)
	case *prng.MT19937:
		rule.inWords("Mersenne Twister", "Each $X_i$ is one of 624 words of state, with its bits scrambled, and $R_i = X_i/2^{32}$.")
	case *prng.Glibc:
		rule.inWords("The GNU C library's rand()", `With $r_i = (r_{i-3} + r_{i-31}) \bmod 2^{32}$, $X_i$ is $r_i$ without its lowest bit, and $R_i = X_i/2^{31}$.`)
	case *prng.MSVC:
		rule.inWords("Microsoft's rand()", `With $r_i = (214013r_{i-1} + 2531011) \bmod 2^{31}$, $X_i$ is $r_i$ without its lowest 16 bits, and $R_i = X_i/2^{15}$.`)
	default:
		rule.inWords(ownGenerator, "These are the numbers that it gives, in order.")
	}
	return rule
}

func (rule *stepRule) inWords(title, text string) {
	rule.title, rule.introduce = title, func(d *report.Doc) { d.Text("%s", text) }
}

// modulo sets out a generator whose X is the formula's value, and whose R is X/m.
func (rule *stepRule) modulo(title string, m *big.Int, text, formula string) {
	rule.title, rule.m, rule.ratio = title, m, func(r float64) string { return ratioText(r, rule.by.of(m)) }
	rule.introduce = func(d *report.Doc) {
		d.Text("%s", text)
		rule.by.explain(d, formula+` \bmod m`)
	}
}

// decimal sets out a generator whose X is so many decimal digits.
func (rule *stepRule) decimal(digits int) {
	rule.integer = fmt.Sprintf("%%0%dd", digits)
	rule.ratio = func(r float64) string { return belowOneText(r, min(digits, 10)) }
}

// seedsText lists the seeds X0, X1 and so on, or the ends of a long list.
func seedsText(seeds []uint64) string {
	var items []string
	for _, i := range report.Pick(len(seeds), 8) {
		if i == report.Gap {
			items = append(items, "...")
		} else {
			items = append(items, fmt.Sprintf("$X_{%d} = %d$", i, seeds[i]))
		}
	}
	return strings.Join(items, ", ")
}

// opSigns writes each operation in a table and in a formula.
var opSigns = map[prng.Op]struct{ text, tex string }{prng.Add: {"+", "+"}, prng.Subtract: {"−", "-"}, prng.XOR: {"XOR", `\oplus`}}

func (rule *stepRule) fibonacci(g *prng.Fibonacci) {
	p, seeds, title := g.Params(), g.State(), "Lagged Fibonacci generator"
	if len(seeds) == 2 {
		title = "Fibonacci generator"
	}
	text := fmt.Sprintf("The modulus is $m = %v$, and the seeds are %s.", p.Modulus(), seedsText(seeds))
	if p.Op == prng.XOR {
		text += ` XOR, written $\oplus$, sets each binary digit in which the two numbers differ.`
	}
	rule.modulo(title, p.Modulus(), text, fmt.Sprintf(`(X_{i-%d} %s X_{i-%d})`, p.P, opSigns[p.Op].tex, p.Q))
	rule.offset = len(seeds) - 1
	rule.putIn = func() string {
		x := g.State()
		return fmt.Sprintf("(%d %s %d) mod %v", x[len(x)-p.P], opSigns[p.Op].text, x[len(x)-p.Q], p.Modulus())
	}
}

func (rule *stepRule) recursive(g *prng.MRG) {
	p, order := g.Params(), len(g.State())
	m := p.Modulus()
	sum := func(term func(a uint64, lag int) string) string {
		var terms []string
		for j, a := range p.A {
			if a != 0 || j == order-1 {
				terms = append(terms, term(a, j+1))
			}
		}
		if len(terms) > 5 {
			terms = slices.Replace(terms, 2, len(terms)-1, "...")
		}
		return "(" + strings.Join(terms, " + ") + ")"
	}
	rule.modulo("Multiple recursive generator", m,
		fmt.Sprintf("The order is $r = %d$, the modulus $m = %v$, and the seeds %s.", order, m, seedsText(g.State())),
		sum(func(a uint64, lag int) string { return fmt.Sprintf("%dX_{i-%d}", a, lag) }))
	rule.offset = order - 1
	rule.putIn = func() string {
		x := g.State()
		return sum(func(a uint64, lag int) string { return fmt.Sprintf("%d × %d", a, x[order-lag]) }) + " mod " + m.String()
	}
	rule.conclude = func(d *report.Doc, c theory.Cycle) {
		if order == 1 {
			d.Text("With $r = 1$ this is a multiplicative LCG.")
		}
		if c.Period.Int == nil {
			return
		}
		longest := new(big.Int).Exp(m, big.NewInt(int64(order)), nil)
		if longest.Sub(longest, bigOf(1)).Cmp(c.Period.Int) == 0 {
			d.Text("The generator reaches the maximal period, $m^r - 1$. In one cycle, every list of $r$ successive integers occurs once, except the list of all zeros.")
		} else {
			d.Text("The period is shorter than the maximal period $m^r - 1$, which is %s. Reaching it takes a prime modulus and suitable coefficients.", report.Compact(longest, 24))
		}
	}
}

func (rule *stepRule) quadratic(g *prng.Quadratic) {
	p := g.Params()
	rule.modulo("Quadratic congruential generator", p.Modulus(),
		fmt.Sprintf("Here $a = %d$, $b = %d$, $c = %d$, $m = %v$ and $X_0 = %d$.", p.A, p.B, p.C, p.Modulus(), g.State()),
		`(aX_{i-1}^2 + bX_{i-1} + c)`)
	rule.putIn = func() string {
		return fmt.Sprintf("(%d × %d² + %d × %[2]d + %[4]d) mod %v", p.A, g.State(), p.B, p.C, p.Modulus())
	}
}

func (rule *stepRule) inversive(g *prng.Inversive) {
	p, index := g.Params(), "i"
	if g.State() != 0 {
		index = fmt.Sprintf("(i + %d)", g.State())
	}
	rule.modulo("Explicit inversive generator", bigOf(p.M),
		fmt.Sprintf("Here $a = %d$, $c = %d$ and $m = %d$. The inverse of an integer $Y$ is the integer $X$ whose product with $Y$ leaves the remainder 1 modulo $m$. Because $m$ is prime, raising $Y$ to the power $m - 2$ gives that inverse. If $Y$ is 0, then $X$ is 0.", p.A, p.C, p.M),
		"(a"+index+" + c)^{m-2}")
	rule.header = []string{"$Y = (a" + index + ` + c) \bmod m$`, `Check: $XY \bmod m$`}
	rule.working = func(x uint64) []string {
		y := modular.MulAdd(p.A%p.M, g.State(), p.C%p.M, p.M)
		return []string{fmt.Sprint(y), fmt.Sprint(modular.Mul(x, y, p.M))}
	}
}
