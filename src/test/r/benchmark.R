# Times spatstat for the benchmarks, and prints the seconds.
# Arguments: what is timed (first, call or batch), the stand's CSV or a folder of them, the plot, the function,
# rmax, and the number of simulations.
elapsed <- function() proc.time()[["elapsed"]]
before_loading <- elapsed()
suppressMessages(library(spatstat))
args <- commandArgs(trailingOnly = TRUE)
shape <- as.numeric(strsplit(args[3], ",")[[1]])
plot <- if (length(shape) == 2) owin(c(0, shape[1]), c(0, shape[2])) else
  if (length(shape) == 3) disc(shape[3], shape[1:2]) else
  owin(poly = list(x = shape[c(TRUE, FALSE)], y = shape[c(FALSE, TRUE)]))
r <- seq(0, as.numeric(args[5]), length.out = 101)
simulations <- as.integer(args[6])

# A boundary of thousands of corners would take many minutes, so there four curves are timed and scaled up.
short <- length(shape) > 1000
times <- if (short) (simulations + 1) / 4 else 1
if (short) simulations <- 3

read_stand <- function(file) {
  xy <- read.csv(file)
  # spatstat's circle is a polygon inside the true one, and may lose a stem on the rim.
  suppressWarnings(as.ppp(ppp(xy$x, xy$y, window = plot)))
}

analyse <- function(stems) {
  if (args[4] == "g") pcf(stems, r = r, correction = "translate")
  else if (simulations == 0) Kest(stems, r = r, correction = "isotropic")
  else envelope(stems, if (args[4] == "L") Lest else Kest, r = r, correction = "isotropic", nsim = simulations,
                fix.n = TRUE, verbose = FALSE)
}

set.seed(1)
if (args[1] == "first") {
  invisible(analyse(read_stand(args[2])))
  cat(elapsed() - before_loading)
} else if (args[1] == "batch") {
  for (file in list.files(args[2], full.names = TRUE)) analyse(read_stand(file))
  cat(elapsed())
} else {
  stems <- read_stand(args[2])
  once <- function() system.time(analyse(stems))[["elapsed"]]
  seconds <- once()
  if (seconds < 5) seconds <- median(c(seconds, once(), once()))
  cat(times * seconds)
}
