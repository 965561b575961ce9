package rnglab

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"simlab/rnglab/battery"
	"simlab/rnglab/prng"
)

// The statistics and verdicts of SmallCrush below are TestU01 1.2.3's.

func TestSmallCrushOnRANDU(t *testing.T) {
	t.Parallel()
	s := Must(SmallCrush(Must(prng.NewLCG(prng.RANDU(1)))))
	checkSays(t, s, "207,100,000 numbers", "BirthdaySpacings 4998847 27.1051 < 1e-300 fails", "Collision 0 2909.25 > 1 − 1e-15 fails",
		"MaxOft AD 2.95754 1 0.97124 passes", "fails 14 of 15", "linear relations among the bits")
	if strings.Contains(s.String(), "most weight on its tails") {
		t.Error("the test that passed is explained as a failure")
	}
}

func TestSmallCrushVerdicts(t *testing.T) {
	for name, c := range map[string]struct {
		r    battery.Result
		says []string
	}{
		"pass":      {battery.Result{Statistic: 3, PValue: 0.4}, []string{"0.4 passes", "passes all 15"}},
		"narrow":    {battery.Result{Statistic: 3, PValue: 0.9996, Failed: true}, []string{"1 − 0.0004 fails", "fails 1 of 15", "narrowly", "3% of runs"}},
		"abandoned": {battery.Result{Statistic: math.NaN(), Failed: true}, []string{"the test gave up", "Do not use it"}},
	} {
		t.Run(name, func(t *testing.T) {
			r := battery.Report{Results: []battery.Result{c.r}}
			for range 14 {
				r.Results = append(r.Results, battery.Result{Name: "Other", PValue: 0.5})
			}
			if c.r.Failed {
				r.Failures = 1
			}
			s := ExplainSmallCrush(r)
			checkSays(t, s, c.says...)
			if text := string(Must(json.Marshal(s))); !strings.HasPrefix(text, `{"results":[{`) {
				t.Errorf("the JSON is %s", text)
			}
		})
	}
}

func TestCompareGenerators(t *testing.T) {
	t.Parallel()
	minstd := Must(prng.NewLCG(prng.Minstd(12345)))
	s := Must(CompareGenerators(Candidate{"minstd", minstd}, Candidate{"Go's PCG", rand.New(rand.NewPCG(1, 2))}))
	checkSays(t, s, "Go's PCG", "0.3375")
	first, own := s.Scores[0], s.Scores[1]
	// The merit is Fishman and Moore's, for t=2. A birthday count of 4987216 shows that the battery began at the seed.
	if math.Abs(first.Merit-0.3375) > 5e-5 || first.SmallCrush.Failures != 3 || first.SmallCrush.Results[0].Statistic != 4987216 {
		t.Errorf("minstd scored %+v", first)
	}
	// SciPy's kstest and chisquare, on the first 10,000 numbers.
	if math.Abs(first.Classroom[0].Statistic-0.0066862838217924825) > 1e-12 || math.Abs(first.Classroom[1].Statistic-83.92) > 1e-9 {
		t.Errorf("minstd's classroom tests gave %+v", first.Classroom)
	}
	if own.Merit != 0 || len(own.Classroom) != 4 || len(own.SmallCrush.Results) != 15 {
		t.Errorf("a generator of one's own scored %+v", own)
	}
}

func TestCompareGeneratorsRefuses(t *testing.T) {
	for want, candidates := range map[string][]Candidate{
		"give from 1 to 20":         nil,
		`generator 1, "x": the gen`: {{Name: "x"}},
		"has 2 numbers left":        {{"table", Must(prng.NewDigitTable("12345 67890", 5))}},
		"1.5":                       {{"wide", prng.Func(func() float64 { return 1.5 })}},
	} {
		if _, err := CompareGenerators(candidates...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// A user's generator may read another candidate, so it starts only when those before it have ended.
func TestCompareGeneratorsKeepsTheOrderThatMatters(t *testing.T) {
	t.Parallel()
	a, b, start := prng.NewMT19937(1), prng.NewMT19937(1), prng.NewMT19937(1)
	calls, ended := 0, false
	own := prng.Func(func() float64 {
		if calls++; calls <= 10_000 {
			return float64(calls*37%101) / 101
		}
		ended = prng.SameState(a, b) && !prng.SameState(a, start)
		return 1.5
	})
	_, err := CompareGenerators(Candidate{"a", a}, Candidate{"b", b}, Candidate{"own", own})
	if !ended || err == nil || !strings.HasPrefix(err.Error(), `generator 3, "own"`) {
		t.Errorf("the others had ended: %t; the error is %v", ended, err)
	}
}
