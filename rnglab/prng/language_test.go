package prng_test

import (
	"strconv"
	"testing"
)

func TestLanguagesGiveWhatTheirProgramsPrint(t *testing.T) {
	for _, row := range readRows(t, "languages.csv") {
		g := parse(t, row[0]+" seed="+row[1])
		index, _ := strconv.ParseInt(row[2], 10, 64)
		want, _ := strconv.ParseFloat(row[3], 64)
		skip(t, g, index-1)
		if got := g.Float64(); got != want {
			t.Errorf("%s from seed %s: number %s is %v, and %s gives %s", row[0], row[1], row[2], got, row[4], row[3])
		}
	}
}
