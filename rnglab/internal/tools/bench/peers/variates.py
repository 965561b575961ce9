"""Times a method of NumPy's default generator.

Arguments: the method's name, how many variates, and its parameters.
Prints the seconds taken and the standard deviation, to one decimal.
"""
import sys
import time

import numpy

draw = getattr(numpy.random.default_rng(5489), sys.argv[1])
start = time.perf_counter()
sample = draw(*map(float, sys.argv[3:]), size=int(sys.argv[2]))
print(time.perf_counter() - start, f"{sample.std():.1f}")
