# Simulates data.csv, and computes expected.yaml. The covariates U and V are constant unless they are given.
source("../../write_expected.R")
source("../../mmrm.R")
set.seed(5)

trial <- function(n, arms = 2, visits = 3, between = 1) {
  d <- data.frame(ID = rep(1:n, each = visits), T = 1:visits, U = 1, V = 1)
  transform(d, ARM = LETTERS[1 + (ID - 1) %% arms], Y = round(10 + between * rnorm(n)[ID] + rnorm(visits * n), 1))
}
six <- function(absent, Y) replace(trial(6, 3)[-absent, ], "Y", list(Y))
sets <- list(
  tiny = six(c(13, 18), c(10.1, 10.5, 8.9, 8.3, 10, 8.2, 9.2, 10.5, 9.7, 10, 8.4, 10.2, 9.3, 8.8, 12.6, 10.9)),
  untestable = six(c(13, 18), c(10, 9, 9.9, 10.4, 11.9, 11.7, 8.3, 8.8, 7.8, 8.9, 9.8, 9, 8.7, 10.9, 11, 10.1)),
  six = six(18, c(11.4, 11.1, 9.4, 8.6, 9.2, 9.9, 8.3, 10.4, 9.4, 9.4, 9.6, 9.8, 9.9, 10.5, 9.3, 11.7, 9.7)),
  twice = transform(transform(trial(91, 3), U = 1e8 * sample(99, 91, TRUE)[ID]), V = 3 * U + 7e8 + 1000 * (ID %% 4)),
  exact = transform(transform(transform(trial(8), U = Y), V = U + sample(9, 24, TRUE) / 1e5), Y = 1e5 * (T + V)),
  steady = trial(8, between = 300),
  ended = subset(trial(12, 3), ARM != "C" | T < 3),
  uneven = transform(trial(10), Y = Y / ifelse(T == 1, 1000, 1)),
  apart = subset(trial(24, visits = 4), (T == 1) == (ID > 12) | T == 2),
  locked = trial(8, between = 3000))
write.csv(do.call(rbind, Map(cbind, DATA = names(sets), sets)), "data.csv", row.names = FALSE, quote = FALSE)

start_case("The MMRM on tiny, collinear and badly scaled data", "nlme's gls, lm and the formulas of Kenward and Roger (1997)")
analysis <- "compound_symmetry"
put <- function(name, table, row, values) do.call(expect, c(list(c(analysis = analysis, by = paste0("DATA=", name), tolerance = "1e-5"), table, row), values))
fitted <- function(name, ..., formula = Y ~ ARM * VISIT) fit_mmrm(formula, transform(sets[[name]], ARM = factor(ARM), VISIT = factor(T)), ...)
arms <- function(fit, ...) t(sapply(c("A", "B"), function(arm) ls_row(fit, ARM = arm, ...) - ls_row(fit, ARM = "C", ...)))
effect <- function(fit) contrast(fit, ls_row(fit, ARM = "B", VISIT = "3") - ls_row(fit, ARM = "A", VISIT = "3"))[c("estimate", "se", "df")]

fit <- fitted("tiny", "compound_symmetry")
put("tiny", "Tests3", "ARM", f_test(fit, arms(fit)))
sets$twice$U <- sets$twice$U / 1e9
put("twice", "Diffs", "B vs A", effect(fitted("twice", "compound_symmetry", formula = Y ~ ARM * VISIT + U)))
for (term in c("U", "V")) put("twice", "ParameterEstimates", term, list(estimate = NA))
put("exact", "primary", NULL, list(reason = "the model fits the data exactly, so the standard error is zero"))
# With complete data, the tests within subjects are those of the model in which subjects are fixed.
within <- anova(lm(Y ~ factor(ID) + factor(T) + factor(T):ARM, sets$steady))
put("steady", "Tests3", "ARM*T", list(den_df = as.numeric(within$Df[4]), f = within$`F value`[3]))
put("locked", "primary", NULL, list(estimate = NA, reason = paste("with a compound-symmetry covariance, the visits are too closely",
                                                                  "correlated for the Kenward-Roger adjustment")))
put("ended", "Tests3", "ARM", list(num_df = 0L, f = NA))
put("ended", "Tests3", "ARM*T", list(num_df = 3L))

analysis <- "heterogeneous"
fit <- fitted("untestable", "compound_symmetry_heterogeneous")
crossed <- suppressWarnings(f_test(fit, rbind(arms(fit, VISIT = "1") - arms(fit, VISIT = "3"), arms(fit, VISIT = "2") - arms(fit, VISIT = "3"))))
stopifnot(crossed$den_df < 0)
put("untestable", "Tests3", "ARM*T", list(num_df = 4L, den_df = NA, f = NA))
# Another unit at the first visit changes nothing at the last.
sets$uneven <- transform(sets$uneven, Y = Y * ifelse(T == 1, 1000, 1))
put("uneven", "Diffs", "B vs A", effect(fitted("uneven", "compound_symmetry_heterogeneous")))

analysis <- "satterthwaite"
fit <- fitted("six", "compound_symmetry", adjust = FALSE)
put("six", "Tests3", "ARM", f_test(fit, arms(fit)))
put("apart", "Notes", "covariance", list(note = paste0("The model has a compound-symmetry covariance, the first in the plan's list that could ",
    "be fitted: with an unstructured covariance, the data say nothing of UN(3,1) and 1 more of its parameters.")))
