package generators

import (
	"fmt"
	"math"
	"math/big"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// A Program has the fields of rnglab.Program.
type Program struct {
	Name, Spec string
	Period     theory.Integer
	Confirmed  string
}

// software holds the period of each of the programs.
type software []*big.Int

// The two parts of a construction like MATLAB 5's. Lagged XOR is a shift register.
const (
	matlabLagged = "lagged-fibonacci op=subtract"
	matlabShift  = "lagged-fibonacci p=38 q=89 op=xor seed=2"
)

var programs = []struct {
	name, spec, method, confirmed, note string
	parts                               []string // of a mix, with coprime periods
}{
	{name: "Excel, early", spec: "excel", method: "frac(9821U + 0.211327)",
		note: "worked in exact six-digit decimals, the rule is the LCG with $a = 9821$, $c = 211327$ and $m = 10^6$. " +
			"Binary floating point rounds each step, which gives other numbers and another period."},
	{name: "MATLAB 4", spec: "minstd", method: "LCG, $a = 7^5$, $m = 2^{31} - 1$", confirmed: "libstdc++"},
	{name: "SAS 6", spec: "lcg a=397204094 m=2^31-1", method: "LCG, $m = 2^{31} - 1$",
		note: "the multiplier, 397,204,094, is the one in SAS's manual. With $c = 0$ the value 0 never comes, so the period is $m - 1$."},
	{name: "C, Microsoft", spec: "msvc", method: "15 bits of an LCG"},
	{name: "C, GNU", spec: "glibc", method: "lagged Fibonacci", confirmed: "glibc"},
	{name: "MATLAB 5 to 7.3", spec: "mix op=xor first=(" + matlabLagged + ") second=(" + matlabShift + ")", parts: []string{matlabLagged, matlabShift},
		method: "lagged Fibonacci XOR shift register",
		note:   "this row is a smaller construction of the same kind. MATLAB's own period is quoted as about $2^{1492}$."},
	{name: "R, L'Ecuyer-CMRG", spec: "mrg32k3a", method: "MRG32k3a", confirmed: "R"},
	{name: "MATLAB from 7.4", spec: "mt19937", method: "Mersenne Twister", confirmed: "libstdc++"},
}

// Software computes and explains the periods of the generators in well-known programs.
func Software() ([]Program, report.Worked, error) {
	rows, periods := []Program{}, make(software, len(programs))
	for i, p := range programs {
		parts := p.parts
		if parts == nil {
			parts = []string{p.spec}
		}
		var err error
		if periods[i], err = periodProduct(parts); err != nil {
			return nil, report.Worked{}, fmt.Errorf("%s: %w", p.name, err)
		}
		rows = append(rows, Program{p.name, p.spec, theory.Integer{Int: new(big.Int).Set(periods[i])}, p.confirmed})
	}
	return rows, report.Lazy(periods), nil
}

func periodProduct(specs []string) (*big.Int, error) {
	product := big.NewInt(1)
	for _, spec := range specs {
		g, err := prng.Parse(spec)
		if err != nil {
			return nil, err
		}
		derived, err := theory.PeriodOf(g)
		if err != nil {
			return nil, err
		}
		product.Mul(product, derived.Period.Int)
	}
	return product, nil
}

func (periods software) Explain(d *report.Doc) {
	d.Title("Generators in common software")
	t := report.Table{Header: []string{"Software", "Method", "Period here", "Bit-exact with"}}
	var notes []string
	var bars []chart.Magnitude
	for i, p := range programs {
		confirmed := p.confirmed
		if confirmed == "" {
			confirmed = "not confirmed"
		}
		t.Rows = append(t.Rows, []string{p.name, p.method, report.Compact(periods[i], 10), confirmed})
		if p.note != "" {
			notes = append(notes, report.Bold(p.name)+": "+p.note)
		}
		mantissa := new(big.Float)
		exponent := new(big.Float).SetInt(periods[i]).MantExp(mantissa)
		fraction, _ := mantissa.Float64()
		bits := float64(exponent) + math.Log2(fraction)
		bars = append(bars, chart.Magnitude{Name: p.name, Value: bits, Label: report.Num(bits, 3)})
	}
	d.Table(t)
	d.List(notes...)
	d.Caution("Only the library in the last column was compared. Excel, MATLAB and SAS have their own ways of seeding and of making a number, and may print other values.")
	d.Verdict("The periods run from %s to %s. A long period is needed, but does not by itself make a generator good.",
		report.Compact(periods[0], 10), report.Compact(periods[len(periods)-1], 10))
	d.Figure("The length of each period, in bits", func() (*chart.Chart, error) {
		return chart.Magnitudes("A period of 2 to the power b", "b, on a logarithmic scale", bars...)
	})
}
