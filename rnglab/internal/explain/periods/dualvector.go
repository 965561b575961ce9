package periods

import (
	"fmt"
	"math/big"
	"strings"

	"simlab/rnglab/internal/report"
	"simlab/rnglab/theory"
)

// explainWorst works the measures of one dimension with the numbers put in.
func (w Lattice) explainWorst(d *report.Doc, m theory.Dimension) {
	d.Text("Look for integers $h_1, \\ldots, h_t$ such that the sum of $t$ successive values, each times its $h_j$, always leaves the same remainder. "+
		"The shortest such vector is $h = (%s)$, because for every $i$", joinIntegers(m.Normal, "%v", ", "))
	remainder, modulus := w.remainder(m.Normal)
	if relation := fmt.Sprintf(`%s \equiv %s \pmod{%v}`, relationTeX(m.Normal), remainder, modulus); len(relation) <= 110 {
		d.Formula("%s", relation)
	} else {
		d.Formula(`\sum_j h_j X_{i+j-1} \equiv %s \pmod{%v}`, remainder, modulus)
	}
	d.Text(`This equation puts every point on one of a set of parallel planes. If $\nu$ is the length of $h$, the gap between the planes is $1/\nu$. ` +
		`A theorem of geometry gives the largest $\nu$ that any lattice with so many points can have, which is written $\nu_{\max}$. The merit is $\nu/\nu_{\max}$.`)
	d.Text(`To count the planes, take the vector with the least sum of the sizes $|h_j|$, and subtract 1 from that sum. ` +
		`One more plane may be needed if the lattice misses the origin, or has points on a face of the cube.`)
	nu := 1 / m.Spacing
	number := func(x float64) string { return report.TeX(report.Num(x, 5)) }
	d.Formula(`\begin{aligned} \nu^2 &= %s \\ 1/\nu &= %s \\ \text{merit} &= \nu/\nu_{\max} = %s/%s = %s \\ \text{planes} &= %s \end{aligned}`,
		workedSum(joinIntegers(magnitudes(m.Normal), "%v^2", " + "), m.Nu2), number(m.Spacing),
		number(nu), number(nu/m.Merit), report.TeX(meritText(m.Merit)),
		workedSum(joinIntegers(magnitudes(m.FewestNormal), "%v", " + ")+" - 1", m.Planes))
}

// remainder returns what h1 X(i) + h2 X(i+1) + ... leaves, and modulo what.
func (w Lattice) remainder(h []theory.Integer) (tex string, modulus *big.Int) {
	if w.lcg == nil {
		return "0", w.Modulus.Int
	}
	g, m, sum := onCycle(w.start), w.params.Modulus(), new(big.Int)
	for _, x := range h {
		sum.Add(sum, new(big.Int).Mul(x.Int, bigOf(g.Next())))
	}
	sum.Mod(sum, m)
	mirrored := new(big.Int).Sub(m, sum)
	switch {
	case w.lcg.Unfolded == nil || sum.Sign() == 0 || sum.Cmp(mirrored) == 0:
		return sum.String(), m
	case mirrored.Cmp(sum) < 0:
		sum = mirrored
	}
	return `\pm ` + sum.String(), m
}

// workedSum writes a sum and its total, or the total alone if a line cannot hold both.
func workedSum(sum string, total theory.Integer) string {
	if len(sum)+len(total.String()) > 66 {
		return total.String()
	}
	return sum + " = " + total.String()
}

// magnitudes returns the absolute values of those coordinates that are not 0.
func magnitudes(h []theory.Integer) []theory.Integer {
	var sizes []theory.Integer
	for _, x := range h {
		if x.Sign() != 0 {
			sizes = append(sizes, theory.Integer{Int: new(big.Int).Abs(x.Int)})
		}
	}
	return sizes
}

func joinIntegers(values []theory.Integer, format, separator string) string {
	texts := make([]string, len(values))
	for i, x := range values {
		texts[i] = fmt.Sprintf(format, x)
	}
	return strings.Join(texts, separator)
}

// relationTeX writes h1 X(i) + h2 X(i+1) + ... with the numbers put in.
func relationTeX(h []theory.Integer) string {
	var sum strings.Builder
	for j, x := range h {
		switch {
		case x.Sign() == 0:
			continue
		case x.Sign() < 0:
			sum.WriteString(" - ")
		case sum.Len() > 0:
			sum.WriteString(" + ")
		}
		if size := new(big.Int).Abs(x.Int).String(); size != "1" {
			sum.WriteString(size)
		}
		if j == 0 {
			sum.WriteString("X_i")
		} else {
			fmt.Fprintf(&sum, "X_{i+%d}", j)
		}
	}
	return sum.String()
}
