package prng

import (
	"encoding/binary"
	"math/bits"
)

// A Language gives, from a seed, the very numbers that a program in Python,
// NumPy, R or Java prints. Its integer X has 53 bits, and R = X/2^53; in the
// language R it has 32 bits.
//
// Period: 2^19937 - 1 where the Mersenne Twister is inside, 2^128 for NumPy's
// default generator, and 2^47 for Java's, which takes two steps for a number.
//
// Weaknesses: those of [MT19937], and for Java those of an [LCG].
type Language struct {
	name    string
	twister *MT19937 // nil in the two that follow
	pcg     pcg64    // NumPy's default
	java    uint64
}

// NewPython returns the numbers of random.random() after random.seed(seed), in Python 3.
func NewPython(seed int64) *Language {
	size := uint64(seed)
	if seed < 0 {
		size = -size
	}
	return &Language{name: "python", twister: twisterFromKey(wordsOf(size))}
}

// NewNumPy returns the numbers of numpy.random.default_rng(seed).random().
func NewNumPy(seed uint64) *Language { return &Language{name: "numpy", pcg: newPCG64(wordsOf(seed))} }

// NewNumPyLegacy returns the numbers of numpy.random.rand() after numpy.random.seed(seed).
func NewNumPyLegacy(seed uint32) *Language {
	return &Language{name: "numpy-legacy", twister: NewMT19937(seed)}
}

// NewR returns the numbers of runif() after set.seed(seed), with R's default generator.
func NewR(seed int32) *Language {
	const dropped = 51 // steps of the LCG that fills the state
	var words [mtWords]uint32
	for i, x := -dropped, uint32(seed); i < mtWords; i++ {
		x = 69069*x + 1
		words[max(i, 0)] = x
	}
	return &Language{name: "r", twister: twisterOf(words)}
}

const javaMultiplier, javaMask = 0x5deece66d, 1<<48 - 1

// NewJava returns the numbers of new java.util.Random(seed).nextDouble().
func NewJava(seed int64) *Language {
	return &Language{name: "java", java: (uint64(seed) ^ javaMultiplier) & javaMask}
}

// Name returns the name by which [Parse] knows the generator, such as "python".
func (g *Language) Name() string { return g.name }

// Next returns the next integer X.
func (g *Language) Next() uint64 {
	switch g.name {
	case "r":
		return g.twister.Next()
	case "numpy":
		return g.pcg.next() >> 11
	case "java":
		first := (g.java*javaMultiplier + 11) & javaMask
		g.java = (first*javaMultiplier + 11) & javaMask
		return first>>22<<27 | g.java>>21
	}
	return g.twister.Next()>>5<<26 | g.twister.Next()>>6
}

// Float64 returns the next number, as the language prints it.
func (g *Language) Float64() float64 { return g.unit(g.Next()) }

// Uint64 returns 64 bits made of two steps, as the package comment describes.
func (g *Language) Uint64() uint64 { return g.output().word(g) }

func (g *Language) output() output {
	if g.name == "r" {
		return g.twister.output()
	}
	return output{high: 1<<53 - 1}
}

func (g *Language) unit(x uint64) float64 {
	switch {
	case g.name != "r":
		return float64(x) * 0x1p-53
	case x == 0:
		return 0.5 * 2.328306437080797e-10 // runif never gives 0
	}
	return g.twister.unit(x)
}

func (g *Language) remarks() []string { return nil }

func (g *Language) clone() builtin {
	c := *g
	if c.twister != nil {
		c.twister = new(*c.twister)
	}
	return &c
}

func (g *Language) same(other Generator) bool {
	h, ok := other.(*Language)
	return ok && g.name == h.name && g.pcg == h.pcg && g.java == h.java && (g.twister == nil || g.twister.same(h.twister))
}

// wordsOf cuts a seed into as few 32-bit words as hold it, the lowest first.
func wordsOf(seed uint64) []uint32 {
	return []uint32{uint32(seed), uint32(seed >> 32)}[:max(1, (bits.Len64(seed)+31)/32)]
}

func twisterOf(words [mtWords]uint32) *MT19937 {
	g := &MT19937{used: mtWords}
	for i, word := range words {
		binary.LittleEndian.PutUint32(g.words[4*i:], word)
	}
	return g
}

// twisterFromKey is Matsumoto and Nishimura's initialisation by an array, of
// 2002, for a key that is shorter than the state.
func twisterFromKey(key []uint32) *MT19937 {
	var words [mtWords]uint32
	start := NewMT19937(19650218)
	for i := range words {
		words[i] = uint32(start.word(i))
	}
	i := 1
	stir := func(multiplier, added uint32) {
		words[i] = words[i] ^ (words[i-1]^words[i-1]>>30)*multiplier + added
		if i++; i == mtWords {
			words[0], i = words[mtWords-1], 1
		}
	}
	for k := range mtWords {
		stir(1664525, key[k%len(key)]+uint32(k%len(key)))
	}
	for range mtWords - 1 {
		stir(1566083941, -uint32(i))
	}
	words[0] = 1 << 31
	return twisterOf(words)
}
