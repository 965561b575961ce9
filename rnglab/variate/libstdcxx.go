package variate

import (
	"math"

	"simlab/rnglab/prng"
)

// Libstdcxx returns the uniform numbers behind this program, as compiled with
// GCC 12's C++ library:
//
//	std::default_random_engine generator(seed);
//	std::exponential_distribution<double> distribution(rate);
//	distribution(generator);
//
// The engine is minstd, and two of its integers make each number:
// U = ((X₁-1) + (X₂-1)r)/r², with r = 2^31 - 2. Pass the result to [Inverse]
// with an [Exponential]'s Quantile to get the program's variates. About one in
// 1500 differs in its last bit or two, where glibc's logarithm is not correctly
// rounded. The C++ standard fixes neither engine nor method, so other
// libraries print other numbers.
func Libstdcxx(seed uint32) prng.Generator {
	engine, err := prng.NewLCG(prng.Minstd(max(uint64(seed)%minstdModulus, 1))) // C++ replaces a seed of 0 by 1
	if err != nil {
		panic(err) // minstd's parameters are valid
	}
	return canonical{engine}
}

const minstdModulus = 1<<31 - 1

// canonical is C++'s generate_canonical on minstd.
type canonical struct{ engine *prng.LCG }

func (g canonical) Float64() float64 {
	const r = minstdModulus - 1
	first := float64(g.engine.Next() - 1)
	second := float64(float64(g.engine.Next()-1) * r) // the conversion forbids fusing
	u := min((first+second)/(r*r), math.Nextafter(1, 0))
	// C++ rounds 1 - U before it takes the logarithm, and Quantile does not:
	// drop the bits that the rounding would lose.
	return 1 - (1 - u)
}
