# Simulates the data, and computes expected.yaml. The unconditional tests enumerate every table.
source("../../write_expected.R")
source("../../proportions.R")
set.seed(8)
save <- function(d, name) write.csv(d, name, row.names = FALSE, quote = FALSE, na = "")
counts <- function(t, ...) with(t, data.frame(..., ARM = rep(c("T", "R"), each = 2 * nrow(t)), EVENT = rep(c("Y", "N"), each = nrow(t)),
                                              COUNT = c(x1, n1 - x1, x0, n0 - x0)))
digits <- function(x, n = 6) if (is.finite(x)) sprintf("%.*f", n, x) else x
start_case("Exact, logistic, paired and tipping-point analyses of proportions, on simulated data", "glm, binom.test, mantelhaen.test and enumeration")

small <- data.frame(x1 = c(9, 0), n1 = c(12, 7), x0 = c(4, 3), n0 = c(9, 8))
save(counts(small, TABLE = 1:2), "small.csv")
t <- small[1, ]
# This table's p-value passes 0.025 in a spike, which a step of 0.001 misses; it next does so at -0.144.
spike <- seq(-0.162, -0.161, by = 2e-6)
expect(c(analysis = "exact-difference"), "primary", NULL, ci_lower = digits(lowest(t, FALSE, spike), 5), ci_upper = digits(-lowest(swap(t), FALSE), 5),
       p_value = digits(largest(t, c(seq(-0.4, -0.15, by = 0.01), spike), FALSE), 5))
for (k in 1:2) expect(c(analysis = "exact-ratio", by = paste0("TABLE=", k)), "primary", NULL, ci_lower = digits(lowest(small[k, ], TRUE), 4),
                      ci_upper = digits(1 / lowest(swap(small[k, ]), TRUE), 4), p_value = digits(largest(swap(small[k, ]), 1 / seq(5, 9, by = 0.05), TRUE), 5))

n <- 120
d <- data.frame(ID = 1:n, ARM = sample(c("T", "R"), n, TRUE, c(3, 2)), SITE = sample(c("A", "B", "C"), n, TRUE), AGE = round(rnorm(n, 50, 10)))
d$ARM[d$SITE == "C"][1:15] <- "R"
d$EVENT <- ifelse(runif(n) < plogis(0.5 * (d$ARM == "T") + 0.06 * (d$AGE - 50) + 0.6 * (d$SITE == "B")), "Y", "N")
d$EVENT[sample(n, 9)] <- NA
save(d, "subjects.csv")
seen <- transform(na.omit(d), Y = EVENT == "Y", ARM = factor(ARM, c("R", "T")))

# The conditional test of a common odds ratio, from the product of the strata's hypergeometric laws.
ways <- 1
for (s in split(seen, seen$SITE)) ways <- tapply(outer(ways, dhyper(0:sum(s$Y), sum(s$ARM == "T"), sum(s$ARM == "R"), sum(s$Y))),
                                                 outer(seq_along(ways), 0:sum(s$Y), "+"), sum)
excess <- seq_along(ways) - 1 - sum(seen$Y[seen$ARM == "T"])
tail_at <- function(odds, side) sum(prop.table(ways * odds^excess)[side * excess >= 0])
expect(c(analysis = "common-odds"), "primary", NULL, estimate = unname(mantelhaen.test(seen$ARM, seen$Y, seen$SITE)$estimate),
       ci_lower = root(function(o) tail_at(o, 1) - 0.05, c(0.01, 100)), ci_upper = root(function(o) tail_at(o, -1) - 0.05, c(0.01, 100)),
       p_value = max(tail_at(0.5, 1), tail_at(6, -1)))

fit <- glm(Y ~ ARM + SITE + AGE, binomial, seen, control = list(epsilon = 1e-14))
under <- function(beta) sapply(c("T", "R"), function(arm) plogis(model.matrix(~ ARM + SITE + AGE, transform(seen, ARM = factor(arm, c("R", "T")))) %*% beta))
predicted <- under(coef(fit)); rates <- colMeans(predicted)
slopes <- sapply(1:5, function(j) colMeans(under(coef(fit) + 1e-6 * (1:5 == j)) - under(coef(fit) - 1e-6 * (1:5 == j))) / 2e-6)
within <- sapply(c("T", "R"), function(arm) cov(seen$Y[seen$ARM == arm], predicted[seen$ARM == arm, ]))
own <- (tapply(seen$Y, seen$ARM, var)[2:1] - 2 * diag(within) + diag(cov(predicted))) / table(seen$ARM)[2:1]
covariances <- list(Logistic = slopes %*% vcov(fit) %*% t(slopes), "Logistic, robust" = diag(c(own)) + (within + t(within) - cov(predicted)) / nrow(seen))
normal <- function(at, table, row, estimate, weights, covariance, back = identity) {
  ends <- back(estimate + qnorm(c(0.025, 0.975)) * sqrt(c(weights %*% covariance %*% weights)))
  expect(at, table, row, estimate = digits(back(estimate)), ci_lower = digits(ends[1]), ci_upper = digits(ends[2]))
}
for (row in names(covariances)) {
  normal(c(analysis = "standardised-difference"), "Intervals", row, rates[[1]] - rates[[2]], c(1, -1), covariances[[row]])
  normal(c(analysis = "standardised-ratio", by = "TRIAL=whole"), "Intervals", row, log(rates[[1]] / rates[[2]]), c(1, -1) / rates, covariances[[row]], exp)
}
normal(c(analysis = "standardised-difference"), "primary", NULL, rates[[1]] - rates[[2]], c(1, -1), covariances[[1]])
normal(c(analysis = "standardised-ratio", by = "TRIAL=whole"), "primary", NULL, log(rates[[1]] / rates[[2]]), c(1, -1) / rates, covariances[[2]], exp)
counted <- aggregate(list(COUNT = rep(1, nrow(seen))), seen[c("ARM", "SITE", "AGE", "EVENT")], sum)
save(rbind(cbind(TRIAL = "whole", counted), cbind(TRIAL = "separated", subset(counted, SITE == "A" & (ARM == "R" | EVENT == "Y")))), "counted.csv")
expect(c(analysis = "standardised-ratio", by = "TRIAL=separated"), "primary", NULL, decision = "not_estimable", estimate = NA)
for (k in 1:2) expect(c(analysis = "standardised-difference"), "Standardised", c("T", "R")[k], rate = digits(rates[[k]]), se = digits(sqrt(covariances[[1]][k, k])))

