# Multiple imputation from a plain Gibbs sampler that fills in every missing value at every step.
shifted <- function(s, missing, shift) missing * ifelse(s$ARM == "Drug", shift[1], shift[2])

# For the analysis `mar`, with `ours` imputations. `s` has each subject's ARM and SEX, and `Y` their three visits.
expect_gibbs <- function(s, Y, ours) {
  n <- nrow(s); X <- model.matrix(~ ARM * VISIT + SEX, transform(s[rep(1:n, each = 3), ], VISIT = factor(1:3)))
  filled <- ifelse(is.na(Y), 0, Y); precision <- diag(3)
  chain <- t(replicate(61000, {
    W <- crossprod(X, matrix(precision %*% matrix(X, 3), ncol = ncol(X))); root <- chol(W)
    beta <- solve(W, crossprod(X, c(precision %*% t(filled)))) + backsolve(root, rnorm(ncol(X)))
    mu <- matrix(X %*% beta, ncol = 3, byrow = TRUE)
    precision <<- rWishart(1, n, solve(crossprod(filled - mu)))[, , 1]
    for (i in which(!complete.cases(Y))) {
      m <- is.na(Y[i, ]); root <- chol(precision[m, m, drop = FALSE])
      filled[i, m] <<- mu[i, m] - chol2inv(root) %*% precision[m, !m, drop = FALSE] %*% (Y[i, !m] - mu[i, !m]) + backsolve(root, rnorm(sum(m)))
    }
    filled[, 3]
  }))[seq(1002, 61000, 2), ]
  pooled <- function(draws, shift) {
    fit <- lm(t(draws) + shifted(s, is.na(Y[, 3]), shift) ~ ARM + SEX, s); v <- fit$df.residual
    effects <- coef(fit)["ARMDrug", ]; between <- var(effects)
    within <- mean(colSums(resid(fit)^2)) / v * chol2inv(qr.R(fit$qr))[2, 2]
    total <- within + (1 + 1 / ours) * between; g <- 1 - within / total; r <- total / within - 1
    df <- 1 / (g^2 / (ours - 1) + (v + 3) / (v * (v + 1) * (1 - g)))
    c(estimate = mean(effects), ci_upper = mean(effects) + qt(0.975, df) * sqrt(total), between = between, within = within, df = df,
      se = sqrt(total), relative_increase = r, missing_information = (r + 2 / ((ours - 1) / g^2 + 3)) / (r + 1), mc_se = sqrt(between / ours))
  }
  drawn <- function(table, row, shift, names) {
    spread <- apply(replicate(60, pooled(chain[sample(nrow(chain), ours, TRUE), ], shift)), 1, sd)
    values <- sprintf('%s: {printed: "%.5f", mc_se: %.5f}', names, pooled(chain, shift)[names], spread[names])
    cat(sprintf("  - {analysis: mar, table: %s,%s\n     values: {%s}}\n", table, row, paste(values, collapse = ", ")), file = "expected.yaml", append = TRUE)
  }
  drawn("primary", "", c(0, 0), c("estimate", "ci_upper"))
  drawn("Imputation", "", c(0, 0), c("between", "within", "df", "se", "relative_increase", "missing_information", "mc_se"))
  drawn("Tipping", ' row: "test 6, reference -4",', c(6, -4), c("estimate", "ci_upper"))
}
