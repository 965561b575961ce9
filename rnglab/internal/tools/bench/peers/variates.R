# Times one of R's variate functions on its default generator.
# Arguments: the function's name, how many variates, and its parameters.
# Prints the seconds taken and the standard deviation, to one decimal.
arguments <- commandArgs(trailingOnly = TRUE)
set.seed(5489)
taken <- system.time(x <- do.call(arguments[1], as.list(as.numeric(arguments[-1]))))
cat(sprintf("%.9f %.1f\n", taken[["elapsed"]], sd(x)))
