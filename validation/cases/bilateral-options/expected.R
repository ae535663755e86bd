# Simulates eyes.csv, and computes expected.yaml by Fisher scoring on the full information matrix,
# with the cell probabilities differentiated numerically.
source("../../write_expected.R")
set.seed(11)

# A trial is an array [cell, arm, stratum]. Its cells are 0, 1, 2 of two organs, then 0, 1 of one.
cells <- function(p, rho) c((1 - p) * (1 - p + rho * p), 2 * p * (1 - p) * (1 - rho), p^2 + rho * p * (1 - p), 1 - p, p)
trial <- function(...) { m <- rbind(matrix(c(...), 3), 0, 0); array(m, c(5, 2, ncol(m) / 2)) }
otitis <- trial(11, 2, 2, 8, 2, 8, 3, 1, 5, 6, 6, 10, 1, 0, 6, 0, 1, 3)
negative <- trial(9, 19, 2, 3, 17, 8)

n <- 120
people <- data.frame(ID = 1:n, ARM = c("T", "R"), STRATUM = rep(1:2, c(50, 70)))
responding <- sapply(people$STRATUM, function(j) sample(0:2, 1, prob = cells(c(0.4, 0.65)[j], 0.4)[1:3]))
eyes <- rbind(cbind(people, EYE = "L", CLEAR = ifelse(responding > 0, "Y", "N")),
              cbind(people, EYE = "R", CLEAR = ifelse(responding > 1, "Y", "N")))
eyes$CLEAR[sample(2 * n, 12)] <- NA
eyes <- eyes[-sample(2 * n, 14), ]
write.csv(eyes[order(eyes$ID), ], "eyes.csv", row.names = FALSE, quote = FALSE, na = "")
seen <- aggregate(cbind(yes = CLEAR == "Y", organs = 1 + 0 * ID) ~ ID + ARM + STRATUM, eyes, sum)
mixed <- unclass(with(seen, table(factor(yes + 3 * (organs == 1), 0:4), factor(ARM, c("T", "R")), STRATUM)))

as_rows <- function(name, m) {
  rows <- data.frame(TRIAL = name, STRATUM = c(slice.index(m, 3)), ARM = c("T", "R")[slice.index(m, 2)],
                     ORGANS = c(2, 2, 2, 1, 1), RESPONDING = c(0:2, 0:1), COUNT = c(m))
  rows[rows$COUNT > 0, ]
}
write.csv(rbind(as_rows("otitis", otitis), as_rows("mixed", mixed), as_rows("negative", negative)),
          "counts.csv", row.names = FALSE, quote = FALSE)

# theta is the difference, then each stratum's reference rate and correlation.
model <- function(theta) c(apply(matrix(theta[-1], 2), 2, function(s) c(cells(s[1] + theta[1], s[2]), cells(s[1], s[2]))))
sizes <- function(m) c(apply(m, 2:3, function(x) rep(c(sum(x[1:3]), sum(x[4:5])), 3:2)))
fit <- function(m, null = NA) {
  d <- if (is.na(null)) 0 else null
  theta <- c(d, rep(c((1 - d) / 2, 0.3), dim(m)[3]))
  free <- seq_along(theta) > !is.na(null)
  repeat {
    p <- model(theta)
    slopes <- sapply(seq_along(theta), function(k) Im(model(theta + 1e-20i * (seq_along(theta) == k))) * 1e20)
    score <- drop(c(m) %*% (slopes / p))
    information <- crossprod(slopes, slopes * sizes(m) / p)
    step <- solve(information[free, free], score[free]) / 2
    if (max(abs(step)) < 1e-13) break
    while (any(model(replace(theta, free, theta[free] + step)) <= 0)) step <- step / 2
    theta[free] <- theta[free] + step
  }
  list(d = theta[1], theta = theta, height = sum(m * log(p)), expected = sizes(m) * p,
       variance = solve(information)[1, 1], score = score[1])
}
deviate <- function(m, null, approach) {
  best <- fit(m); held <- fit(m, null)
  switch(approach, Score = held$score * sqrt(held$variance), Wald = (best$d - null) / sqrt(best$variance),
         "Likelihood ratio" = sign(best$d - null) * sqrt(max(2 * (best$height - held$height), 0)))
}
limits <- function(m, approach, z) sapply(c(1, -1), function(side)
  uniroot(function(null) deviate(m, null, approach) - side * z, fit(m)$d - c(0, 0.45 * side), tol = 1e-14)$root)
eight <- function(x) sprintf("%.8f", x)

# `nulls` is named by the suffix of its rows, and `tails` turns a deviate into each one's p-value.
record <- function(at, m, primary, level, nulls, tails, alpha) {
  z <- qnorm((1 + level) / 2); best <- fit(m); J <- dim(m)[3]
  strata <- lapply(1:J, function(j) m[, , j, drop = FALSE]); alone <- lapply(strata, fit)
  part <- function(name) sapply(alone, `[[`, name)
  interval <- function(table, row, d, ends) expect(at, table, row, estimate = eight(d), ci_lower = eight(ends[1]), ci_upper = eight(ends[2]))
  estimates <- function(table, row, theta) expect(at, table, row, difference = eight(theta[1]), reference_rate = eight(theta[2]), correlation = eight(theta[3]))
  chi_square <- function(row, x, df) expect(at, "Checks", row, chi_square = eight(x), df = as.integer(df), p_value = eight(pchisq(x, df, lower.tail = FALSE)))

