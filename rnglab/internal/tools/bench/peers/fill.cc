// Times filling a slice with uniforms from an installed library, chosen by a macro.
// Arguments: the slice's length and the number of fills.
// Prints the seconds taken and the last number.
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <random>
#include <vector>
#ifdef GSL
#include <gsl/gsl_rng.h>
#endif

int main(int, char **argv) {
    std::vector<double> slice(std::atoi(argv[1]));
#if defined GSL
    gsl_rng *g = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(g, 5489);
    auto next = [&] { return gsl_rng_uniform(g); };
#elif defined MINSTD
    std::minstd_rand0 g(1);
    auto next = [&] { return g() / 2147483647.0; };
#else
    std::mt19937 g(5489);
    auto next = [&] { return g() / 4294967296.0; };
#endif
    auto from = std::chrono::steady_clock::now();
    for (int fills = std::atoi(argv[2]); fills > 0; fills--) {
        for (double &u : slice) u = next();
        asm volatile("" : : "r"(slice.data()) : "memory");  // each fill must really happen
    }
    std::chrono::duration<double> taken = std::chrono::steady_clock::now() - from;
    std::printf("%.9f %.17g\n", taken.count(), slice.back());
}
