package rnglab

import (
	"slices"
	"testing"

	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/recorder"

	"simlab/rnglab/chart"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// T7: Fishman and Moore's merits, and PARI's figures for Dey's three measures.
func TestSpectralOfFishmanMoore(t *testing.T) {
	s := Must(Spectral(prng.FishmanMoore(1)))
	for i, merit := range []float64{.8574, .8985, .8692, .8337, .8274} {
		checkNear(t, "merit", s.Dimension(i+2).Merit, merit, 5e-5)
	}
	// 1/√1693189 and √2886290082910/m.
	checkSays(t, s, "3 1917 0.0007685 0.0007911 0.8985", "lowest merit is 0.5916, at t = 7", "meets that strict standard")
}

// The relations are worked by hand, and the other figures are PARI's.
func TestSpectralSolutions(t *testing.T) {
	for name, c := range map[string]struct {
		spec string
		says []string
	}{
		"T6": {"randu", []string{"9Xᵢ - 6Xᵢ₊₁ + Xᵢ₊₂ ≡ 0 (mod 2147483648)", "9² + 6² + 1² = 118", "9 + 6 + 1 - 1 = 15",
			"m/4 = 536,870,912", "serious defect"}},
		"lehmer":    {"lehmer", []string{"23Xᵢ - Xᵢ₊₁ ≡ 0", "visits only some"}},
		"shifted":   {"lcg a=5 c=3 m=1024", []string{"5Xᵢ - Xᵢ₊₁ ≡ 1021 (mod 1024)"}},
		"even seed": {"lcg a=13 m=64 seed=4", []string{"m/4 = 16", "The seed 4 gives a lattice with fewer points"}},
		"order one": {"mrg m=2^31 a1=65539", []string{"9 + 6 + 1 - 1 = 15", "m/4"}},
		"wide":      {"lcg a=6364136223846793005 c=1 m=2^64", []string{"= 53256", "= 507", "does not meet"}},
		"fibonacci": {"fibonacci m=1000", []string{"Xᵢ + Xᵢ₊₁ - Xᵢ₊₂ ≡ 0 (mod 1000)", "Up to t = 2, every combination"}},
		"lecuyer88": {"lecuyer88", []string{"1968402271571654650", "0.3915, at t = 4"}},
		"mrg32k3a":  {"mrg32k3a", []string{"0.6856, at t = 5", "blur"}},
		"msvc":      {"msvc", []string{"214013", "Below t = 3"}},
	} {
		t.Run(name, func(t *testing.T) { checkSays(t, Must(SpectralOf(Must(prng.Parse(c.spec)))), c.says...) })
	}
}

func chartWords(c *chart.Chart) (words []string) {
	var canvas recorder.Canvas
	c.Draw(draw.NewCanvas(&canvas, c.Width, c.Height))
	for _, action := range canvas.Actions {
		if text, ok := action.(*recorder.FillString); ok {
			words = append(words, text.String)
		}
	}
	return words
}

// T6: the picture counts the planes from the points themselves.
func TestPlanesAreCounted(t *testing.T) {
	for spec, want := range map[string]string{
		"randu":            "3000 triples on 15 planes",
		"fibonacci m=2^31": "3000 triples on 2 planes",
		"minstd":           "3000 triples, on planes too close to count",
		"lecuyer88":        "3000 triples",
	} {
		if words := chartWords(Must(Planes("", Must(prng.Parse(spec))))); !slices.Contains(words, want) {
			t.Errorf("%s: the picture says %q, want %q", spec, words, want)
		}
	}
	words := chartWords(Must(Must(Spectral(prng.RANDU(1))).Charts())[1])
	for _, want := range []string{"1", "10", "11", "14", "15", "MT19937, from the same angle"} {
		if !slices.Contains(words, want) {
			t.Errorf("RANDU's picture lacks %q", want)
		}
	}
}

// The rankings are PARI's.
func TestSearchSolution(t *testing.T) {
	checkSays(t, Must(SearchMultipliers(prng.LCGParams{M: 1021}, theory.SearchOptions{})),
		"all the multipliers", "256 in all", "a = 65, whose lowest merit is 0.6907", "the same merit")
	checkSays(t, Must(SearchMultipliers(prng.LCGParams{C: 1, Bits: 64}, theory.SearchOptions{Tries: 20})), "Only a sample")
}

func TestSpectralRefusals(t *testing.T) {
	checkRefuses(t, errorOf(Spectral(prng.LCGParams{A: 3})), "modulus m is 0")
	checkRefuses(t, errorOf(Planes("", prng.NewMT19937(1))), "works on bits")
	checkRefuses(t, errorOf(Lattice("", prng.LCGParams{A: 4, C: 2, M: 8})), "constant")
	checkRefuses(t, errorOf(SearchMultipliers(prng.LCGParams{C: 2, M: 8}, theory.SearchOptions{})), "share the factor 2")
}
