package rnglab

import (
	"strings"
	"testing"
)

func TestInteractRefusesBadControls(t *testing.T) {
	n, name := 5, "c"
	good := Slider("n", &n, 1, 9, 1)
	for want, controls := range map[string][]Control{
		"from 1 to 12 controls, and got 0":   nil,
		"a control is empty":                 {{}},
		`a name of its own, and "n"`:         {good, good},
		"address of a variable":              {Slider("n", (*int)(nil), 1, 9, 1)},
		"steps of 2 from 0 do not reach":     {Slider("n", &n, 0, 10, 2)},
		"options, and got 0":                 {Choice("n", &n)},
		"has the option 5 twice":             {Choice("n", &n, 5, 6, 5)},
		`"c", which is not one of its optio`: {Choice("name", &name, "a", "b")},
	} {
		err := interact(func() { t.Error("the function was called") }, controls)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want %q", err, want)
		}
	}
}

func ExampleInteract() {
	a, m := uint64(5), uint64(16)
	Interact(func() {
		Showf("After 3 comes %d.", a*3%m)
	}, Slider("a", &a, 1, 15, 2), Choice("m", &m, 16, 32, 64))
	// Output:
	// This is the result for a = 5, m = 16. In JupyterLab with the built-in engine,
	// run the cell to get controls that you can move.
	// After 3 comes 15.
}
