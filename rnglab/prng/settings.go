package prng

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"simlab/rnglab/internal/base/integer"
	"simlab/rnglab/internal/base/modular"
	"simlab/rnglab/internal/base/suggest"
)

// required, in place of a default value, says that a key must be given.
const required = ""

// settings are the key=value words of a spec. Its methods read one key each.
// They keep the first error and return a harmless value, so that a generator's
// builder can read all its keys in one expression.
type settings struct {
	given map[string]string
	known []string // the keys that the builder has asked about
	err   error
}

func (s *settings) fail(format string, args ...any) {
	if s.err == nil {
		s.err = fmt.Errorf(format, args...)
	}
}

func (s *settings) has(key string) bool {
	s.known = append(s.known, key)
	_, ok := s.given[key]
	return ok
}

func (s *settings) text(key, fallback string) string {
	if s.has(key) {
		return s.given[key]
	}
	if fallback == required {
		s.fail("the key %s is missing: add %[1]s=VALUE", key)
	}
	return fallback
}

func (s *settings) integer(key, fallback string) *big.Int {
	n, err := integer.Parse(s.text(key, fallback))
	if err != nil {
		s.fail("%s: %w", key, err)
		return new(big.Int)
	}
	return n
}

func (s *settings) upTo(limit uint64, key, fallback string) uint64 {
	n := s.integer(key, fallback)
	if !n.IsUint64() || n.Uint64() > limit {
		s.fail("%s is %v, but it must be from 0 to %d", key, n, limit)
		return 0
	}
	return n.Uint64()
}

func (s *settings) uint64(key, fallback string) uint64 { return s.upTo(math.MaxUint64, key, fallback) }
func (s *settings) int(key, fallback string) int       { return int(s.upTo(math.MaxInt32, key, fallback)) }

func (s *settings) seed32(fallback string) uint32 {
	return uint32(s.upTo(math.MaxUint32, "seed", fallback))
}

// signedSeed returns the key seed, which must be from -limit to limit.
func (s *settings) signedSeed(limit int64) int64 {
	n := s.integer("seed", required)
	if n.CmpAbs(big.NewInt(limit)) > 0 {
		s.fail("seed is %v, but it must be from -%d to %[2]d", n, limit)
	}
	return n.Int64()
}

// modulus returns the M and Bits fields of a set of parameters.
func (s *settings) modulus(key, fallback string) (m uint64, bits int) {
	switch n := s.integer(key, fallback); {
	case n.Cmp(modular.Big(0)) == 0:
		return 0, 64
	case n.IsUint64() && n.Uint64() >= 2:
		return n.Uint64(), 0
	default:
		s.fail("the modulus %s is %v, but it must be from 2 to 2^64", key, n)
		return 2, 0
	}
}

// highest returns the highest j among the given keys prefix1, prefix2, ...
func (s *settings) highest(prefix string) int {
	highest := 0
	for key := range s.given {
		number, ok := strings.CutPrefix(key, prefix)
		if j, err := strconv.Atoi(number); ok && err == nil && j <= maxOrder {
			highest = max(highest, j)
		}
	}
	return highest
}

// seeds returns s1 to sn. The key seed, or else the fallback, stands for any
// that are not given.
func (s *settings) seeds(n int, fallback string) []uint64 {
	if s.has("seed") {
		fallback = strconv.FormatUint(s.uint64("seed", required), 10)
	}
	seeds := make([]uint64, n)
	for i := range seeds {
		seeds[i] = s.uint64(numbered("s", i), fallback)
	}
	return seeds
}

// numbered returns the key of item i, counted from 0: a1 for the first a.
func numbered(prefix string, i int) string { return prefix + strconv.Itoa(i+1) }

func (s *settings) op() Op {
	name := strings.ToLower(s.text("op", "add"))
	i := max(slices.Index(opNames, name), slices.Index([]string{Add: "+", Subtract: "-"}, name))
	if i < 0 {
		s.fail("there is no operation %.60q; %s", name, suggest.Hint(name, opNames))
	}
	return Op(i)
}

// group reads one word, or several in parentheses.
func (s *settings) group(key string) string {
	text := s.text(key, required)
	if strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")") {
		return text[1 : len(text)-1]
	}
	return text
}

func (s *settings) generator(key string) Generator {
	g, err := Parse(s.group(key))
	if err != nil {
		s.fail("%s: %w", key, err)
	}
	return g
}
