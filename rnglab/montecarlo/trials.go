package montecarlo

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"simlab/rnglab/prng"
)

// Numbers returns a generator that gives these uniform numbers in order, for an
// exercise that prints them. A run that needs more of them ends with an error.
func Numbers(uniforms ...float64) prng.Generator { return &numbers{slices.Clone(uniforms)} }

type numbers struct{ left []float64 }

func (g *numbers) Float64() float64 {
	if len(g.left) == 0 {
		panic(errNoNumbers)
	}
	u := g.left[0]
	g.left = g.left[1:]
	return u
}

var errNoNumbers = errors.New("the given uniform numbers run out")

// A feed is the generator that an experiment sees. It counts the numbers,
// remembers those of one trial, and can give them again as 1 - U.
type feed struct {
	g      prng.Generator
	used   int64
	keep   int // how many numbers of a trial to remember
	taken  []float64
	mirror []float64 // still to be given again
}

// A badNumber ends a run from inside the experiment.
type badNumber float64

func (f *feed) Float64() float64 {
	if len(f.mirror) > 0 {
		u := min(1-f.mirror[0], 1-0x1p-53) // a generator never gives 1
		f.mirror = f.mirror[1:]
		return u
	}
	u := f.g.Float64()
	if !(u >= 0 && u <= 1) {
		panic(badNumber(u))
	}
	if f.used++; len(f.taken) < f.keep {
		f.taken = append(f.taken, u)
	}
	return u
}

const mostTrials = 1e12

func checkTrials(g prng.Generator, hasExperiment bool, n, least int) error {
	switch {
	case g == nil:
		return errors.New("the generator is nil; the trials take their numbers from it")
	case !hasExperiment:
		return errors.New("the function is nil; each trial calls it")
	case n < least || float64(n) > mostTrials:
		return fmt.Errorf("the number of trials is %d; it must be from %d to 10^12", n, least)
	}
	return nil
}

// repeat calls trial n times, or until it fails or the generator does. Its
// error names the trial, each of which counts as weight of them.
func (s *settings) repeat(n, weight int, trial func() error) (err error) {
	done := 0
	defer func() {
		switch problem := recover().(type) {
		case nil:
		case badNumber:
			err = fmt.Errorf("the generator gives %v; a uniform number lies in [0, 1]", float64(problem))
		case error:
			if err = problem; !errors.Is(err, errNoNumbers) && !errors.Is(err, prng.ErrExhausted) {
				panic(problem)
			}
		default:
			panic(problem)
		}
		if err != nil {
			err = fmt.Errorf("trial %d of %d: %w", weight*done+1, weight*n, err)
		}
	}()
	// The clock is read once for each batch, which grows until it takes a noticeable time.
	for batch, last := 1, time.Now(); done < n; {
		for end := done + min(batch, n-done); done < end; done++ {
			if err := trial(); err != nil {
				return err
			}
		}
		if time.Since(last) < 70*time.Millisecond {
			batch = min(2*batch, 1<<28)
		} else if s.progress != nil {
			s.progress(float64(done) / float64(n))
		}
		last = time.Now()
	}
	return nil
}
