# Times spatstat on one stand that Benchmarks wrote, and prints the median seconds.
# Arguments: the stand's CSV, its plot, the function, rmax, and the number of simulations.
suppressMessages(library(spatstat))
args <- commandArgs(trailingOnly = TRUE)
xy <- read.csv(args[1])
shape <- as.numeric(strsplit(args[2], ",")[[1]])
plot <- if (length(shape) == 2) owin(c(0, shape[1]), c(0, shape[2])) else
  if (length(shape) == 3) disc(shape[3], shape[1:2]) else
  owin(poly = list(x = shape[c(TRUE, FALSE)], y = shape[c(FALSE, TRUE)]))
# spatstat's circle is a polygon inside the true one, and may lose a stem on the rim.
stems <- suppressWarnings(as.ppp(ppp(xy$x, xy$y, window = plot)))
r <- seq(0, as.numeric(args[4]), length.out = 101)
simulations <- as.integer(args[5])

# A boundary of thousands of corners would take many minutes, so there four curves are timed and scaled up.
short <- length(shape) > 1000
times <- if (short) (simulations + 1) / 4 else 1
if (short) simulations <- 3

work <- function() {
  if (args[3] == "g") pcf(stems, r = r, correction = "translate")
  else if (simulations == 0) Kest(stems, r = r, correction = "isotropic")
  else envelope(stems, Kest, r = r, correction = "isotropic", nsim = simulations, fix.n = TRUE, verbose = FALSE)
}
set.seed(1)
seconds <- system.time(work())[["elapsed"]]
if (seconds < 5) seconds <- median(c(seconds, replicate(2, system.time(work())[["elapsed"]])))
cat(times * seconds)
