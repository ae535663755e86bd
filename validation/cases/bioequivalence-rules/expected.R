# Simulates data.csv, and computes expected.yaml: the FDA's steps with lm, and mixed models with lmerTest and nlme.
source("../../write_expected.R")
options(contrasts = c("contr.sum", "contr.poly"))
set.seed(21)

simulate <- function(sizes, missing, interaction = 0) {
  sequences <- rep(names(sizes), sizes)
  d <- expand.grid(PERIOD = seq_len(nchar(sequences[1])), ID = seq_along(sequences))
  d$SEQ <- sequences[d$ID]
  d$TRT <- substr(d$SEQ, d$PERIOD, d$PERIOD)
  own <- rnorm(length(sequences), 0, 0.4)[d$ID] + rnorm(length(sequences), 0, interaction)[d$ID] * (d$TRT == "T")
  d$y <- own + 0.03 * d$PERIOD + rnorm(nrow(d), 0, 0.2)
  d[sort(sample(nrow(d), nrow(d) - missing)), ]
}
by_subject <- function(d, f) do.call(rbind, lapply(split(d, d$ID), function(s) data.frame(SEQ = s$SEQ[1], v = f(s))))
contrasts <- function(d) {
  within <- function(arm) {
    pairs <- na.omit(by_subject(d, function(s) s$y[s$TRT == arm][1] - s$y[s$TRT == arm][2]))
    if (nrow(pairs)) with(lm(v ~ SEQ, pairs), c(sum(residuals^2) / df.residual / 2, df.residual)) else c(NA, NA)
  }
  whole <- by_subject(d, function(s) ifelse(nrow(s) == nchar(s$SEQ[1]), diff(tapply(s$y, s$TRT, mean)), NA))
  list(fit = lm(v ~ SEQ, whole), r = within("R"), t = within("T"))
}
method_a <- function(d) lm(y ~ I(TRT == "R") + factor(ID) + factor(PERIOD), d)
interval <- function(d) exp(2 * confint(method_a(d), 2, 0.9))
reference_sd <- function(d) sigma(lm(y ~ factor(ID) + factor(PERIOD), d[d$TRT == "R", ]))

# Each study is one of two, stretched and shifted so that another condition of its rule decides.
full <- simulate(c(TRTR = 9, RTRT = 8), 3)
partial <- simulate(c(TRR = 8, RTR = 7, RRT = 7), 2)
shaped <- function(rule, study, d, sd, ratio, test_spread = 1) {
  d$y <- d$y * sd / (if (rule == "canada") reference_sd(d) else sqrt(contrasts(d)$r[1]))
  d$y <- d$y + (test_spread - 1) * (d$y - ave(d$y, d$ID, d$TRT)) * (d$TRT == "T")
  now <- if (rule == "canada") mean(log(interval(d))) else coef(contrasts(d)$fit)[[1]]
  transform(d, RULE = rule, STUDY = study, y = y + (log(ratio) - now) * (TRT == "T"))
}
reach <- function(sd) sqrt(exp(diff(c(log(interval(shaped("canada", "", full, sd, 1)))))))
studies <- rbind(
  shaped("rsabe", "below-switch", full, 0.2939, 1.11), shaped("rsabe", "above-switch", full, 0.2941, 1.11),
  shaped("rsabe", "bound", full, 0.33, 0.81), shaped("rsabe", "estimate", partial, 0.8, 1.2501),
  shaped("rsabe", "partial", partial, 0.8, 1.2499), shaped("rsabe", "steady", full, 0.1, 1.15),
  shaped("nti", "met", full, 0.1, 0.98), shaped("nti", "bound", full, 0.1, 0.9),
  shaped("nti", "unscaled", full, 0.4, 1.2), shaped("nti", "spread", full, 0.1, 1, 2),
  shaped("canada", "CMAX-in", full, 0.4, 0.7996), shaped("canada", "CMAX-out", full, 0.4, 0.7994),
  shaped("canada", "AUC-rounded", full, 0.29, 0.7996 * reach(0.29)), shaped("canada", "AUC-wide", full, 0.4, 0.9),
  shaped("canada", "AUC-capped", full, 0.6, 1.1),
  transform(simulate(c(TRT = 7, RTR = 6), 7), RULE = "mixed", STUDY = "sparse"),
  transform(simulate(c(TRTR = 7, RTRT = 5), 0, 0.3), RULE = "mixed", STUDY = "complete")
)
# 34 subjects in whom both CVs are 35%, since each test value is the reference value beside it.
risk <- transform(simulate(c(TRTR = 17, RTRT = 17), 0), y = rep(y[c(TRUE, FALSE)], each = 2), RULE = "mixed", STUDY = "risk")
studies <- rbind(studies, transform(risk, y = y * sqrt(log(1 + 0.35^2)) / reference_sd(risk)))
# The effects of periods 1 and 2 do not cancel in these sequences' contrasts.
studies <- rbind(studies, shaped("rsabe", "unbalanced", simulate(c(TRTR = 3, TRRT = 3), 0), 0.4, 1))
studies$ID <- as.integer(interaction(studies$ID, studies$STUDY, studies$RULE, drop = TRUE))
studies$PK <- round(100 * exp(studies$y), 4)
studies$y <- log(studies$PK)
write.csv(studies[c("RULE", "STUDY", "ID", "SEQ", "PERIOD", "TRT", "PK")], "data.csv", row.names = FALSE, quote = FALSE)

