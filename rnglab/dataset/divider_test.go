package dataset_test

import (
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
