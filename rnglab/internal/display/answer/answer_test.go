package answer

import "testing"

func TestAccepts(t *testing.T) {
	for _, c := range []struct {
		key, tolerance, value string
		want                  bool
	}{
		{"0.5", "0.001", "0.501", true},
		{"0.5", "0.001", "0.499", true},
		{"0.5", "0.001", "0.5011", false},
		{"-200", "1%", "-202", true},
		{"-200", "1%", "-202.1", false},
		{"0.3", "", "0.30000000000000004", true},
		{"0.3", "", "0.3001", false},
		{"0", "", "-1.3e-16", true},
		{"1e-30", "", "2e-30", false},
		{"18446744073709551616", "", "18446744073709551615", false},
		{"2147483646", "", "2.147483646e+09", true},
		{"1/4", "", "0.25", true},
		{"[1, 2.5]", "0.1", "[1.05, 2.45]", true},
		{"[1, 2]", "", "[2, 1]", false},
		{"[1, 2]", "", "[1, 2, 3]", false},
		{"true", "", "Yes", true},
		{"not rejected", "", "Not Rejected", true},
		{"not rejected", "", "rejected", false},
		{"1", "5", "NaN", false},
		{"1", "", "1e999999999", false},
		{"1", "", "", false},
	} {
		if got := (Answer{Value: c.key, Tolerance: c.tolerance}).Accepts(c.value); got != c.want {
			t.Errorf("the key %s, within %q, accepts %s: %v", c.key, c.tolerance, c.value, got)
		}
	}
}

func TestTheSavedFormIsFixed(t *testing.T) {
	want := Answer{Label: "mean", Value: "0.5", Tolerance: "1%"}
	for _, text := range []string{want.Encode(), "mean\n0.5\n1%", "mean\r\n0.5\r\n1%\r\nmore"} {
		if got, ok := Decode(text); !ok || got != want {
			t.Errorf("%q is read as %+v", text, got)
		}
	}
	if _, ok := Decode(""); ok {
		t.Error("an output with no answer gave one")
	}
}
