# Tests and limits for two proportions. `t` has the columns x1, n1, x0 and n0, and a row for each stratum.
root <- function(f, range) uniroot(f, range, tol = 1e-13)$root
weights <- function(t) prop.table(t$n1 * t$n0 / (t$n1 + t$n0))
estimate <- function(t, ratio) {
  p <- c(sum(weights(t) * t$x1 / t$n1), sum(weights(t) * t$x0 / t$n0))
  if (ratio) p[1] / p[2] else p[1] - p[2]
}

# The test rate is shift + slope * the reference rate.
score <- function(t, null, ratio, unbiased) {
  shift <- if (ratio) 0 else null; slope <- if (ratio) null else 1
  range <- c(max(0, -shift), min(1, (1 - shift) / slope)) + c(1e-14, -1e-14)
  p0 <- mapply(function(x1, n1, x0, n0) {
    rise <- function(p) { q <- shift + slope * p; slope * (x1 - n1 * q) / (q * (1 - q)) + (x0 - n0 * p) / (p * (1 - p)) }
    if (rise(range[1]) < 0) range[1] else if (rise(range[2]) > 0) range[2] else root(rise, range)
  }, t$x1, t$n1, t$x0, t$n0)
  p1 <- shift + slope * p0; w <- weights(t); N <- t$n1 + t$n0
  variance <- (p1 * (1 - p1) / t$n1 + slope^2 * p0 * (1 - p0) / t$n0) * (if (unbiased) N / (N - 1) else 1)
  sum(w * (t$x1 / t$n1 - shift - slope * t$x0 / t$n0)) / sqrt(sum(w^2 * variance))
}

# Side 1 is the lower limit and side 2 the upper (Yan and Su, 2010; Newcombe, 1998, for one stratum).
newcombe <- function(t, z, side) {
  w <- weights(t)
  spread <- function(x, n, side) {
    v <- x * (n - x) / n^3
    level <- 2 * pnorm(if (length(w) > 1) z * sqrt(sum(w^2 * v)) / sum(w * sqrt(v)) else z) - 1
    wilson <- sum(w * mapply(function(x, n) suppressWarnings(prop.test(x, n, conf.level = level, correct = FALSE))$conf.int[side], x, n))
    wilson * (1 - wilson) * sum(w^2 / n)
  }
  estimate(t, FALSE) + c(-z, z)[side] * sqrt(spread(t$x1, t$n1, side) + spread(t$x0, t$n0, 3 - side))
}

standard_error <- function(t, ratio) with(t, {
  N <- n1 + n0
  if (nrow(t) == 1) sqrt(if (ratio) 1 / x1 - 1 / n1 + 1 / x0 - 1 / n0 else x1 * (n1 - x1) / n1^3 + x0 * (n0 - x0) / n0^3)
  else if (ratio) sqrt(sum((n1 * n0 * (x1 + x0) - x1 * x0 * N) / N^2) / (sum(x1 * n0 / N) * sum(x0 * n1 / N)))
  else sqrt(estimate(t, FALSE) * sum((n1^2 * x0 - n0^2 * x1 + n1 * n0 * (n0 - n1) / 2) / N^2) +
              sum((x1 * (n0 - x0) + x0 * (n1 - x1)) / (2 * N))) / sum(n1 * n0 / N)
})

deviate <- function(t, null, ratio, approach) {
  centre <- estimate(t, ratio)
  if (approach == "Newcombe") return(sign(centre - null) * root(function(z) newcombe(t, z, 1 + (null > centre)) - null, c(1e-9, 7)))
  if (approach %in% c("Wald", "Mantel-Haenszel")) return((if (ratio) log(centre / null) else centre - null) / standard_error(t, ratio))
  score(t, null, ratio, approach == "Miettinen-Nurminen")
}
limits <- function(t, ratio, approach, z) sapply(1:2, function(side) {
  if (approach == "Newcombe") return(newcombe(t, z, side))
  far <- if (ratio) c(0.01, 100) else c(-0.999, 0.999)
  root(function(null) deviate(t, null, ratio, approach) - c(z, -z)[side], c(estimate(t, ratio) + 1e-9, far[side]))
})

# The most likely reference rate, by bisection, where the test rate is shift + slope * that.
score_parts <- function(x1, n1, x0, n0, shift, slope) {
  low <- rep(max(0, -shift), length(x1)); high <- rep(min(1, (1 - shift) / slope), length(x1))
  for (i in 1:45) {
    p <- (low + high) / 2; q <- shift + slope * p
    up <- slope * (x1 - n1 * q) / (q * (1 - q)) + (x0 - n0 * p) / (p * (1 - p)) > 0
    up[is.na(up)] <- FALSE
    low[up] <- p[up]; high[!up] <- p[!up]
  }
  list(distance = x1 / n1 - shift - slope * x0 / n0, variance = q * (1 - q) / n1 + slope^2 * p * (1 - p) / n0)
}
chance_above <- function(t, null, ratio, shares = 0:3000 / 3000) with(t, {
  shift <- if (ratio) 0 else null; slope <- if (ratio) null else 1
  every <- expand.grid(a = 0:n1, b = 0:n0)
  z <- matrix(with(score_parts(every$a, n1, every$b, n0, shift, slope), distance / sqrt(variance)), n1 + 1)
  p <- max(0, -shift) * (1 - shares) + min(1, (1 - shift) / slope) * shares
  first <- outer(pmin(pmax(shift + slope * p, 0), 1), 0:n1, function(p, k) dbinom(k, n1, p))
  max(rowSums(first %*% (z >= z[x1 + 1, x0 + 1] - 1e-7) * outer(p, 0:n0, function(p, k) dbinom(k, n0, p))))
})
swap <- function(t) with(t, data.frame(x1 = x0, n1 = n0, x0 = x1, n0 = n1))
lowest <- function(t, ratio, closely = NULL) {
  if (ratio && t$x1 == 0) return(0)
  nulls <- if (ratio) exp(seq(-6, 3, by = 0.02)) else seq(-0.99, 0.99, by = 0.01)
  if (!is.null(closely)) nulls <- sort(c(nulls, closely))
  first <- Position(function(null) chance_above(t, null, ratio) > 0.025, nulls)
  root(function(null) chance_above(t, null, ratio) - 0.025, nulls[first - 1:0])
}
largest <- function(t, nulls, ratio) max(sapply(nulls, chance_above, t = t, ratio = ratio))
