package prng_test

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"testing"

	"simlab/rnglab/prng"
)

func TestWaysToWriteAGenerator(t *testing.T) {
	want := integers(made(prng.NewLCG(prng.FishmanMoore(1_000_000))), 3)
	for _, spec := range []string{
		"fishman-moore seed=10^6", "LCG A=950,706,376 M=2^31-1 seed=1e6", "lcg m=0x7fffffff seed=1000000 c=0 a=950706376",
		"lcg a=950,706,376,m=(2^31)-1,seed=10^6", "lcg(a = 950706376, m = 2 ^ 31 - 1; seed = 1e6)", prng.FishmanMoore(1_000_000).String(),
	} {
		if got := integers(parse(t, spec), 3); !slices.Equal(got, want) {
			t.Errorf("%s gives %v, want %v", spec, got, want)
		}
	}
}

func TestParseNamesTheMistake(t *testing.T) {
	for spec, part := range map[string]string{
		"rando": `"randu"`, "minstd sead=1": `"seed"`, "lcg a=5": "m", "lcg a=5 m=1": "1", "lcg a=5 m=2^64+1": "2^64",
		"lcg a=five m=8": "five", "lcg a=1 a=2 m=8": "twice", "inversive a=1 m=10": "prime", "mt19937 seed=2^32": "seed",
		"python": "seed is missing", "r seed=2^31": "2147483647", "midproduct s1=12345 s2=1": "more than the 4 digits", "lcg a= m=8": "a",
		"tausworthe r=5 q=3 bits=4": "r < q", "tausworthe r=3 q=7 bits=4 seed=101": "q = 7", "tausworthe r=3 q=5 bits=4 seed=00000": "zeros",
	} {
		if _, err := prng.Parse(spec); err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("%s: the error %v lacks %q", spec, err, part)
		}
	}
}

func TestEveryCatalogExampleGivesNumbers(t *testing.T) {
	for _, d := range prng.Catalog() {
		if r := parse(t, cmp.Or(d.Example, d.Name)).Float64(); r < 0 || r >= 1 {
			t.Errorf("%s gives %v", d.Name, r)
		}
	}
}

// Each bit of a word should be a fair coin, even where a step has only 15.
func TestUint64HasSixtyFourHonestBits(t *testing.T) {
	const words = 10_000
	for _, spec := range []string{"minstd", "randu", "msvc", "glibc", "lecuyer88", "mrg32k3a", "mt19937", "knuth-b", "lcg a=6364136223846793005 c=1 m=2^64"} {
		g := parse(t, spec)
		var ones [64]float64
		for range words {
			word := g.Uint64()
			for bit := range ones {
				ones[bit] += float64(word >> bit & 1)
			}
		}
		for bit, count := range ones {
			if math.Abs(count-words/2) > 5*math.Sqrt(words/4) {
				t.Errorf("%s: bit %d is set in %v of %d words", spec, bit, count, words)
			}
		}
	}
}
