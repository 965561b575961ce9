package coursework

import (
	"fmt"
	"slices"

	"simlab/rnglab/internal/display/answer"
	"simlab/rnglab/internal/notebook/ipynb"
)

// maxAnswers limits the answers of one notebook, each of which is a column of a table.
const maxAnswers = 200

// answers holds one answer for each label, in the order of the notebook.
type answers []answer.Answer

func (list answers) find(label string) *answer.Answer {
	if i := slices.IndexFunc(list, func(a answer.Answer) bool { return a.Label == label }); i >= 0 {
		return &list[i]
	}
	return nil
}

// addLabelsTo appends the labels that are not there yet.
func (list answers) addLabelsTo(labels []string) []string {
	for _, a := range list {
		if !slices.Contains(labels, a.Label) {
			labels = append(labels, a.Label)
		}
	}
	return labels
}

// answersOf returns the last answer of each label that the cells' outputs mark,
// and what is doubtful about them.
func answersOf(cells []ipynb.Cell) (list answers, doubts []string) {
	doubt := func(text string) {
		if !slices.Contains(doubts, text) {
			doubts = append(doubts, text)
		}
	}
	for _, c := range cells {
		for _, o := range c.Outputs {
			a, ok := answer.Decode(o.Data.Text(answer.MIME))
			switch earlier := list.find(a.Label); {
			case !ok:
			case earlier != nil:
				if earlier.Value != a.Value {
					doubt(fmt.Sprintf("%q is answered more than once, with different values", a.Label))
				}
				*earlier = a
			case len(list) == maxAnswers:
				doubt(fmt.Sprintf("more than %d answers are marked, which is the limit", maxAnswers))
			default:
				list = append(list, a)
			}
		}
	}
	return list, doubts
}
