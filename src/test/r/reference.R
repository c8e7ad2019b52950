# Writes the stands and spatstat's curves that ReferenceCurvesTest compares with.
# Run from the project's folder, with Debian's r-cran-spatstat: Rscript src/test/r/reference.R
suppressMessages(library(spatstat))
set.seed(20)
out <- "src/test/resources/reference"
rmax <- 9.37
steps <- 12
r <- rmax * (0:steps) / steps
# F is held against a fine grid of test points, and pictures of densities are made on one too.
spatstat.options(npixel = 1024)

ring <- function(x, y) list(x = x, y = y)
plots <- list(
  rectangle = owin(c(10, 70), c(-20, 20)),
  circle = disc(27, c(5, 5), npoly = 4096),
  polygon = owin(poly = list(ring(c(0, 62, 70, 41, 33, 2), c(0, 4, 38, 30, 55, 44)), ring(c(15, 20, 27), c(12, 24, 14))))
)

for (name in names(plots)) {
  plot <- plots[[name]]
  # Clusters on a trend from west to east.
  all <- rThomas(0.02, 2.5, 7, win = plot)
  all <- all[runif(all$n) < 0.4 + 0.6 * (all$x - plot$xrange[1]) / diff(plot$xrange)]
  stems <- ppp(round(all$x, 4), round(all$y, 4), window = plot)
  type <- factor(sample(c("fir", "oak"), stems$n, replace = TRUE, prob = c(2, 1)))
  write.csv(data.frame(x = stems$x, y = stems$y, type = type), file.path(out, paste0(name, "_stems.csv")),
            row.names = FALSE, quote = FALSE)

  typed <- stems %mark% type
  counts <- table(type)
  cross <- function(from, to) Kcross(typed, from, to, r = r, correction = "isotropic")$iso
  density <- density(stems, sigma = 8, at = "points", leaveoneout = TRUE)
  # spatstat bins the distances to the edge by the steps of r, so G and F get fine ones.
  fine <- rmax * (0:(10000 * steps)) / (10000 * steps)
  coarse <- 10000 * (0:steps) + 1
  curves <- data.frame(
    r = r,
    K_isotropic = Kest(stems, r = r, correction = "isotropic")$iso,
    K_border = Kest(stems, r = r, correction = "border")$border,
    K_none = Kest(stems, r = r, correction = "none")$un,
    K12_isotropic = as.vector((counts["oak"] * cross("fir", "oak") + counts["fir"] * cross("oak", "fir")) / stems$n),
    Kinhom_isotropic = Kinhom(stems, lambda = density, r = r, correction = "isotropic")$iso,
    Kinhom_border = Kinhom(stems, lambda = density, r = r, correction = "border")$border,
    # The kernel's half-width is 0.7. spatstat smooths a binned sum, so it gets fine steps, and divides by r as we do.
    ginhom_translation = pcfinhom(stems, lambda = density, r = rmax * (0:(400 * steps)) / (400 * steps),
                                  bw = 0.7 / sqrt(5), correction = "translate")$trans[400 * (0:steps) + 1],
    G_border = Gest(stems, r = fine, correction = "rs")$rs[coarse],
    G_none = Gest(stems, r = r, correction = "none")$raw,
    F_border = Fest(stems, r = fine, correction = "rs")$rs[coarse]
  )
  write.csv(signif(curves[-1, ], 10), file.path(out, paste0(name, "_curves.csv")), row.names = FALSE, quote = FALSE)
}
