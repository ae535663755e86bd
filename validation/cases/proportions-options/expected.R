# Simulates subjects.csv, and computes expected.yaml. Rates under a null value are found numerically, Wilson
# limits come from prop.test, and the CMH test from mantelhaen.test.
source("../../write_expected.R")
source("../../proportions.R")
set.seed(3)

n <- 150
d <- data.frame(ID = 1:n, ARM = sample(c("T", "R"), n, TRUE), STRATUM = sample(1:3, n, TRUE, 3:1))
d$EVENT <- ifelse(runif(n) < c(0.45, 0.6, 0.7)[d$STRATUM], "Y", "N")
d$EVENT[sample(n, 13)] <- NA
write.csv(d, "subjects.csv", row.names = FALSE, quote = FALSE, na = "")

extremes <- data.frame(x1 = c(0, 10, 0, 85), n1 = c(10, 10, 12, 100), x0 = c(0, 20, 5, 88), n0 = c(20, 20, 9, 100))
write.csv(with(extremes, data.frame(TABLE = 1:4, ARM = rep(c("T", "R"), each = 8), EVENT = rep(c("Y", "N"), each = 4),
                                    COUNT = c(x1, n1 - x1, x0, n0 - x0))), "extremes.csv", row.names = FALSE, quote = FALSE)

tally <- function(missing, stratified) {
  event <- ifelse(is.na(d$EVENT), missing, d$EVENT == "Y"); kept <- !is.na(event)
  cell <- list(if (stratified) d$STRATUM[kept] else rep(1, sum(kept)), d$ARM[kept])
  x <- tapply(event[kept], cell, sum); size <- tapply(event[kept], cell, length)
  data.frame(x1 = x[, "T"], n1 = size[, "T"], x0 = x[, "R"], n0 = size[, "R"])
}
seven <- function(x) sprintf("%.7f", x)

# The first approach is the primary one. `nulls` is named by the suffix of its rows.
record <- function(at, t, ratio, approaches, level, nulls, tails, alpha) {
  z <- qnorm((1 + level) / 2)
  interval <- function(table, row, t, approach, ...) {
    ends <- limits(t, ratio, approach, z)
    expect(at, table, row, estimate = seven(estimate(t, ratio)), ci_lower = seven(ends[1]), ci_upper = seven(ends[2]), ...)
  }
  for (approach in approaches) {
    deviates <- sapply(nulls, deviate, t = t, ratio = ratio, approach = approach); p <- tails(deviates)
    for (k in seq_along(nulls)) expect(at, "Tests", paste0(approach, names(nulls)[k]), z = seven(deviates[k]), p_value = seven(p[k]))
    if (approach != approaches[1]) interval("Intervals", approach, t, approach)
    else interval("primary", NULL, t, approach, n = as.integer(sum(t$n1, t$n0)), p_value = seven(max(p)),
                  decision = if (max(p) < alpha) "shown" else "not_shown")
  }
  if (nrow(t) == 1) return(invisible())
  for (j in 1:nrow(t)) interval("Strata", paste0("STRATUM=", j), t[j, ], approaches[1], weight = seven(weights(t)[j]))
  cmh <- mantelhaen.test(with(t, array(rbind(x1, x0, n1 - x1, n0 - x0), c(2, 2, nrow(t)))), correct = FALSE)
  expect(at, "Checks", "Cochran-Mantel-Haenszel", chi_square = seven(cmh$statistic), p_value = seven(cmh$p.value))
}

start_case("Every measure, approach and treatment of missing responses, on simulated data", "uniroot, prop.test and mantelhaen.test")
MN <- "Miettinen-Nurminen"; above <- function(z) pnorm(-z)
record(c(analysis = "missing-excluded"), tally(NA, FALSE), FALSE, c("Wald", MN, "Farrington-Manning", "Newcombe"), 0.95, 0, above, 0.025)
record(c(analysis = "missing-no-event"), tally(FALSE, FALSE), FALSE, "Wald", 0.95, 0, pnorm, 0.025)
record(c(analysis = "missing-failure"), tally(FALSE, TRUE), FALSE, c("Newcombe", MN, "Mantel-Haenszel"), 0.9,
       c(", lower bound" = -0.2, ", upper bound" = 0.25), function(z) pnorm(c(-1, 1) * z), 0.05)
record(c(analysis = "harmful-event"), tally(TRUE, TRUE), TRUE, c(MN, "Mantel-Haenszel"), 0.95, 1.5, pnorm, 0.025)
record(c(analysis = "missing-event"), tally(TRUE, FALSE), TRUE, c("Wald", MN), 0.95, 1, function(z) 2 * pnorm(-abs(z)), 0.05)
for (k in 1:4) record(c(analysis = "extremes", by = paste0("TABLE=", k)), extremes[k, ], FALSE, c(MN, "Farrington-Manning", "Newcombe"), 0.95, -0.1, above, 0.025)

# An invented trial of three arms, for the one-sided tests.
events <- c(T = 31, U = 17, R = 20); sizes <- c(T = 45, U = 38, R = 50)
write.csv(data.frame(ARM = names(events), EVENT = rep(c("Y", "N"), each = 3), COUNT = c(events, sizes - events)),
          "arms.csv", row.names = FALSE, quote = FALSE)
against_reference <- function(arm) data.frame(x1 = events[[arm]], n1 = sizes[[arm]], x0 = events[["R"]], n0 = sizes[["R"]])
for (arm in c("T", "U")) {
  t <- against_reference(arm)
  expect(c(analysis = "upper", comparison = paste(arm, "vs R")), "primary", NULL,
         ci_lower = seven(limits(t, FALSE, MN, qnorm(0.95))[1]), p_value = seven(above(deviate(t, 0.05, FALSE, MN))))
}
t <- against_reference("T")
expect(c(analysis = "lower"), "primary", NULL, ci_lower = seven(0), ci_upper = seven(limits(t, TRUE, MN, qnorm(0.95))[2]),
       p_value = seven(pnorm(deviate(t, 1, TRUE, MN))))
