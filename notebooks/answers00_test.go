package notebooks_test

import (
	"fmt"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"
)

func TestAnswersOfStartHere(t *testing.T) {
	bar := distuv.Binomial{N: 100, P: 1.0 / 20}
	next := func(x int) int { return (17*x + 43) % 100 }
	checkAnswers(t, "00",
		fmt.Sprintf("holds %.0f numbers on average", bar.Mean()),
		fmt.Sprintf("= %.1f", bar.StdDev()),
		fmt.Sprintf("About %.0f%% of such bars hold from 1 to 9", 100*(bar.CDF(9)-bar.CDF(0))),
		fmt.Sprintf("%d, then %d, then %d", next(27), next(next(27)), next(next(next(27)))),
		fmt.Sprintf("displays %d every time", next(27)))
}
