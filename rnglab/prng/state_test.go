package prng_test

// endlessSpecs has a sound generator of every kind but the digit table.
var endlessSpecs = []string{
	"lcg a=3141592653589793221 c=1 m=2^64-59", "lehmer", "randu", "minstd", "minstd48271", "fishman-moore", "excel",
	"glibc", "msvc", "knuth-b", "mt19937", "mrg32k3a", "lecuyer88",
	"combined a1=157 m1=32363 a2=146 m2=31727 a3=142 m3=31657",
	"mrg m=2^31-1 a1=107374182 a5=104480 seed=12345",
	"fibonacci m=2^31-1 s1=123456789 s2=987654321",
	"lagged-fibonacci", "lagged-fibonacci op=xor m=2^64", "lagged-fibonacci p=55 q=24 op=subtract m=10^9",
	"quadratic a=2 b=1103515243 c=12345 m=2^48", "inversive a=7 c=3 m=2^31-1",
	"midproduct s1=123456789012345678 s2=987654321987654321 digits=18", "constant-multiplier a=314159265358979323 seed=271828182845904523 digits=18",
	"tausworthe r=3 q=31 bits=32 seed=123456789", "tausworthe r=1 q=63 bits=64 seed=3^39",
	"python seed=1", "numpy seed=1", "numpy-legacy seed=1", "r seed=1", "java seed=1",
	"midsquare seed=123456789012345678 digits=18",
	"shuffle source=randu by=(minstd seed=7) size=32", "mix first=minstd second=knuth-b op=xor",
}
