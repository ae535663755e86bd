# Writes data.csv and computes expected.yaml.
source("../../write_expected.R")
edges <- list(slight = list(c(2, 4, 5), c(0, 2, 4, 7)),
              one_test = list(5, c(1, 2)), one_reference = list(c(4, 9), 3), two_each = list(c(1, 2), c(2.2, 6)),
              equal_variances = list(c(1, 3, 5), c(2, 2, 4, 6, 6)), tiny = list(c(1, 2, 4) * 1e-16, c(3, 5, 9, 14) * 1e-16),
              far_from_zero = list(1e6 + c(1, 2, 4) / 2^16, 1e6 + c(3, 5, 7) / 2^16),
              one_each = list(1, 2), constant = list(rep(0.1, 3), rep(0.7, 7)), no_test = list(numeric(), c(1, 2, 4)))
rows <- do.call(rbind, Map(function(edge, y) data.frame(EDGE = edge, ARM = rep(c("T", "R"), lengths(y)), Y = sprintf("%.17g", unlist(y))), names(edges), edges))
write.csv(rows, "data.csv", row.names = FALSE, quote = FALSE)

start_case("Arms of one, constant data, equal variances and extreme scales", "t.test, var.test and uniroot")
four <- function(x) sprintf("%.4f", x)
for (edge in names(edges)) {
  at <- c(by = paste0("EDGE=", edge)); x <- edges[[edge]][[1]]; y <- edges[[edge]][[2]]
  fit <- try(t.test(x, y, "greater", var.equal = TRUE), silent = TRUE)
  if (inherits(fit, "try-error")) {
    expect(at, "primary", NULL, p_value = NA, decision = "not_estimable")
    next
  }
  expect(at, "TTests", "Difference (Pooled)", df = as.integer(fit$parameter), t = four(fit$statistic), p_value = four(fit$p.value))
  if (min(length(x), length(y)) == 1) next
  v <- c(var(x) / length(x), var(y) / length(y)); df <- lengths(edges[[edge]]) - 1
  cochran <- uniroot(function(p) weighted.mean(qt(1 - p, df), v) - (mean(x) - mean(y)) / sqrt(sum(v)), c(1e-9, 1 - 1e-9), tol = 1e-12)$root
  expect(at, "TTests", "Difference (Cochran)", p_value = four(cochran))
  # In each of these the reference has the larger variance, or an equal one and more values.
  expect(at, "Equality", NULL, numerator_df = as.integer(df[2]), p_value = four(min(1, 2 * var.test(y, x, alternative = "greater")$p.value)))
}
