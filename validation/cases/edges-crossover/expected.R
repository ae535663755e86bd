# Simulates data.csv, and computes expected.yaml.
source("../../write_expected.R")
set.seed(17)

simulate <- function(sequences, groups = 1) {
  d <- expand.grid(PERIOD = seq_len(nchar(sequences[1])), ID = seq_along(sequences))
  d <- transform(d, SEQ = sequences[ID], GROUP = rep_len(groups, length(sequences))[ID])
  transform(d, TRT = substr(SEQ, PERIOD, PERIOD), PK = round(exp(rnorm(length(sequences), 5, 0.6)[ID] + rnorm(nrow(d), 0, 0.4))))
}
full <- rep(c("TRTR", "RTRT"), each = 4)
sets <- list(early = simulate(full)[-c(1, 3), ], late = simulate(full)[-c(8, 31), ], single = simulate(full[1:4]),
             incomplete = simulate(full)[-(4 * 0:7 + 1:4), ],
             lacking = simulate(c("TR", "TR", "RT", "RT", "TR", "TR"), c(1, 1, 1, 1, 2, 2)),
             boundary = simulate(rep(c("TRR", "RTR", "RRT"), 4)))
# Each test value follows the subject's reference values more closely than a correlation of 1 allows.
sets$boundary <- within(sets$boundary, PK <- ifelse(TRT == "T", round(exp(0.9 * ave(log(PK) * (TRT == "R"), ID, FUN = sum) / 2 + rnorm(36, 0.5, 0.1))), PK))
written <- do.call(rbind, Map(cbind, STUDY = names(sets), sets))
write.csv(transform(written, ID = paste0(STUDY, ID)), "data.csv", row.names = FALSE, quote = FALSE)

start_case("Crossovers with missed periods, absent sequences and variances at zero", "lm, and REML from its formula")
at <- function(name) c(analysis = "fixed", by = paste0("STUDY=", name))
for (name in c("early", "late")) {
  d <- sets[[name]]
  fit <- lm(log(PK) ~ TRT + factor(ID) + factor(PERIOD), d)
  ends <- exp(confint(fit, 2, 0.9))
  expect(at(name), "primary", NULL, n = 8L, ci_lower = ends[1], ci_upper = ends[2])
  expect(at(name), "ModelANOVA", "Period", f = drop1(fit, test = "F")["factor(PERIOD)", "F value"])
  expect(at(name), "Design", NULL, evaluable = sum(tapply(d$TRT, d$ID, function(x) length(unique(x))) == 2))
  expect(at(name), "Sequences", "TRTR", missing = 16L - sum(d$SEQ == "TRTR"))
  x <- d$PK[d$TRT == "T"]
  expect(at(name), "Statistics", "T", n = length(x), mean = mean(x), median = median(x))
  own <- lm(log(PK) ~ factor(ID) + factor(PERIOD), d, TRT == "R")
  expect(at(name), "Variability", "R", df = own$df.residual, sd = sigma(own))
}
expect(at("single"), "primary", NULL, estimate = NA, reason = "treatment cannot be separated from period…")
expect(at("single"), "ModelANOVA", "Sequence", df = 0L, f = NA)
expect(at("single"), "Scaled", NULL, type_one_error = NA)
expect(at("incomplete"), "primary", NULL, n = 8L, ci_lower = NA, reason = "the FDA's contrasts within subjects need…")
expect(at("lacking"), "ModelANOVA", "Sequence", f = NA, reason = "a dosing group lacks one of the sequences")

# At that boundary the test has no variance of its own, and Method C has three parameters.
d <- sets$boundary
X <- model.matrix(~ TRT + SEQ + factor(PERIOD), d)
reml <- function(x, own = 0) {
  V <- tcrossprod(ifelse(d$TRT == "R", x[1], x[2])) * outer(d$ID, d$ID, "==") + diag(ifelse(d$TRT == "R", x[3]^2, own))
  phi <- solve(t(X) %*% solve(V, X)); beta <- phi %*% t(X) %*% solve(V, log(d$PK)); r <- log(d$PK) - X %*% beta
  c(deviance = log(det(V) / det(phi)) + sum(r * solve(V, r)), estimate = beta[2], variance = phi[2, 2])
}
deviance <- function(x) reml(x)[["deviance"]]
x <- optim(rep(0.5, 3), deviance, method = "BFGS")$par
for (step in 1:5) x <- x - solve(numDeriv::hessian(deviance, x), numDeriv::grad(deviance, x))
stopifnot(reml(x, 1e-6)[["deviance"]] > deviance(x))
slope <- numDeriv::grad(function(x) reml(x)[["variance"]], x)
with(as.list(reml(x)), expect(c(analysis = "mixed", tolerance = "1e-5"), "Diffs", NULL, estimate = estimate, se = sqrt(variance),
     df = variance^2 / sum(slope * solve(numDeriv::hessian(function(x) reml(x)[["deviance"]], x), slope))))
