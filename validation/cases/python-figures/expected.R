# Simulates a skewed sample and a flat one, and computes what their Q-Q plots and densities draw.
source("../../write_expected.R")
set.seed(5)
skewed <- round(rlnorm(14), 2); flat <- round(runif(12, 3, 9), 1); tied <- c(1, rep(4, 8), 6)
count <- rep(1:2, 7); grid <- c(0.4, 1.5, 4, 5.5)
start_case("The points of Q-Q plots and densities, on simulated data", "qnorm and dnorm",
           sapply(list(skewed = skewed, flat = flat, tied = tied, count = count, grid = grid),
                  function(x) sprintf("np.array(%s)", python(x))))
all <- sort(rep(skewed, count)); n <- length(all)
blom <- qnorm(ppoints(n, 3 / 8))
gives("figures.normal_scores(skewed, count, 21)", sprintf("%.6f", c(blom, all)))
# Thinned to five points, they are the values at five evenly spaced scores.
ranks <- ceiling(round(n * pnorm(seq(blom[1], blom[n], length.out = 5)), 9))
gives("figures.normal_scores(skewed, count, 5)", sprintf("%.6f", c(blom[ranks], all[ranks])))
# Silverman's rule, with SAS's quartiles. Ours bins the values, so two decimals are compared.
smoothed <- function(x) {
  spread <- min(sd(x), IQR(x, type = 2) / 1.34)
  sprintf("%.2f", sapply(grid, function(at) mean(dnorm(at, x, 0.9 * ifelse(spread > 0, spread, sd(x)) / length(x)^0.2))))
}
gives(sprintf("figures.kernel_density(grid, skewed, count, %.10f)", sd(all)), smoothed(all))
for (name in c("flat", "tied"))
  gives(sprintf("figures.kernel_density(grid, %s, 1 + 0 * %1$s, %.10f)", name, sd(get(name))), smoothed(get(name)))
gives("figures.normal_density(grid, 2, 1.5)", dnorm(grid, 2, 1.5))
