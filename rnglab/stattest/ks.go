package stattest

import (
	"cmp"
	"math"
	"slices"
)

const (
	// smallSample is the size below which a test of fit gets a caution.
	smallSample = 50
	// ksEndRows is the number of rows kept at each end of a long table.
	ksEndRows = 5
	// ksCurveSteps is about the number of steps kept of a long ECDF.
	ksCurveSteps = 1024
	// ksSameGap is how close two gaps are when only rounding separates them.
	ksSameGap = 1e-15
)

// KSResult is the outcome of a Kolmogorov-Smirnov test. Its statistic is
// D = max(D⁺, D⁻).
type KSResult struct {
	Result
	DPlus  float64 `json:"d_plus"`  // the most that the ECDF rises above F
	DMinus float64 `json:"d_minus"` // the most that the ECDF falls below F
	// PlusRow and MinusRow are the first rows that reach D⁺ and D⁻.
	PlusRow  KSRow `json:"plus_row"`
	MinusRow KSRow `json:"minus_row"`
	// Rows is the table in rising order: all of it for up to 50 values, and
	// otherwise its first five rows, the two deciding rows and its last five.
	Rows []KSRow `json:"rows"`
	// Curve is the ECDF as the corners of a line, for drawing. For a large
	// sample it is thinned, and still passes through the deciding rows.
	Curve []KSPoint `json:"-"`
	// Discrete says that the distribution is discrete. A row then stands for one
	// of its values: I counts the sample's values up to it, Plus is I/N - F and
	// Minus is F - I/N. Curve has one point for each row of the whole table.
	Discrete bool `json:"discrete,omitempty"`
}

// KSRow is the row of the textbook table for the i-th smallest value.
type KSRow struct {
	I     int     `json:"i"`     // rank, from 1
	Value float64 `json:"value"` // R(i)
	F     float64 `json:"f"`     // F(R(i)); in a test of uniformity, the value itself
	Plus  float64 `json:"plus"`  // i/N - F
	Minus float64 `json:"minus"` // F - (i-1)/N
}

// KSPoint gives the hypothesised CDF, F, and the empirical one, S, at X.
type KSPoint struct{ X, F, S float64 }

// KS tests whether the sample is uniform on [0, 1], by the two-sided
// Kolmogorov-Smirnov test with exact p-value and critical value.
//
// Where the sample's [Grid] makes D too large, [Result.Corrected] allows for it.
//
// A large sample is neither sorted nor copied: time is linear in its size, and
// the extra memory is at most about 30 MB.
func KS(sample []float64, alpha float64) (*KSResult, error) {
	if err := checkFitInput(sample, alpha, "KSAgainst"); err != nil {
		return nil, err
	}
	var s *ksScan
	if len(sample) > ksSortLimit {
		s = scanUnsorted(sample)
	} else {
		sorted := sortedCopy(sample)
		s = scanSorted(sorted, sorted)
	}
	r := s.result(alpha)
	if g := coarseGrid(sample, 1); g != nil && math.Sqrt(float64(r.N)) > ksShift*float64(g.Steps) {
		r.allowForGrid(ksStepped(tallyOnGrid(sample, g), g.uniform(), alpha), g, g.finding())
	} else {
		s.cautionOnTies(&r.Result)
	}
	return r, nil
}

// KSAgainst tests whether the sample comes from the distribution whose
// distribution function is cdf, such as the method CDF of a distribution. The
// distribution must be fixed in advance: with parameters estimated from the same
// sample, the test rejects far too seldom.
//
// For a discrete distribution, D is taken at its values, and is judged by the
// distribution that D then has. That is exact for up to 10,000 values in the
// sample and 256 in the distribution. For a continuous distribution,
// [Result.Corrected] does the same where rounding makes D too large.
//
// Unlike [KS], it sorts a copy of the sample, and holds cdf of each value.
func KSAgainst(sample []float64, cdf func(float64) float64, alpha float64) (*KSResult, error) {
	if err := checkAlpha(alpha); err != nil {
		return nil, err
	}
	sorted, levels, err := sortedLevels(sample, cdf)
	if err != nil {
		return nil, err
	}
	law, discrete := discreteLaw(sample, cdf)
	if discrete {
		r := ksStepped(tallySorted(sorted, law), law, alpha)
		r.cautionOnImpossible(sample, law)
		return r, nil
	}
	s := scanSorted(sorted, levels)
	r := s.result(alpha)
	if g := findRounding(sample); g != nil {
		if largest, _ := g.jumps(sample, cdf); largest*math.Sqrt(float64(r.N)) > ksShift {
			sound, cautions, _ := bestFit(g, alpha, func() (*KSResult, error) {
				rounded := g.rounding(cdf, law.low, law.high)
				return ksStepped(tallySorted(sorted, rounded), rounded, alpha), nil
			})
			r.allowForGrid(sound, g, g.Rounding())
			r.Cautions = append(r.Cautions, cautions...)
		}
	}
	if r.Corrected == nil {
		s.cautionOnTies(&r.Result)
	}
	r.cautionOnSupport(sorted, levels, cdf)
	return r, nil
}