  for (approach in c("Score", "Likelihood ratio", "Wald")) {
    deviates <- sapply(nulls, deviate, m = m, approach = approach)
    p <- tails(deviates); ends <- limits(m, approach, z)
    for (k in seq_along(nulls)) expect(at, "Tests", paste0(approach, names(nulls)[k]), z = eight(deviates[k]), chi_square = eight(deviates[k]^2), p_value = eight(p[k]))
    interval("Intervals", c(Score = "SC", "Likelihood ratio" = "PL", Wald = "W")[[approach]], best$d, ends)
    if (approach == primary) expect(at, "primary", NULL, n = as.integer(sum(m)), estimate = eight(best$d), ci_lower = eight(ends[1]), ci_upper = eight(ends[2]),
                                    p_value = eight(max(p)), decision = if (max(p) < alpha) "shown" else "not_shown")
  }
  for (j in 1:J) {
    row <- if (J > 1) paste0("STRATUM=", j) else "All subjects"
    estimates("GlobalMLE", row, alone[[j]]$theta)
    for (k in seq_along(nulls)) estimates("ConstrainedMLE", paste0(row, names(nulls)[k]), fit(m, nulls[k])$theta[c(1, 2 * j + 0:1)])
    if (J > 1) estimates("CommonMLE", row, best$theta[c(1, 2 * j + 0:1)])
    if (J > 1) interval("Strata", row, alone[[j]]$d, limits(strata[[j]], primary, z))
  }
  expected <- c(part("expected")); df <- J * (1 + 2 * any(m[4:5, , ] > 0))
  chi_square("Deviance", 2 * sum((m * log(m / expected))[m > 0]), df)
  chi_square("Pearson", sum(((m - expected)^2 / expected)[expected > 0]), df)
  if (J == 1) return(invisible())

  chi_square("Homogeneity", 2 * (sum(part("height")) - best$height), J - 1)
  # Each stratum's variance at the common fit: its own share of the information about the difference.
  at_common <- sapply(1:J, function(j) {
    theta <- best$theta[c(1, 2 * j + 0:1)]
    slopes <- sapply(1:3, function(k) Im(model(theta + 1e-20i * (1:3 == k))) * 1e20)
    solve(crossprod(slopes, slopes * sizes(strata[[j]]) / model(theta)))[1, 1]
  })
  for (k in 1:2) {
    w <- prop.table(if (k == 1) rep(1, J) else apply(m, 3, sum)); centre <- sum(w * part("d"))
    interval("Intervals", paste0("GW", k), centre, centre + c(-z, z) * sqrt(sum(w^2 * part("variance"))))
    interval("Intervals", paste0("AW", k), best$d, best$d + c(-z, z) * sqrt(sum(w^2 * at_common)))
  }
  pooled <- array(apply(m, 1:2, sum), c(5, 2, 1))
  interval("Intervals", "MSC", fit(pooled)$d, limits(pooled, "Score", z))
}

start_case("Every approach, hypothesis and layout of bilateral data", "Fisher scoring and uniroot")
record(c(analysis = "organ-rows"), mixed, "Likelihood ratio", 0.9, c(", lower bound" = -0.2, ", upper bound" = 0.25), function(z) pnorm(c(-1, 1) * z), 0.05)
for (name in c("otitis", "mixed")) record(c(analysis = "counts", by = paste0("TRIAL=", name)), get(name), "Score", 0.95, -0.2, function(z) pnorm(-z), 0.025)
record(c(analysis = "negative-correlation"), negative, "Wald", 0.95, 0, pnorm, 0.025)
with(subset(seen, ARM == "T"), expect(c(analysis = "organ-rows"), "Counts", "T", organs = as.integer(sum(organs)), rate = sum(yes) / sum(organs)))

# Two invented trials of three arms, for a one-sided test.
three <- data.frame(TRIAL = rep(1:2, each = 9), ARM = rep(c("T", "U", "R"), each = 3), RESPONDING = 0:2,
                    COUNT = c(9, 8, 14, 15, 6, 7, 12, 9, 10, 5, 7, 16, 11, 4, 13, 8, 10, 9))
write.csv(three, "arms.csv", row.names = FALSE, quote = FALSE)
against_reference <- function(k, arm) with(three, trial(COUNT[TRIAL == k & ARM == arm], COUNT[TRIAL == k & ARM == "R"]))
for (k in 1:2) for (arm in c("T", "U")) {
  m <- against_reference(k, arm)
  expect(c(analysis = "lower", by = paste0("TRIAL=", k), comparison = paste(arm, "vs R")), "primary", NULL,
         ci_upper = eight(limits(m, "Score", qnorm(0.9))[2]), p_value = eight(pnorm(deviate(m, 0.1, "Score"))))
}