inside <- function(ratios, upper = 1.25, digits = 2) all(abs(log(round(100 * ratios, digits) / 100)) <= log(upper) + 1e-12)
yes <- function(met) if (is.na(met)) NA else ifelse(met, "yes", "no")
judge <- function(at, ends, upper, met) {
  expect(at, "primary", NULL, estimate = sqrt(prod(ends)), ci_lower = ends[1], ci_upper = ends[2],
         decision = ifelse(all(met, na.rm = TRUE), "shown", "not_shown"))
  expect(at, "Acceptance", NULL, lower_bound = 1 / upper, upper_bound = upper, interval_within = yes(met[1]),
         estimate_within = yes(met[2]), bound_within = yes(met[3]), sd_ratio_within = yes(met[4]))
}

start_case("The rules of the FDA and Health Canada, and mixed models, on simulated data", "lm, lmerTest and nlme")
for (d in split(studies, ~ STUDY + RULE, drop = TRUE)) {
  rule <- d$RULE[1]
  at <- c(analysis = "rules", by = sprintf("RULE=%s; STUDY=%s", rule, d$STUDY[1]))
  ends <- interval(d)
  if (d$STUDY[1] == "unbalanced") {
    expect(at, "primary", NULL, decision = "not_estimable")
  } else if (rule == "canada") {
    is_cmax <- startsWith(d$STUDY[1], "CMAX")
    upper <- if (is_cmax || exp(reference_sd(d)^2) - 1 <= 0.09) 1.25 else min(1.5, exp(0.76 * reference_sd(d)))
    judge(at, ends, upper, c(if (is_cmax) NA else inside(ends, upper, 1), inside(sqrt(prod(ends)), digits = 1)))
  } else if (rule != "mixed") {
    k <- contrasts(d)
    line <- coef(summary(k$fit))[1, ]
    limits <- confint(k$fit, 1, 0.9)
    theta <- if (rule == "nti") (log(1 / 0.9) / 0.1)^2 else (log(1.25) / 0.25)^2
    x <- line[[1]]^2 - line[[2]]^2
    y <- -theta * k$r[1]
    bound <- x + y + sqrt((max(abs(limits))^2 - x)^2 + (y * k$r[2] / qchisq(0.95, k$r[2]) - y)^2)
    spread <- sqrt(k$t[1] / k$r[1] / qf(0.05, k$t[2], k$r[2]))
    if (rule == "nti") judge(at, ends, 1.25, c(inside(ends), inside(sqrt(prod(ends))), bound <= 0, spread <= 2.5))
    else if (sqrt(k$r[1]) < 0.294) judge(at, ends, 1.25, c(inside(ends), inside(sqrt(prod(ends)))))
    else judge(at, exp(limits), exp(sqrt(-y)), c(NA, inside(exp(line[[1]])), bound <= 0))
    expect(at, "Scaled", NULL, sd_reference = sqrt(k$r[1]), upper_bound = bound, n = nobs(k$fit), df = k$fit$df.residual,
           sd_ratio = sqrt(k$t[1] / k$r[1]), sd_ratio_upper = spread)
  }
}

