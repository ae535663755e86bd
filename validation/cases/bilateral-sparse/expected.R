# Writes data.csv, and computes expected.yaml by direct search of the likelihood, bounds included.
source("../../write_expected.R")
source("../../bilateral.R")

trials <- list(
  empty_cells = list(stratum(c(6, 4, 0), c(3, 5, 2)), stratum(c(0, 4, 7, 1, 2), c(2, 3, 4, 3, 0))),
  never_both = list(stratum(c(7, 5, 0, 2, 1), c(9, 2, 0))),
  discordant = list(stratum(c(1, 9, 1), c(0, 8, 2))),
  reference_none = list(stratum(c(2, 8, 1, 2, 1), c(10, 0, 0))),
  reference_all = list(stratum(c(0, 7, 3), c(0, 0, 7, 0, 2))),
  test_none = list(stratum(c(9, 0, 0), c(3, 7, 0))),
  test_all = list(stratum(c(0, 0, 8), c(1, 7, 3, 1, 2))),
  concordant = list(stratum(c(4, 0, 5, 1, 1), c(3, 0, 0)), stratum(c(0, 0, 3), c(7, 0, 9))),
  single_organs = list(stratum(c(0, 0, 0, 0, 9), c(0, 0, 0, 3, 14))),
  hidden_effect = list(stratum(c(4, 4, 12), c(12, 4, 4)), stratum(c(2, 0, 0), c(2, 0, 0))),
  hidden_harm = list(stratum(c(12, 3, 3), c(3, 5, 11)), stratum(c(0, 0, 3), c(0, 0, 2))),
  two_peaks = list(stratum(c(0, 6, 0), c(5, 0, 0)), stratum(c(9, 3, 4), c(2, 2, 9))),
  nearly_all = list(stratum(c(0, 1, 5), c(6, 0, 0))),
  nearly_none = list(stratum(c(4, 0, 0), c(0, 1, 4))),
  all_against_none = list(stratum(c(0, 0, 5), c(4, 0, 0))),
  none_against_all = list(stratum(c(3, 0, 0), c(0, 0, 6))))
rows <- do.call(rbind, lapply(names(trials), function(name) do.call(rbind, lapply(seq_along(trials[[name]]), function(j)
  data.frame(TRIAL = name, STRATUM = j, ARM = rep(c("T", "R"), each = 5), ORGANS = c(2, 2, 2, 1, 1),
             RESPONDING = c(0:2, 0:1), COUNT = c(trials[[name]][[j]]))))))
write.csv(rows[rows$COUNT > 0, ], "data.csv", row.names = FALSE, quote = FALSE)

four <- function(x) if (is.na(x)) NA else sprintf("%.4f", round(x, 4) + 0)
lattice <- -49:49 / 50; z <- qnorm(0.975); edge <- 1 - 2e-5

start_case("Sparse bilateral tables, whose fits lie on a bound", "a direct search of the likelihood")
for (name in names(trials)) {
  trial <- trials[[name]]; at <- c(by = paste0("TRIAL=", name)); scan <- profile(trial, lattice)
  near <- lattice[which.max(scan$height)] + c(-0.02, 0.02)
  rivals <- c(near, optimize(total, near, trial = trial, maximum = TRUE, tol = 1e-8)$maximum)
  heights <- sapply(rivals, total, trial = trial); estimate <- rivals[which.max(heights)]

  plain <- list(Score = function(point) abs(point$score), "Likelihood ratio" = function(point) sqrt(2 * pmax(max(heights) - point$height, 0)))
  # The manual's rule: the largest value on the lattice between the estimate and the null value holds.
  held <- function(null, test) max(plain[[test]](profile(trial, null)), plain[[test]](scan)[(lattice - null) * (estimate - lattice) > 0])
  limit <- function(side, test) {
    beyond <- c(lattice[side * (lattice - estimate) > 0 & plain[[test]](scan) > z], side * edge)
    outer <- side * min(side * beyond)
    if (side * estimate == 1) side else uniroot(function(null) held(null, test) - z, sort(c(outer, outer - side * 0.02)), tol = 1e-7)$root
  }
  for (test in names(plain)) {
    expect(at, "Tests", test, z = four(sign(estimate) * held(0, test)))
    expect(at, "Intervals", if (test == "Score") "SC" else "PL", estimate = four(estimate), ci_lower = four(limit(-1, test)), ci_upper = four(limit(1, test)))
  }
  if (name == "empty_cells") expect(at, "primary", NULL, ci_lower = four(uniroot(function(null) held(null, "Score") - qnorm(0.95), c(-0.9, estimate), tol = 1e-7)$root),
                                    ci_upper = Inf, p_value = four(pnorm(-sign(estimate) * held(0, "Score"))))
  common <- lapply(trial, fit, estimate)
  v <- unlist(Map(function(m, f) variance(m, f$p, estimate, f$r), trial, common))
  ends <- if (any(v > 0)) pmin(pmax(estimate + c(-z, z) / sqrt(sum(1 / v[v > 0])), -1), 1) else c(NA, NA)
  expect(at, "Intervals", "W", ci_lower = four(ends[1]), ci_upper = four(ends[2]))
  for (j in seq_along(trial)) for (table in c("CommonMLE", "ConstrainedMLE")) {
    d <- estimate * (table == "CommonMLE"); f <- fit(trial[[j]], d); rates <- f$p + c(d, 0)
    determined <- any(colSums(trial[[j]][1:3, ]) * rates * (1 - rates) > 1e-7)
    expect(at, table, paste0("STRATUM=", j), reference_rate = four(f$p), correlation = four(if (determined) f$r else NA))
  }
}
