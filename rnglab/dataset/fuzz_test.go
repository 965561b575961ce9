package dataset

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// FuzzParse holds any input to the promises of Data, and what it gives to an exact round trip.
func FuzzParse(f *testing.F) {
	paths, _ := filepath.Glob("testdata/written/*")
	homework, _ := filepath.Glob("testdata/homework/*")
	for _, path := range append(paths, homework...) {
		content, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(string(content), byte(0))
	}
	choices := [][]Option{
		nil, {Column("all")}, {Column("2")}, {Column("R")}, {DecimalComma()}, {DecimalPoint()}, {Modulus(1000)}, {UnitInterval()},
		{Lines(2, 9), Column("R")}, {Range("B2:C9")},
	}
	for i := range choices {
		f.Add("i;X;R\n1;2;0,02\n2;77;0,77\n", byte(i))
	}
	f.Fuzz(func(t *testing.T, text string, choice byte) {
		data, err := Parse(text, choices[int(choice)%len(choices)]...)
		if err != nil {
			checkSays(t, err.Error(), "pasted text")
			return
		}
		if len(data.Values) == 0 || slices.ContainsFunc(data.Values, func(x float64) bool { return math.IsNaN(x) || math.IsInf(x, 0) }) {
			t.Fatalf("read %v", data.Values)
		}
		if strings.ContainsAny(data.Account, "\r\n") {
			t.Errorf("the account is not one line: %q", data.Account)
		}
		var out strings.Builder
		if err := Write(&out, nil, data.Values); err != nil {
			t.Fatal(err)
		}
		again, err := Parse(out.String())
		checkRead(t, again, err, data.Values)
	})
}
