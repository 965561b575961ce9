// Package rnglab is what a notebook calls: worked solutions to the exercises
// of a simulation course, for any input, and [Show] to display them.
//
//	sample := []float64{0.44, 0.81, 0.14, 0.05, 0.93}
//	rnglab.Show(rnglab.KS(sample, 0.05))
//
// # What to call
//
//   - To show something: [Show], [Showf], [Update], [NewTable]. [Must] takes the
//     value out of a call that also returns an error.
//   - To look at your own data: [Summary], [Tally], [Histogram], [Bars],
//     [Scatter], [Line]. [Interact] puts a [Slider] or a [Choice] above a picture.
//   - To work a generator's table: [LCG], [LCGDigits], [Steps].
//   - To find a period: [Period], [FindCycle], [PrimitiveRoots].
//   - To judge an LCG's lattice: [Spectral], [Lattice], [Planes], [SearchMultipliers].
//   - To compare generators: [CompareSeeds], [CompareLCGs], [MaxDensity],
//     [RunningMeans], [Software], [CompareGenerators].
//   - To cut a generator into streams: [Streams], [CommonRandomNumbers].
//   - To test uniformity: [KS], [ChiSquare], [Mean], [Variance].
//   - To test independence: [Autocorrelation], [Correlogram], [Runs], [RunsAbout],
//     [RunLength], [Gap], [DigitGap], [DecimalGap], [Poker], [Serial], [Ordering].
//   - To run many tests at once: [AllTests], [SmallCrush].
//   - To test counts, or another distribution: [ChiSquareCounts], [PokerCounts],
//     [KSAgainst], [ChiSquareAgainst].
//   - To make variates: [Variates] for any distribution of package variate, which
//     [Describe] shows. [InverseTransform] and [AcceptReject] take Go functions.
//   - To estimate by Monte Carlo: [Integral], [EstimatePi], [MonteCarlo].
//   - To repeat on many samples: [RepeatTest], [RepeatInterval].
//   - To look up a critical value: [KSTable], [ChiSquareTable], [NormalTable].
//   - To mark a final answer for your teacher: [Answer].
//
// # Which of a pair
//
// [LCG], [Period] and [Spectral] take the four parameters of an LCG, as an
// exercise gives them. [Steps], [PeriodOf] and [SpectralOf] do the same work
// for a generator of any kind that you have made with package prng.
//
// [KS] returns a worked solution: use it when a person will read the result.
// [stattest.KS] returns the same numbers with no explanation: use it in a
// simulation program or in a long loop. The same holds for every test, and for
// [Period] and [theory.Period].
//
// [ExponentialVariates] and [DiscreteVariates] are short forms of [Variates] for
// two distributions. [Histogram] and the other plots here choose their own
// settings; the functions of package chart let you choose them.
//
// # Worked solutions
//
// A worked solution is what a marker wants to see: the hypotheses, the formula
// with the numbers put in, the textbook's table, the verdict and a picture. Its
// numbers are also plain fields, and it is a [Solution], which can be had as
// text, Markdown, LaTeX or HTML. Where courses differ, a method of the solution
// gives the other convention, as [PokerSolution.WithoutPooling] does.
//
// The packages below this one compute without explaining: prng (generators and
// streams), theory (periods and the spectral test), stattest (the classroom
// tests), battery (SmallCrush), variate and montecarlo. Package dataset reads
// and writes files, and chart draws.
package rnglab
