package main

import (
	"context"
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"time"

	"simlab/rnglab/battery"
	"simlab/rnglab/prng"
	"simlab/rnglab/stattest"
	"simlab/rnglab/variate"
)

const (
	sliceLength = 50_000
	fills       = 2000 // 10^8 numbers in all
	ksValues    = 10_000_000
	variates    = 10_000_000
)

// A contest is one piece of work, and the peers that do it too.
type contest struct {
	work  string
	ours  func(context.Context) (measurement, error)
	peers []peer
}

func contests() []contest {
	fillArgs := []string{strconv.Itoa(sliceLength), strconv.Itoa(fills)}
	cxx := func(name, line string) peer {
		return peer{name: name, driver: "fill.cc", compile: []string{"c++ " + line}, args: fillArgs}
	}
	return []contest{
		{"SmallCrush on MT19937", smallCrush, []peer{{name: "TestU01", driver: "smallcrush.c", compile: []string{
			"cc -O2 -ltestu01 -lprobdist -lmylib -lm",
			"cc -O2 -ltestu01 -ltestu01probdist -ltestu01mylib -lm", // as Linux distributions name them
		}}}},
		{"10^8 numbers of minstd", fill("minstd seed=1"), []peer{cxx("libstdc++, -O3", "-O3 -DMINSTD")}},
		{"10^8 numbers of MT19937", fill("mt19937 seed=5489"), []peer{
			cxx("GSL", "-O3 -DGSL -lgsl -lgslcblas"),
			cxx("libstdc++, -O3 -march=native", "-O3 -march=native"),
		}},
		{"10^8 numbers of MRG32k3a", fill("mrg32k3a seed=12345"), []peer{{name: "R runif", driver: "runif.R", interpreter: "Rscript", args: fillArgs}}},
		{"KS on 10^7 values", ks, []peer{{name: "SciPy kstest", driver: "kstest.py", interpreter: "python3", args: []string{strconv.Itoa(ksValues)}}}},
		variateContest("normal", "normal mean=0 sd=1", variate.ByZiggurat, "rnorm", "standard_normal"),
		variateContest("exponential", "exponential rate=1", variate.ByZiggurat, "rexp", "standard_exponential"),
		variateContest("Poisson(4)", "poisson mean=4", variate.ByInverse, "rpois", "poisson", "4"),
		variateContest("Poisson(100)", "poisson mean=100", variate.ByInverse, "rpois", "poisson", "100"),
	}
}

// variateContest times a new slice of variates, from each side's usual generator.
// The sides make different variates, so the check is their standard deviation, to one decimal.
func variateContest(name, spec string, method variate.Method, inR, inNumPy string, parameters ...string) contest {
	args := func(function string) []string {
		return append([]string{function, strconv.Itoa(variates)}, parameters...)
	}
	ours := func(context.Context) (measurement, error) {
		d, err := variate.Parse(spec)
		if err != nil {
			return measurement{}, err
		}
		start := time.Now()
		sample, err := variate.Sample(prng.NewMT19937(5489), d, variates, method)
		taken, squares := time.Since(start), 0.0
		for _, x := range sample {
			squares += (x - d.Mean()) * (x - d.Mean())
		}
		return measurement{taken, math.Round(10*math.Sqrt(squares/variates)) / 10}, err
	}
	return contest{"10^7 " + name + " variates", ours, []peer{
		{name: "R " + inR, driver: "variates.R", interpreter: "Rscript", args: args(inR)},
		{name: "NumPy " + inNumPy, driver: "variates.py", interpreter: "python3", args: args(inNumPy)},
	}}
}

func smallCrush(ctx context.Context) (measurement, error) {
	start := time.Now()
	report, err := battery.SmallCrush(ctx, prng.NewMT19937(5489), nil)
	if err != nil {
		return measurement{}, err
	}
	return measurement{time.Since(start), report.Results[0].PValue}, nil
}

func fill(spec string) func(context.Context) (measurement, error) {
	return func(context.Context) (measurement, error) {
		g, err := prng.Parse(spec)
		if err != nil {
			return measurement{}, err
		}
		slice, start := make([]float64, sliceLength), time.Now()
		for range fills {
			prng.Fill(g, slice)
		}
		return measurement{time.Since(start), slice[len(slice)-1]}, nil
	}
}

func ks(context.Context) (measurement, error) {
	sample := prng.Sample(prng.NewMT19937(5489), ksValues)
	start := time.Now()
	result, err := stattest.KS(sample, 0.05)
	if err != nil {
		return measurement{}, err
	}
	return measurement{time.Since(start), result.Statistic}, nil
}

// benchNumbers reports a row for each peer of each contest.
func benchNumbers(ctx context.Context, rounds int, report func(row)) error {
	dir, err := os.MkdirTemp("", "rnglab-bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	for _, c := range contests() {
		for _, p := range c.peers {
			r, err := c.against(ctx, p, dir, rounds)
			if err != nil {
				return fmt.Errorf("%s: %w", c.work, err)
			}
			report(r)
		}
	}
	return nil
}

// against takes turns with the peer. One that cannot run is noted in the row, and ours is timed alone.
func (c contest) against(ctx context.Context, p peer, dir string, rounds int) (row, error) {
	r := row{work: c.work, peer: p.name}
	command, absent := p.prepare(ctx, dir)
	var ours, theirs []time.Duration
	for range rounds {
		mine, err := c.ours(ctx)
		if err != nil {
			return r, err
		}
		ours = append(ours, mine.taken)
		if absent != nil {
			continue
		}
		var other measurement
		if other, absent = measurePeer(ctx, command); absent == nil && math.Abs(other.check-mine.check) > 1e-9 {
			return r, fmt.Errorf("%s gives %v where rnglab gives %v", p.name, other.check, mine.check)
		}
		theirs = append(theirs, other.taken)
	}
	if r.ours = median(ours); absent == nil {
		r.theirs = median(theirs)
	} else {
		r.absent = absent.Error()
	}
	return r, ctx.Err()
}

func median(times []time.Duration) time.Duration {
	return slices.Sorted(slices.Values(times))[len(times)/2]
}
