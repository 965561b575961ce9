"""Times SciPy's kstest on the first numbers of MT19937, seed 5489.

Argument: how many. Prints the seconds taken and the statistic.
"""
import sys
import time

import numpy
import scipy.stats

words = numpy.random.RandomState(5489).randint(0, 2**32, int(sys.argv[1]), dtype=numpy.uint32)
sample = words / 2**32
scipy.stats.kstest(sample[:100], "uniform")  # finishes the lazy imports
start = time.perf_counter()
result = scipy.stats.kstest(sample, "uniform")
print(time.perf_counter() - start, float(result.statistic))
