package generators

import (
	"fmt"
	"math/big"
	"strings"

	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
)

// The rules of the generators that work on decimal or binary digits.

// markedProduct writes x·y with twice so many digits, and the middle ones in bold.
func markedProduct(x, y uint64, digits int) string {
	product := fmt.Sprintf("%0*d", 2*digits, new(big.Int).Mul(bigOf(x), bigOf(y)))
	from, to := digits/2, digits/2+digits
	return product[:from] + " " + report.Bold(product[from:to]) + " " + product[to:]
}

// keepTheMiddle ends the description of a method, after the step that makes its square or product.
func keepTheMiddle(noun string, digits int) string {
	return fmt.Sprintf("Put zeros in front of the %s until it has %d digits. Its middle %d digits are the next integer, $X_i$. The random number is $R_i = X_i/10^{%[3]d}$.",
		noun, 2*digits, digits)
}

func (rule *stepRule) midSquare(g *prng.MidSquare) {
	digits := g.Digits()
	rule.inWords("Mid-square method", fmt.Sprintf("The seed is $X_0 = %0*d$. Each step squares the latest integer. %s", digits, g.State(), keepTheMiddle("square", digits)))
	rule.decimal(digits)
	var previous uint64
	rule.putIn = func() string { previous = g.State(); return "" }
	rule.header = []string{"$X_{i-1}$", "Its square"}
	rule.working = func(uint64) []string {
		return []string{fmt.Sprintf(rule.integer, previous), markedProduct(previous, previous, digits)}
	}
}

func (rule *stepRule) midProduct(g *prng.MidProduct) {
	digits, state := g.Digits(), g.State()
	rule.decimal(digits)
	a, constant := g.Multiplier()
	if constant {
		rule.inWords("Constant-multiplier method", fmt.Sprintf("The seed is $X_0 = %0*d$. Each step multiplies the latest integer by the constant $a = %d$. %s",
			digits, state[0], a, keepTheMiddle("product", digits)))
		rule.header = []string{"$a$", "$X_{i-1}$", "Their product"}
	} else {
		rule.inWords("Mid-product method", fmt.Sprintf("The seeds are %s. Each step multiplies the latest two integers. %s", seedsText(state), keepTheMiddle("product", digits)))
		rule.header, rule.offset = []string{"$X_{i-2}$", "$X_{i-1}$", "Their product"}, 1
	}
	rule.putIn = func() string {
		if state = g.State(); constant {
			state = []uint64{a, state[0]}
		}
		return ""
	}
	rule.working = func(uint64) []string {
		return []string{fmt.Sprintf(rule.integer, state[0]), fmt.Sprintf(rule.integer, state[1]), markedProduct(state[0], state[1], digits)}
	}
}

func (rule *stepRule) tausworthe(g *prng.Tausworthe) {
	const mostShown = 64 // binary digits
	p, first := g.Params(), g.State()
	size := new(big.Int).Lsh(big.NewInt(1), uint(p.Bits))
	p.Seed, p.Bits = first, 1
	single, _ := prng.NewTausworthe(p) // the lags are those of g
	b := make([]uint64, max(p.Q+1, mostShown))
	var digits strings.Builder
	for i := range b {
		if b[i] = single.Next(); i > 0 && i%g.Params().Bits == 0 {
			digits.WriteByte(' ')
		}
		fmt.Fprint(&digits, b[i])
	}
	length := g.Params().Bits
	rule.title, rule.ratio = "Tausworthe generator", func(r float64) string { return ratioText(r, size) }
	rule.introduce = func(d *report.Doc) {
		d.Text("This generator makes binary digits, or bits, $b_1, b_2, \\ldots$ The first $q = %d$ bits are the seed, `%0*b`.", p.Q, p.Q, first)
		d.Text(`Each later bit comes from the bits that stand $r = %d$ and $q = %d$ places before it. It is 1 if those two differ, and 0 if they are equal. `+
			`That operation is called XOR, and is written $\oplus$.`, p.R, p.Q)
		d.Formula(`b_i = b_{i-%d} \oplus b_{i-%d}, \qquad b_{%d} = b_{%d} \oplus b_1 = %d \oplus %d = %d`, p.R, p.Q, p.Q+1, p.Q+1-p.R, b[p.Q-p.R], b[0], b[p.Q])
		d.Text("Cut the bits into groups of $l = %d$. The first %d bits are `%s`.", length, len(b), digits.String())
		d.Text("Read each group as a binary number to get the integer $X_i$. The random number is $R_i = X_i/2^{%d}$.", length)
	}
	rule.header = []string{"Group of bits"}
	rule.working = func(x uint64) []string { return []string{fmt.Sprintf("`%0*b`", length, x)} }
}
