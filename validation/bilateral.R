# Donner's model, fitted by a direct search of the likelihood, bounds included.

# A stratum is the test arm's cells, then the reference's: 0, 1, 2 of two organs, and 0, 1 of one.
stratum <- function(test, reference) cbind(c(test, 0, 0)[1:5], c(reference, 0, 0)[1:5])
cells <- function(p, r) cbind((1 - p) * (1 - p + r * p), 2 * p * (1 - p) * (1 - r), p^2 + r * p * (1 - p), 1 - p, p)
height <- function(m, p, d, r) drop(log(pmax(cbind(cells(p + d, r), cells(p, r))[, m > 0, drop = FALSE], 1e-300)) %*% m[m > 0])

# Given the rates, the likelihood is concave in the correlation. A rate of 0 or 1 puts no bound on it.
correlation <- function(m, p, d) {
  bound <- function(p) ifelse(p < 1e-14 | p > 1 - 1e-14, -1, 1 - 1 / pmax(p, 1 - p))
  slope <- function(m, p, r) m[1] * p / (1 - p + r * p + 1e-200) - m[2] / (1 - r + 1e-200) + m[3] * (1 - p) / (p + r * (1 - p) + 1e-200)
  r <- (1 + pmax(bound(p), bound(p + d))) / 2
  step <- 1 - r
  for (i in 1:40) {
    step <- step / 2
    r <- r + step * sign(slope(m[, 1], p + d, r) + slope(m[, 2], p, r))
  }
  r
}
# The best of a grid that closes in on its highest point, at each of the differences `d`.
fit <- function(m, d) {
  least <- low <- pmax(0, -d); most <- high <- pmin(1, 1 - d)
  for (points in c(40, rep(10, 14))) {
    p <- c(low + outer(high - low, 0:points / points)); r <- correlation(m, p, d); h <- height(m, p, d, r)
    best <- seq_along(d) + length(d) * (max.col(matrix(h, length(d)), "first") - 1)
    step <- (high - low) / points
    low <- pmax(p[best] - step, least); high <- pmin(p[best] + step, most)
  }
  list(p = p[best], r = r[best], height = h[best])
}
# From the expected information, in which an impossible outcome has a very small probability.
variance <- function(m, p, d, r) {
  model <- function(x) c(cells(x[2] + x[1], x[3]), cells(x[2], x[3]))
  slopes <- sapply(1:3, function(k) Im(model(c(d, p, r) + 1e-20i * (1:3 == k))) * 1e20)
  sizes <- c(apply(m, 2, function(x) rep(c(sum(x[1:3]), sum(x[4:5])), 3:2)))
  v <- solve(crossprod(slopes, slopes * sizes / pmax(model(c(d, p, r)), 1e-9)) + diag(1e-7, 3), tol = 0)[1, 1]
  if (v < 1e-7) 0 else v
}
profile <- function(trial, d) {
  fits <- lapply(trial, fit, c(d, d - 1e-5, d + 1e-5)); own <- seq_along(d)
  h <- matrix(Reduce(`+`, lapply(fits, `[[`, "height")), ncol = 3)
  v <- matrix(unlist(Map(function(m, f) mapply(variance, list(m), f$p[own], d, f$r[own]), trial, fits)), length(d))
  list(height = h[, 1], slope = (h[, 3] - h[, 2]) / 2e-5, score = (h[, 3] - h[, 2]) / 2e-5 / sqrt(rowSums(1 / v)), variances = v)
}
total <- function(trial, d) sum(sapply(trial, function(m) fit(m, d)$height))
