// Package prng holds pseudo-random number generators, with jump-ahead and streams.
//
// A generator takes a step to an integer X, and gives a number R in [0, 1).
// Its arithmetic is exact for any modulus up to 2^64, and a seed gives the same
// sequence on every platform and in every release. Make one with its
// constructor, or from words with [Parse].
//
// # Which generator
//
// For a simulation take [MRG32k3a], which has streams, or [MT19937], which is
// faster. The others are for study:
//
//	LCG, Combined, MRG, Fibonacci   linear; the lattice limits them; they can jump
//	Quadratic, Inversive            nonlinear
//	Tausworthe                      a shift register of bits; it can jump
//	Shuffle, Mix                    made of any other generators
//	Glibc, MSVC                     C's rand()
//	Language                        the numbers of Python, NumPy, R and Java
//	MidSquare, MidProduct           historical
//	DigitTable                      a printed table of random digits
//
// None is fit for secrets: a few outputs give the rest away. None is safe for
// concurrent use; give each goroutine its own [Stream].
//
// # As a source for math/rand/v2
//
// Every [Engine] is a rand.Source. Most have fewer than 64 bits a step, so
// Uint64 reads the integers of several steps as the digits of a fraction, and
// returns its first 64 bits. Of a recurrence modulo a power of two it uses only
// the upper half of each integer, since the lower bits have short periods. In
// the other direction, [FromSource] and [Func] make a [Generator] of your own code.
package prng
