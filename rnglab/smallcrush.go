package rnglab

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"

	"simlab/rnglab/battery"
	"simlab/rnglab/internal/explain/tests"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/stattest"
	"simlab/rnglab/theory"
)

// A SmallCrushSolution explains the fifteen results of the SmallCrush battery.
type SmallCrushSolution struct {
	worked
	battery.Report
}

// SmallCrush runs the battery on g, from its present state. It draws about 227
// million numbers, which takes seconds, and in a notebook it shows its progress.
func SmallCrush(g prng.Generator) (*SmallCrushSolution, error) {
	line := newProgressLine()
	r, err := battery.SmallCrush(context.Background(), g, func(test string, done float64) {
		line.show(done, "SmallCrush: "+test)
	})
	if err != nil {
		return nil, err
	}
	line.finish("SmallCrush: done.")
	return ExplainSmallCrush(*r), nil
}

// ExplainSmallCrush is [SmallCrush] for a run of package battery that has
// already been made, as on a stream of words.
func ExplainSmallCrush(r battery.Report) *SmallCrushSolution {
	r.Results = slices.Clone(r.Results)
	return &SmallCrushSolution{tests.SmallCrush(r), r}
}

// A Candidate is a generator with the name to show for it.
type Candidate struct {
	Name      string
	Generator prng.Generator
}

// A GeneratorScore holds one generator's results in a [GeneratorComparison].
type GeneratorScore struct {
	Name string `json:"name"`
	// Classroom holds KS, chi-square with 100 classes, autocorrelation at lag 1
	// and runs up and down, on 10,000 numbers at α = 0.05.
	Classroom []stattest.Result `json:"classroom"`
	// Merit is the lowest spectral merit for t = 2 to 8, or 0 where the test does not apply.
	Merit      float64        `json:"merit"`
	SmallCrush battery.Report `json:"smallcrush"`
}

// A GeneratorComparison sets generators side by side under three kinds of test.
type GeneratorComparison struct {
	worked
	Scores []GeneratorScore `json:"scores"`
}

// CompareGenerators puts up to 20 generators through four classroom tests, the
// spectral test and SmallCrush, which takes seconds for each. Every test starts
// from a generator's present state; for a generator of your own, which cannot
// be copied, SmallCrush reads on from where the classroom tests stopped.
func CompareGenerators(candidates ...Candidate) (*GeneratorComparison, error) {
	const mostCandidates = 20
	if len(candidates) == 0 || len(candidates) > mostCandidates {
		return nil, fmt.Errorf("there are %d generators to compare; give from 1 to %d", len(candidates), mostCandidates)
	}
	s := &GeneratorComparison{Scores: make([]GeneratorScore, len(candidates))}
	for i, c := range candidates {
		if err := s.Scores[i].quickTests(c); err != nil {
			return nil, fmt.Errorf("generator %d, %q: %w", i+1, c.Name, err)
		}
	}
	if err := s.crush(candidates); err != nil {
		return nil, err
	}
	var scores tests.Scores
	for _, score := range s.Scores {
		scores = append(scores, tests.Score(score))
	}
	s.worked = report.Lazy(scores)
	return s, nil
}

// crush runs SmallCrush on each candidate. One battery keeps little more than one
// core busy, so several run at once where their order cannot change a result.
func (s *GeneratorComparison) crush(candidates []Candidate) error {
	const mostAtOnce = 4 // each takes about 170 MB
	var (
		running sync.WaitGroup
		slots   = make(chan struct{}, min(runtime.GOMAXPROCS(0), mostAtOnce))
		errs    = make([]error, len(candidates))

		showing sync.Mutex
		line    = newProgressLine()
		done    = make([]float64, len(candidates))
	)
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	run := func(i int) {
		r, err := battery.SmallCrush(ctx, candidates[i].Generator, func(_ string, part float64) {
			showing.Lock()
			defer showing.Unlock()
			done[i] = part
			line.show(floats.Sum(done)/float64(len(done)), "SmallCrush: "+candidates[i].Name)
		})
		if err == nil {
			s.Scores[i].SmallCrush = *r
		} else if ctx.Err() == nil {
			errs[i] = fmt.Errorf("generator %d, %q: %w", i+1, candidates[i].Name, err)
			stop()
		}
	}
	for i, c := range candidates {
		isSame := func(earlier Candidate) bool { return earlier.Generator == c.Generator }
		if !standsAlone(c.Generator) || slices.ContainsFunc(candidates[:i], isSame) {
			running.Wait()
			run(i)
			continue
		}
		slots <- struct{}{}
		running.Go(func() {
			run(i)
			<-slots
		})
	}
	running.Wait()
	if err := cmp.Or(errs...); err != nil {
		return err
	}
	line.finish("SmallCrush: done.")
	return nil
}

// standsAlone reports whether g surely reads no other generator, as a shuffle or a user's function may.
func standsAlone(g prng.Generator) bool {
	switch g.(type) {
	case *prng.LCG, *prng.Combined, *prng.MRG, *prng.MRG32k3a, *prng.MT19937, *prng.Glibc, *prng.MSVC,
		*prng.Fibonacci, *prng.Quadratic, *prng.Inversive, *prng.MidSquare:
		return true
	}
	return false
}

// quickTests fills in all but SmallCrush.
func (score *GeneratorScore) quickTests(c Candidate) error {
	g := c.Generator
	if g == nil {
		return errors.New("the generator is nil; look at the error that came with it")
	}
	if left, finite := prng.Remaining(g); finite {
		return fmt.Errorf("it has %d numbers left, and SmallCrush needs about 227 million", left)
	}
	score.Name = c.Name
	if spectrum, err := theory.SpectralOf(g); err == nil { // the error says only why there is no lattice
		score.Merit = spectrum.Worst().Merit
	}
	if twin, ok := prng.Clone(g); ok {
		g = twin
	}
	sample := prng.Sample(g, tests.ClassroomSample)
	ks, err := stattest.KS(sample, tests.ClassroomAlpha)
	if err != nil {
		return err
	}
	chiSquare, err := stattest.ChiSquare(sample, 100, tests.ClassroomAlpha)
	if err != nil {
		return err
	}
	autocorrelation, err := stattest.Autocorrelation(sample, 1, 1, tests.ClassroomAlpha)
	if err != nil {
		return err
	}
	runs, err := stattest.RunsUpDown(sample, tests.ClassroomAlpha)
	if err != nil {
		return err
	}
	score.Classroom = []stattest.Result{ks.Result, chiSquare.Result, autocorrelation.Result, runs.Result}
	return nil
}
