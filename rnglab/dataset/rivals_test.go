package dataset_test

import (
	"slices"
	"strings"
	"testing"

	"simlab/rnglab/dataset"
)

func TestCommentsThatHeadTwoSequences(t *testing.T) {
	const first, second = "0.1\n0.5\n0.7\n0.2\n0.9\n", "0.3\n0.4\n0.6\n0.8\n0.1\n"
	two := "# lcg\n" + first + "# twister\n" + second
	if data, err := dataset.Parse(two); err == nil || !strings.Contains(err.Error(), "--lines 2-6") || !strings.Contains(err.Error(), "--lines 2-12") {
		t.Errorf("got %v, %v; want a question that offers both readings", data, err)
	}
	for want, last := range map[int]int{5: 6, 10: 12} {
		if data, err := dataset.Parse(two, dataset.Lines(2, last)); err != nil || len(data.Values) != want {
			t.Errorf("lines 2 to %d give %v, %v", last, data, err)
		}
	}
	if data, err := dataset.Parse("# block 1\n" + first + "# block 2\n" + second); err != nil || len(data.Values) != 10 {
		t.Errorf("numbered parts of one sequence give %v, %v", data, err)
	}
}

func TestTheLabelThatHoldsUniformNumbersIsRead(t *testing.T) {
	const text = "X = 2 => R = 0.02\nX = 77 => R = 0.77\nX = 52 => R = 0.52\n"
	if data, err := dataset.Parse(text, dataset.UnitInterval()); err != nil || !slices.Equal(data.Values, []float64{0.02, 0.77, 0.52}) {
		t.Errorf("got %v, %v", data, err)
	}
	if data, err := dataset.Parse(text); err == nil {
		t.Errorf("got %v, though either label could be meant", data.Values)
	}
}
