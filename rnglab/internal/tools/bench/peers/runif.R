# Times R's runif on MRG32k3a with all six seeds 12345.
# Arguments: the vector's length and the number of calls.
# Prints the seconds taken and the last number.
arguments <- as.integer(commandArgs(trailingOnly = TRUE))
RNGkind("L'Ecuyer-CMRG")
.Random.seed[2:7] <- 12345L
taken <- system.time(for (call in seq_len(arguments[2])) u <- runif(arguments[1]))
cat(sprintf("%.9f %.17g\n", taken[["elapsed"]], u[length(u)]))
