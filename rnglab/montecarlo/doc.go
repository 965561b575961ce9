// Package montecarlo estimates a mean, a probability, an integral or π by
// repeating a random experiment, and counts how often a test rejects or an
// interval covers. For the working, see rnglab.MonteCarlo and its neighbours,
// which take the options of this package.
//
// An experiment is a function that takes its uniform numbers from the generator
// that it is given. The trials run one after another, on the caller's
// goroutine. So an experiment may change variables outside it, a seed gives the
// same result on any number of cores, and a plain loop over the same generator
// gives the same trials. Memory does not grow with the number of trials.
package montecarlo
