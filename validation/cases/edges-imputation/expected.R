# Simulates the three data files, and computes expected.yaml.
source("../../write_expected.R")
source("../../gibbs.R")
set.seed(10)
start_case("Imputation with two draws, many gaps, or data that cannot support it", "lm, closed forms and a Gibbs sampler")
at <- function(analysis, name, ...) c(analysis = analysis, by = paste0("DATA=", name), ...)

group <- function(ARM, missing = NULL, SITE = "a") data.frame(ARM, SITE, Y = replace(round(rnorm(length(ARM)), 1), missing, NA))
sets <- list(complete = group(rep(c("T", "R"), 3)), aside = group(rep(c("T", "R", "O"), 3), 3),
             nested = group(rep(c("T", "R", "R"), 3), 1, c("a", "b", "c")), unseen = group(rep(c("T", "R"), 4), 8, rep(c("a", "b"), c(7, 1))),
             window = group(rep(c("T", "R"), 20), 2 * 1:10 - 1), pair = group(c("T", "T", "R", "R", "R"), 5))
sets$window$Y <- with(sets$window, Y + (ARM == "T") * round(0.5 - coef(lm(Y ~ ARM))[[2]], 1))
write.csv(do.call(rbind, Map(cbind, DATA = names(sets), sets)), "once.csv", row.names = FALSE, quote = FALSE, na = "")

fit <- lm(Y ~ ARM, sets$complete)
expect(at("twice", "complete"), "primary", NULL, ci_lower = confint(fit)[2, 1], ci_upper = confint(fit)[2, 2])
expect(at("twice", "complete"), "Imputation", NULL, replicates = 2L)
# What is imputed in a third arm leaves the difference alone, so Barnard and Rubin's df are ν(ν + 1) / (ν + 3).
expect(at("twice", "aside"), "Imputation", NULL, df = 6 * 7 / 9, missing_information = "0.00000000", between = "0.00000000")
for (arm in c("T", "R")) expect(at("twice", "nested"), "LSMeans", arm, n = sum(sets$nested$ARM == arm), estimate = NA)
lacking <- "…an arm has too few values at some visit, or a level of a factor has none at all"
expect(at("twice", "unseen"), "primary", NULL, estimate = NA, reason = lacking)

upper <- function(d, shift = 0) {
  effect <- function(d) coef(lm(ifelse(is.na(Y), predict(lm(Y ~ ARM, d), d) + shift * (ARM == "T"), Y) ~ ARM, d))[[2]]
  n <- nrow(d); each <- sapply(1:n, function(i) effect(d[-i, ]))
  effect(d) + qnorm(0.95) * sqrt((n - 1) / n * sum((each - mean(each))^2))
}
expect(at("window", "pair"), "primary", NULL, ci_upper = upper(sets$pair))
# Equivalence is shown only within a window of downward shifts.
expect(at("window", "window", tolerance = "1e-6"), "Tipping", NULL, decision = "not_shown",
       tipping_point = uniroot(function(x) upper(sets$window, x) - 0.9, c(-1, 0), tol = 1e-10)$root)

s <- data.frame(ID = 1:24, ARM = factor(c("Drug", "Placebo"), c("Placebo", "Drug")), SEX = factor(rep(c("F", "M", "M"), 8)))
whole <- round(outer(s$ARM == "Drug", c(-2, -4, -5)) + MASS::mvrnorm(24, rep(0, 3), 4 * toeplitz(c(1, 0.7, 0.5))), 1)
gaps <- lacks <- whole / 5
gaps[1, ] <- gaps[2:3, 2:3] <- gaps[c(4, 5, 9, 11), 3] <- gaps[c(7, 8, 13), 2] <- gaps[9:12, 1] <- NA
first <- whole / 10
first[c(1, 3, 5), ] <- first[6:7, 2] <- NA
lacks[1, ] <- lacks[s$ARM == "Placebo", 2] <- NA
long <- function(DATA, Y, n) transform(s[rep(1:n, each = 3), ], DATA = DATA, VISIT = 1:3, CHG = c(t(Y[1:n, ])))
write.csv(long("gaps", gaps, 24), "gaps.csv", row.names = FALSE, quote = FALSE, na = "")
write.csv(rbind(long("first", first, 16), long("lacks", lacks, 16)), "first.csv", row.names = FALSE, quote = FALSE, na = "")

# Under Jeffreys's prior the first variance is SS / χ²(13 subjects − 2 means − 2 other visits), whatever the later
# gaps. Three of eight take the mean of the eight on placebo, and our variance of their average is that of draws of a t.
ss <- deviance(lm(first[1:16, 1] ~ ARM, s[1:16, ])); df <- 9
between <- (3 / 8)^2 * (1 / 3 + 1 / 8) * ss / (df - 2)
cat(file = "expected.yaml", append = TRUE, sprintf(
  '  - {analysis: first, by: DATA=first, table: Imputation, values: {replicates: "1001", between: {printed: "%.7f", mc_se: %.7f}}}\n',
  between, between * sqrt((2 + 6 / (df - 4)) / 1001)))
expect(at("first", "lacks"), "primary", NULL, estimate = NA, reason = lacking)
expect_gibbs(s, gaps, 2001)
