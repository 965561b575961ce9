/* Times an installed TestU01's SmallCrush on its own MT19937, seed 5489.
 * The last line printed is the seconds taken and the first p-value. */
#include <stdio.h>
#include <time.h>
#include <TestU01.h>

int main(void) {
    struct timespec from, to;
    unif01_Gen *g = ugfsr_CreateMT19937_02(5489, NULL, -1);
    swrite_Basic = 0;
    clock_gettime(CLOCK_MONOTONIC, &from);
    bbattery_SmallCrush(g);
    clock_gettime(CLOCK_MONOTONIC, &to);
    printf("%.9f %.17g\n", to.tv_sec - from.tv_sec + (to.tv_nsec - from.tv_nsec) / 1e9, bbattery_pVal[0]);
    return 0;
}