func sortedCopy(sample []float64) []float64 {
	sorted := slices.Clone(sample)
	slices.Sort(sorted)
	return sorted
}

// ksScan is what one look through the sample finds.
type ksScan struct {
	n           int
	plus, minus KSRow // the deciding rows so far
	rows        []KSRow
	curve       []KSPoint
	// ties counts the values that repeat another, out of those examined.
	ties, examined int
}

func newKSScan(n int) *ksScan {
	return &ksScan{n: n, plus: KSRow{Plus: -1}, minus: KSRow{Minus: -1}}
}

// scanSorted is the textbook method. levels holds F of each sorted value.
func scanSorted(sorted, levels []float64) *ksScan {
	n := len(sorted)
	s := newKSScan(n)
	stride := max(1, n/ksCurveSteps)
	for i, x := range sorted {
		row := s.row(i+1, x, levels[i])
		s.consider(row)
		if n <= smallSample || i < ksEndRows || i >= n-ksEndRows {
			s.rows = append(s.rows, row)
		} else if i%stride == 0 {
			s.addStep(row)
		}
	}
	s.ties, s.examined = countTies(sorted), n
	return s
}

func (s *ksScan) row(i int, value, f float64) KSRow {
	return KSRow{I: i, Value: value, F: f, Plus: edge(i, s.n) - f, Minus: f - edge(i-1, s.n)}
}

// consider takes rows in rising order, and keeps the first with each largest gap.
func (s *ksScan) consider(row KSRow) {
	if row.Plus > s.plus.Plus+ksSameGap {
		s.plus = row
	}
	if row.Minus > s.minus.Minus+ksSameGap {
		s.minus = row
	}
}

func (s *ksScan) addStep(row KSRow) {
	s.curve = append(s.curve, KSPoint{row.Value, row.F, edge(row.I-1, s.n)}, KSPoint{row.Value, row.F, edge(row.I, s.n)})
}

func countTies(sorted []float64) int {
	ties := 0
	for i := 1; i < len(sorted); i++ {
		if sorted[i] == sorted[i-1] {
			ties++
		}
	}
	return ties
}

func (s *ksScan) result(alpha float64) *KSResult {
	s.rows = append(s.rows, s.plus, s.minus)
	slices.SortFunc(s.rows, func(a, b KSRow) int { return cmp.Compare(a.I, b.I) })
	s.rows = slices.CompactFunc(s.rows, func(a, b KSRow) bool { return a.I == b.I })
	for i, row := range s.rows {
		s.addStep(row)
		s.rows[i] = row.denoised()
	}
	slices.SortFunc(s.curve, func(a, b KSPoint) int { return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(a.S, b.S)) })

	r := &KSResult{PlusRow: s.plus.denoised(), MinusRow: s.minus.denoised(), Rows: s.rows, Curve: slices.Compact(s.curve)}
	r.DPlus, r.DMinus = r.PlusRow.Plus, r.MinusRow.Minus
	d := max(r.DPlus, r.DMinus)
	r.Result = upperResult(s.n, alpha, d, KSTail(d, s.n), KSCritical(alpha, s.n))
	r.cautionOnSize()
	return r
}

func (r *KSResult) cautionOnSize() {
	if r.N < smallSample {
		r.cautionf("The sample is small (N = %d, below %d). The test is valid for any N, but with so few values it detects only a large fault.", r.N, smallSample)
	}
}

func (s *ksScan) cautionOnTies(r *Result) {
	const effect = "The test assumes a continuous distribution, in which no value occurs twice. Rounding or a short period causes ties, and many ties make D too large."
	switch {
	case s.examined == s.n && s.ties == 1:
		r.cautionf("The sample has ties: one value repeats another. " + effect)
	case s.examined == s.n && s.ties > 1:
		r.cautionf("The sample has ties: %d of the %d values repeat an earlier one. "+effect, s.ties, s.n)
	case s.ties*100 >= s.examined: // among millions of 32-bit values a few ties are normal
		r.cautionf("The sample has ties: of %d values examined, %d repeat an earlier one. "+effect, s.examined, s.ties)
	}
}

func (r KSRow) denoised() KSRow {
	r.Plus, r.Minus = denoise(r.Plus), denoise(r.Minus)
	return r
}

// denoise returns the short decimal that x, a sum or difference of numbers in
// [0, 1], misses by rounding error alone: 0.21 for 0.81 - 0.6, which comes to
// 0.21000000000000008. Any other x is returned as it is.
func denoise(x float64) float64 {
	short := math.Round(x*1e10) / 1e10
	switch {
	case math.Abs(short-x) > 0x1p-52:
		return x
	case short == 0:
		return 0 // never a negative zero
	}
	return short
}
