package stattest

import (
	"slices"
	"testing"
)

// From NumPy and SciPy.
func TestMean(t *testing.T) {
	r := must(Mean(courseData(t, "hundred"), 0.05))
	wantClose(t, "mean", r.Mean, 0.5369, 1e-14)
	wantClose(t, "Z", r.Statistic, 1.2782534959858292, 1e-12)
	wantClose(t, "p", r.PValue, 0.201160059164342, 1e-12)
	wantClose(t, "upper bound", r.High, 0.5565792867, 1e-9)
	if len(r.Cautions) > 0 {
		t.Errorf("cautions are %q", r.Cautions)
	}
	if r := must(Mean(slices.Repeat(courseData(t, "hundred"), 100), 0.05)); !hasCaution(r.Result, "have mean 0.495") {
		t.Errorf("cautions on many two-digit values are %q", r.Cautions)
	}
}
