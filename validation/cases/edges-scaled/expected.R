# Simulates every value of every subject, judges each study, and writes expected.yaml.
source("../../write_expected.R")
set.seed(1)
studies <- 400000

simulate <- function(sizes, test_cv, reference_cv) {
  sequences <- rep(c("TRR", "RTR", "RRT"), sizes)
  d <- expand.grid(period = 1:3, id = seq_along(sequences))
  d <- transform(d, sequence = sequences[id], test = substr(sequences[id], period, period) == "T")
  d$y <- matrix(rnorm(nrow(d) * studies, 0, sqrt(log(1 + ifelse(d$test, test_cv, reference_cv)^2))), nrow(d))
  d
}
# The second coefficient, or the intercept, of every study at once.
line <- function(X, y, term = 2) {
  fit <- lm.fit(X, y); variance <- colSums(fit$residuals^2) / fit$df.residual
  list(estimate = fit$coefficients[term, ], se = sqrt(variance * MASS::ginv(crossprod(X))[term, term]), df = fit$df.residual, variance = variance)
}
within <- function(logs, upper) abs(log(round(exp(logs), 4))) <= log(upper) + 1e-12
interval_within <- function(x, upper) { reach <- qt(0.95, x$df) * x$se; within(x$estimate - reach, upper) & within(x$estimate + reach, upper) }
power <- function(id, passes) cat(file = "expected.yaml", append = TRUE, sprintf(
  '  - {analysis: %s, values: {power: {printed: "%.5f", mc_se: %.5f}}}\n', id, mean(passes), sd(passes) * sqrt(1 / studies + 1e-5)))

start_case("The power of scaled rules in very small studies", "from simulated subjects")
d <- simulate(c(2, 1, 1), 0.05, 0.2)
whole <- line(model.matrix(~ test + factor(id) + factor(period), d), d$y)
sd_r <- sqrt(line(model.matrix(~ factor(id) + factor(period), d[!d$test, ]), d$y[!d$test, ])$variance)
upper <- ifelse(sd_r^2 > log(1.09), exp(0.76 * pmin(sd_r, sqrt(log(1.25)))), 1.25)
power("ema", interval_within(whole, upper) & within(whole$estimate, 1.25))
expect(c(analysis = "ema"), "Simulation", "Power", replicates = 100000L)

d <- simulate(c(3, 2, 2), 0.2, 0.6)
X <- model.matrix(~ sequence, d[d$test, ], list(sequence = "contr.sum"))
first <- d$y[!d$test, ][c(TRUE, FALSE), ]; second <- d$y[!d$test, ][c(FALSE, TRUE), ]
x <- line(X, d$y[d$test, ] - (first + second) / 2, 1); r <- line(X, (first - second) / sqrt(2))
square <- x$estimate^2 - x$se^2; allowed <- (log(1.25) / 0.25)^2 * r$variance
bound <- square - allowed + sqrt(((abs(x$estimate) + qt(0.95, x$df) * x$se)^2 - square)^2 + (allowed * (1 - r$df / qchisq(0.95, r$df)))^2)
power("fda", ifelse(r$variance >= 0.294^2, bound <= 0, interval_within(x, 1.25)) & within(x$estimate, 1.25))

expect(c(analysis = "narrow"), "Simulation", "Type I error", effect = (1 / 0.9)^(sqrt(log(1.01)) / 0.1))
