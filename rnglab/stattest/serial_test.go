package stattest

import (
	"math/rand/v2"
	"testing"
)

// The cells were counted with NumPy, in integers.
func TestSerial(t *testing.T) {
	r := must(Serial(courseData(t, "hundred"), 2, 0, 0.05))
	wantCounts(t, r.Result, r.Counts, []int{3, 4, 5, 6, 6, 4, 6, 8, 8}, 4.36, 0.8232707663894957)
	r = must(Serial(minstd(10000), 2, 0, 0.05))
	wantCounts(t, r.Result, r.Counts, nil, 77.48, 0.9461320168584739)
	r = must(Serial(minstd(10000), 3, 0, 0.05))
	wantCounts(t, r.Result, r.Counts, nil, 513.9894989498949, 0.4545487444078439)
}

func TestSerialOnRoundedValues(t *testing.T) {
	sample := draw(rand.New(rand.NewPCG(1, 1)), 600, 10)
	if r := must(Serial(sample, 2, 0, 0.05)); r.Classes != 5 || len(r.Cautions) > 0 {
		t.Errorf("it chose %d classes, with cautions %q", r.Classes, r.Cautions)
	}
	if r := must(Serial(sample, 2, 7, 0.05)); !hasCaution(r.Result, "7 classes do not get equal shares") {
		t.Errorf("cautions are %q", r.Cautions)
	}
}

func TestSerialErrors(t *testing.T) {
	for phrase, c := range map[string][2]int{
		"dimension is 1": {1, 0}, "dimension is 9": {9, 0}, "N is 5": {6, 0}, "classes is 1": {2, 1}, "limit is 1048576": {4, 1 << 30},
	} {
		_, err := Serial(minstd(5), c[0], c[1], 0.05)
		wantError(t, err, phrase)
	}
}
