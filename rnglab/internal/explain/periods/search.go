package periods

import (
	"fmt"

	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

type ranking struct {
	*theory.Ranking
	params prng.LCGParams
}

// Ranking explains a search for a multiplier to go with the modulus and increment of p.
func Ranking(p prng.LCGParams, r *theory.Ranking) report.Worked { return report.Lazy(ranking{r, p}) }

func (r ranking) Explain(d *report.Doc) {
	p, best := r.params, r.Best[0]
	d.Title("Search for a multiplier")
	compared := "all the multipliers"
	if !r.Exhaustive {
		compared = "an even sample of the multipliers"
	}
	d.Text("With $m = %v$ and $c = %d$, the longest period is %s. The search takes %s from %s to %s that reach it, %s in all, "+
		"and ranks them by their lowest merit up to $t = %d$, which is in bold.",
		p.Modulus(), p.C, report.Big(r.Period.Int), compared, report.Int(r.From), report.Int(r.To), report.Int(r.Candidates), len(best.Merits)+1)
	table := report.Table{Header: []string{"$a$"}}
	for i := range best.Merits {
		table.Header = append(table.Header, fmt.Sprintf("$t = %d$", i+2))
	}
	tied := false
	for i, entry := range r.Best {
		row := []string{fmt.Sprint(entry.A)}
		for _, merit := range entry.Merits {
			row = append(row, report.BoldIf(merit == entry.Merit, meritText(merit)))
		}
		table.Rows = append(table.Rows, row)
		tied = tied || i > 0 && entry.Merit == r.Best[i-1].Merit
	}
	d.Table(table)
	if tied {
		d.Remark("Some multipliers have the same merit. That is expected: one multiplier can give the same points as another in reverse order, or their mirror image.")
	}
	d.Verdict("The best of these is $a = %d$, whose lowest merit is **%s**.", best.A, meritText(best.Merit))
	if !r.Exhaustive {
		d.Caution("Only a sample was tried, so a better multiplier may exist.")
	}
}
