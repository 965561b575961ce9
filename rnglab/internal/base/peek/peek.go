// Package peek lets the code that shows a value look ahead in a generator,
// without linking package prng into the cells that use none.
package peek

// Next returns up to n numbers that g will give, and leaves g as it is. It
// returns nil if g cannot be copied. It is nil in a program without package prng.
var Next func(g any, n int) []float64
