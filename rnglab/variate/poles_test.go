package variate

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"
)

func TestADensityMayHaveAPoleAtEitherEnd(t *testing.T) {
	for spec, want := range map[string]distuv.Beta{
		"density f=1/(pi*sqrt(x(1-x))) on=0,1": {Alpha: 0.5, Beta: 0.5},
		"density f=0.5/sqrt(1-x) on=0,1":       {Alpha: 1, Beta: 0.5},
		"density f=0.75x/sqrt(1-x) on=0,1":     {Alpha: 2, Beta: 0.5},
	} {
		d := must(Parse(spec))
		if !(math.Abs(d.Mean()-want.Mean()) < 1e-7 && math.Abs(d.Variance()-want.Variance()) < 1e-7 && math.Abs(d.CDF(0.9)-want.CDF(0.9)) < 1e-7) {
			t.Errorf("%s has the mean %v, the variance %v and F(0.9) = %v", spec, d.Mean(), d.Variance(), d.CDF(0.9))
		}
	}
	// The first has the area 1, so the error must not name another; the second has none.
	wantErrors(t, map[string]error{
		"give the distribution function": errorOf(Parse("density f=0.25(1-x)^(-0.75) on=0,1")),
		"does not settle":                errorOf(Parse("density f=1/(1-x) on=0,1")),
	})
}
