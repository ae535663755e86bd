# Writes the invented data, and computes expected.yaml by enumeration, or by wilcox.test where that is too long.
source("../../write_expected.R")
options(warn = -1)
start_case("The Hodges-Lehmann shift on tiny, tied and just too large samples", "enumeration, qwilcox, qsignrank and wilcox.test")
save <- function(d, name) write.csv(aggregate(list(COUNT = rep(1, nrow(d))), d, sum), name, row.names = FALSE, quote = FALSE)
nulls <- c(Above = 0, Below = 0.3)
tidy <- function(x) signif(zapsmall(x, 12), 9)
# `values` are the pairwise ones, and `depths` the places of the limits from each end.
limits <- function(at, row, values, depths) {
  values <- sort(values); ends <- ifelse(depths > 0, values[pmax(c(depths[1], length(values) + 1 - depths[2]), 1)], NA)
  expect(at, "Intervals", row, estimate = median(values), ci_lower = ends[1], ci_upper = ends[2])
}
# `sums` is the sum of ranks under every assignment. Without it, `p` is that of the normal approximation.
test <- function(at, side, seen, mean, variance, sums, p) {
  if (!is.null(sums)) p <- mean(if (side == "Above") sums >= seen else sums <= seen)
  expect(at, "Tests", side, rank_sum = seen, expected = mean, sd = sqrt(variance), p_value = p)
}
approximate <- function(side, ...) wilcox.test(..., alternative = c(Above = "greater", Below = "less")[[side]], exact = FALSE)$p.value

arms <- list(
  one_each = list(2, 1), one_against_two = list(1, c(0.5, 4)), just_enough = list(c(4, 9, 16), c(1, 2.5, 7)),
  rounded = list(c(0, 0.4, 0.4, 1.3, 0.7, 2.2), c(0.1, 0.1, 1, 0.4, -0.3, 0)),
  minute = list(c(3, 8, 21, 34) * 1e-12, c(1, 2, 13, 5, 55) * 1e-12),
  tied_low = list(c(1, 1, 2, 9), c(1, 1, 1, 1, 1, 3.5, 6)), tied_high = list(c(9, 9, 8, 1), c(9, 9, 9, 9, 9, 6.5, 4)),
  halves = list(c(1, 2, 2, 5, 6), c(1, 2, 3, 3.5, 7, 8)), more_halves = list(c(0, 3.1, 4.7, 9, 9), c(0, 0, 1.3, 2.2, 3.1, 11.9)),
  most_exact = list(c(3.5, 20), rep(1:18, 11)), too_many = list(c(3.5, 20, 9), rep(1:18, 11)), constant = list(rep(5, 101), rep(5, 100)))
save(rbind(do.call(rbind, Map(function(name, s) data.frame(CASE = name, ARM = rep(c("T", "R"), lengths(s)), Y = unlist(s)), names(arms), arms)),
           data.frame(CASE = c("no_test", "no_reference"), ARM = c("R", "T"), Y = 1)), "arms.csv")
for (name in names(arms)) {
  x <- arms[[name]][[1]]; y <- arms[[name]][[2]]; m <- length(x); n <- length(y); exact <- m + n <= 200
  at <- c(analysis = "arms", by = paste0("CASE=", name))
  ranks <- function(null) rank(tidy(c(x - null, y)))
  spread <- function(r) m * n * var(r) / (m + n)
  for (side in names(nulls)[seq_len(2 - (name == "minute"))]) {
    r <- ranks(nulls[[side]])
    test(at, side, sum(r[1:m]), m * mean(r), spread(r), if (exact) combn(r, m, sum), if (var(r) > 0) approximate(side, r[1:m], r[-(1:m)]) else 1)
  }
  limits(at, "Asymptotic", outer(x, y, "-"), rep(floor(m * n / 2 + qnorm(0.05) * sqrt(spread(ranks(0)))), 2))
  if (!exact) next
  # The deepest count that is rare enough; where the ties leave none, that without ties.
  deepest <- function(r) sapply(c(-1, 1), function(side) {
    counts <- m * n / 2 + side * (combn(r, m, sum) - m * mean(r))
    floor(max(counts[ecdf(counts)(counts) <= 0.05], -1)) + 1
  })
  limits(at, "Exact", outer(x, y, "-"), ifelse(deepest(ranks(0)) > 0, deepest(ranks(0)), deepest(1:(m + n))))
}
for (name in c("no_test", "no_reference")) expect(c(analysis = "arms", by = paste0("CASE=", name)), "primary", NULL, estimate = NA, reason = "an arm has no subjects")

pairs <- list(
  one = cbind(3, 1), just_enough = cbind(c(1, 2, 4, 8, 17), 1.5), equal = cbind(1:6, 1:6), minute = cbind(c(3, 8, 21, 34, 1, 60) * 1e-12, 5e-12),
  rounded = cbind(c(1.3, 0.4, 2.3, 0.51, 1.04, 7, 1, 0.9), c(1, 0.1, 2, 0.52, 1.03, 5, 1, 0.2)),
  too_many = cbind(rep(c(-1, 0, 0.2, 0.5, 2), c(150, 51, 80, 130, 90)), 0))
save(do.call(rbind, Map(function(name, p) data.frame(CASE = name, TEST = p[, 1], REFERENCE = p[, 2]), names(pairs), pairs)), "pairs.csv")
for (name in names(pairs)) {
  d <- pairs[[name]][, 1] - pairs[[name]][, 2]; n <- length(d); exact <- n <= 500
  at <- c(analysis = "pairs", by = paste0("CASE=", name))
  for (side in names(nulls)[seq_len(2 - (name == "minute"))]) {
    apart <- tidy(d - nulls[[side]]); apart <- apart[apart != 0]; r <- rank(abs(apart))
    test(at, side, sum(r[apart > 0]), sum(r) / 2, sum(r^2) / 4, if (exact) Reduce(function(s, rank) c(s, s + rank), r, 0), approximate(side, apart))
  }
  walsh <- outer(d, d, "+")[upper.tri(diag(n), TRUE)] / 2
  limits(at, "Asymptotic", walsh, rep(floor(n * (n + 1) / 4 + qnorm(0.05) * sqrt(n * (n + 1) * (2 * n + 1) / 24)), 2))
  if (exact) limits(at, "Exact", walsh, rep(qsignrank(0.05, n), 2))
}

# A crossover's limits are placed as if there were no ties.
halves <- list(c(0, 3, 0, 2, 0, 0), c(1, 0, 0, 0, -1, 0, 4, 1))
write.csv(data.frame(TRT1 = rep(c("T", "R"), lengths(halves)), TRT2 = rep(c("R", "T"), lengths(halves)), Y1 = 2 * unlist(halves), Y2 = 0),
          "periods.csv", row.names = FALSE, quote = FALSE)
limits(c(analysis = "periods"), "Exact", outer(halves[[1]], halves[[2]], "-"), rep(qwilcox(0.05, 6, 8), 2))
