package stattest

import (
	"fmt"
	"math"
)

// Result is what every test reports.
type Result struct {
	N         int     `json:"n"`         // size of the sample
	Alpha     float64 `json:"alpha"`     // significance level
	Statistic float64 `json:"statistic"` // D, χ² or Z
	// PValue is the probability, under the null hypothesis, of a statistic at
	// least this extreme. It is 0 when that is too small for a float64.
	PValue float64 `json:"p_value"`
	// Critical is the value that the statistic must exceed for a rejection.
	// In a two-sided Z test it is positive, and is compared with |Z|.
	Critical float64 `json:"critical"`
	Reject   bool    `json:"reject"` // whether the null hypothesis is rejected
	// Cautions are plain sentences on why the result may be unreliable.
	Cautions []string `json:"cautions"`
	// Corrected is nil unless the test, as it is taught, misses the level α on this
	// sample. It is then the result of a test that keeps that level, and a
	// caution explains both.
	Corrected *Result `json:"corrected,omitempty"`
	// Grid is nil unless the sample is rounded or discrete enough to distort
	// the test. Corrected then allows for it, or this result does if Corrected is nil.
	Grid *Grid `json:"grid,omitempty"`
}

// upperResult finishes a test that rejects for large values of its statistic.
func upperResult(n int, alpha, statistic, pValue, critical float64) Result {
	r := Result{
		N: n, Alpha: alpha, Statistic: statistic, PValue: pValue, Critical: critical,
		Reject:   statistic > critical,
		Cautions: []string{}, // a list in JSON even when it is empty
	}
	if alpha > 0.5 {
		r.cautionf("With α = %v the test rejects %.10g%% of good samples. Did you mean α = %.10g? A confidence level of %.10[2]g%% is a significance level of %.10[3]g.",
			alpha, 100*alpha, 1-alpha)
	}
	return r
}

// zResult finishes a two-sided test whose statistic is standard normal.
func zResult(n int, alpha, z float64) Result {
	size := math.Abs(z)
	r := upperResult(n, alpha, size, 2*NormalTail(size), NormalCritical(alpha/2))
	r.Statistic = z
	return r
}

// chiSquareResult finishes a test whose statistic is chi-square.
func chiSquareResult(n int, alpha, statistic float64, df int) Result {
	return upperResult(n, alpha, statistic, ChiSquareTail(statistic, df), ChiSquareCritical(alpha, df))
}

func (r *Result) cautionf(format string, args ...any) {
	r.Cautions = append(r.Cautions, fmt.Sprintf(format, args...))
}

func (r *Result) pValue() float64 { return r.PValue }

// giveCorrected sets r.Corrected, with a caution that gives the reason and then the
// corrected test's statistic, p-value and decision.
func (r *Result) giveCorrected(sound Result, statistic, reason string, args ...any) {
	r.Corrected = &sound
	p, decision := figure("p", sound.PValue), "does not reject"
	if sound.PValue < 1e-300 {
		p = "p < 1e-300"
	}
	if sound.Reject {
		decision = "rejects"
	}
	r.cautionf("%s It gives %s and %s, so it %s the hypothesis.", fmt.Sprintf(reason, args...), statistic, p, decision)
}

func figure(symbol string, x float64) string { return fmt.Sprintf("%s = %.5g", symbol, x) }

func chiSquareFigure(statistic float64, df int) string {
	if df == 1 {
		return figure("χ²", statistic) + " with 1 degree of freedom"
	}
	return fmt.Sprintf("%s with %d degrees of freedom", figure("χ²", statistic), df)
}