# Every placement of the missing in the strata; of those with the same totals, the two with the extreme estimates.
cell <- function(rows) tapply(rows, list(d$SITE, d$ARM), sum, na.rm = TRUE)
size <- cell(rep(1, n)); events <- cell(d$EVENT == "Y"); lost <- cell(is.na(d$EVENT))
w <- prop.table(size[, "T"] * size[, "R"] / rowSums(size))
placed <- as.data.frame(t(apply(expand.grid(lapply(c(lost), seq, from = 0)), 1, function(more) {
  x <- events + more
  z <- sapply(c(-0.05, 0.35), function(null) with(score_parts(x[, "T"], size[, "T"], x[, "R"], size[, "R"], null, 1),
                                                  sum(w * distance) / sqrt(sum(w^2 * variance * rowSums(size) / (rowSums(size) - 1)))))
  c(test = sum(more[4:6]), reference = sum(more[1:3]), estimate = sum(w * (x / size) %*% c(-1, 1)), p = max(pnorm(c(-1, 1) * z)))
})))
worst <- sapply(split(placed, sprintf("test=%d, reference=%d", placed$test, placed$reference)),
                function(each) max(each$p[c(which.min(each$estimate), which.max(each$estimate))]))
for (row in names(worst)) expect(c(analysis = "tipping"), "Tipping", row, p_value = digits(worst[[row]]))
expect(c(analysis = "tipping"), "Tipping", "All", assignments = length(worst), shown = sum(worst < 0.025))

x <- sum(seen$Y); m <- nrow(seen); at <- c(analysis = "one-sample")
expect(at, "Tests", "Exact, lower bound", p_value = binom.test(x, m, 0.5, "greater")$p.value)
expect(at, "Tests", "Exact, upper bound", p_value = binom.test(x, m, 0.75, "less")$p.value)
wilson <- prop.test(x, m, conf.level = 0.9, correct = FALSE)$conf.int
within_bounds <- function(x, m) max(prop.test(x, m, 0.5, "greater", correct = FALSE)$p.value, prop.test(x, m, 0.75, "less", correct = FALSE)$p.value)
expect(at, "primary", NULL, ci_lower = wilson[1], ci_upper = wilson[2], p_value = within_bounds(x, m))
expect(at, "Intervals", "Wald", ci_lower = x / m - qnorm(0.95) * sqrt(x * (m - x) / m^3))
expect(at, "Tipping", "test=2", p_value = within_bounds(x + 2, n))

rate <- mean(d$AGE >= 45 & d$AGE <= 60); se <- sqrt(rate * (1 - rate) / n)
expect(c(analysis = "range"), "primary", NULL, estimate = rate, ci_upper = rate + qnorm(0.975) * se, p_value = 2 * pnorm(-abs(rate - 0.5) / se))

pairs <- data.frame(ID = rep(1:30, 2), ARM = rep(c("T", "R"), each = 30), EVENT = ifelse(runif(60) < rep(c(0.7, 0.45), each = 30), "Y", "N"))
pairs$EVENT[c(3, 40)] <- NA
save(pairs[-7, ], "pairs.csv")
had <- matrix(pairs$EVENT %in% "Y" & 1:60 != 7, 30); cells <- table(had[, 1], had[, 2]); at <- c(analysis = "pairs")
expect(at, "primary", NULL, n = 30L, estimate = mean(had[, 1] - had[, 2]), p_value = mcnemar.test(cells, correct = FALSE)$p.value)
expect(at, "Pairs", NULL, neither = cells[1, 1], test_only = cells[2, 1], reference_only = cells[1, 2], both = cells[2, 2])
expect(at, "Counts", "T", missing = 2L, ci_upper = binom.test(sum(had[, 1]), 30)$conf.int[2])