# These programs stop iterating sooner than ours, so five digits are compared.
five <- function(values) formatC(values, digits = 5, format = "fg", flag = "#")
mixed <- function(name) transform(studies[studies$STUDY == name, ], PERIOD = factor(PERIOD), test = 1 * (TRT == "T"))
d <- mixed("sparse")
fit <- nlme::lme(y ~ SEQ + PERIOD + test, d, ~ 1 | ID, control = list(tolerance = 1e-12, msTol = 1e-14))
at <- c(analysis = "method-b", by = "STUDY=sparse")
ends <- five(exp(nlme::intervals(fit, 0.9)$fixed["test", ]))
expect(at, "primary", NULL, ci_lower = ends[[1]], estimate = ends[[2]], ci_upper = ends[[3]])
expect(at, "CovParms", "Between", estimate = five(nlme::getVarCov(fit)[1]))
expect(at, "CovParms", "Within", estimate = five(fit$sigma^2))
terms <- c(Sequence = "SEQ", Period = "PERIOD", Treatment = "test")
for (term in names(terms)) {
  line <- anova(fit, type = "marginal")[terms[term], ]
  expect(at, "Tests3", term, df = as.integer(line$numDF), denominator_df = as.integer(line$denDF), f = five(line$`F-value`))
}
for (test in 0:1) expect(at, "LSMeans", c("R", "T")[test + 1], estimate = five(exp(sum(nlme::fixef(fit)[c(1, 5)] * c(1, test)))))

cat(file = "expected.yaml", append = TRUE, sep = "\n",
    '  - {analysis: "method-b", by: "STUDY=risk", table: "Scaled", source: "The R package PowerTOST 1.5-7, from a million studies",',
    '     values: {type_one_error: {printed: "0.065566", mc_se: 0.00082}}}')

# pbkrtest weighs by the expected information, and SAS and we by the observed, so three decimals are compared.
line <- coef(summary(lmerTest::lmer(y ~ SEQ + PERIOD + test + (1 | ID), d), ddf = "Kenward-Roger"))["test", ]
expect(c(analysis = "kenward-roger"), "Diffs", NULL, se = sprintf("%.3f", line[["Std. Error"]]))
expect(c(analysis = "kenward-roger"), "Acceptance", NULL, lower_bound = 0.9, upper_bound = 1.12)

# With complete data and an interior optimum, Method C's interval is that of the subjects' contrasts.
d <- mixed("complete")
fit <- nlme::lme(y ~ SEQ + PERIOD + test, d, ~ 0 + TRT | ID, weights = nlme::varIdent(form = ~ 1 | TRT))
at <- c(analysis = "method-c")
ends <- exp(confint(contrasts(d)$fit, 1, 0.9))
expect(at, "primary", NULL, ci_lower = five(ends[1]), ci_upper = five(ends[2]))
G <- nlme::getVarCov(fit)
within <- (fit$sigma * coef(fit$modelStruct$varStruct, FALSE, TRUE))^2
for (arm in c("R", "T")) {
  expect(at, "CovParms", paste("Between:", arm), estimate = sprintf("%.4f", G[paste0("TRT", arm), paste0("TRT", arm)]))
  expect(at, "CovParms", paste("Within:", arm), estimate = sprintf("%.4f", within[[arm]]))
}
expect(at, "CovParms", "Correlation", estimate = sprintf("%.4f", cov2cor(G)[1, 2]))
