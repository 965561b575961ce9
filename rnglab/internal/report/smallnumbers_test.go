package report

import "testing"

func TestWhereSmallNumbersChangeTheirForm(t *testing.T) {
	for p, want := range map[float64]string{
		0.0001: "0.0001", 0.00012345: "0.00012345", 0.000099: "9.9e-5",
		2.5e-250: "2.5e-250", 1e-300: "1e-300", 9e-301: "< 1e-300",
	} {
		if got := PValue(p); got != want {
			t.Errorf("%v is written %q, want %q", p, got, want)
		}
	}
}
