// Package variate holds probability distributions, and turns uniform random
// numbers into their variates. For the working, see rnglab.Variates.
//
// Make a [Distribution] with its constructor, such as [NewWeibull], or from
// words with [Parse]. Your own is a table ([NewDiscrete]), straight pieces
// ([NewPiecewise]), a formula ([NewDensity], [NewCDF], [NewCounting]), or data
// ([NewEmpirical], [NewGrouped]). Then
//
//	x := d.Quantile(g.Float64())                           // one variate
//	xs, err := variate.Sample(g, d, 1000)                  // many
//	xs, err := variate.Sample(g, d, 1000, variate.ByPolar) // by another [Method]
//
// [Inverse] and [Transform] take a bare quantile function, and [AcceptReject] a
// bare density.
//
// Distributions and methods hold no generator and never change, so they are safe
// for concurrent use if the functions that they were given are.
package variate
