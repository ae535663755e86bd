# Simulates data.csv, and computes expected.yaml.
source("../../write_expected.R")
set.seed(21)
d <- data.frame(ID = 1:23, ARM = rep_len(c("T", "R"), 23), SITE = rep(c("a", "b", "c", "d"), c(8, 12, 2, 1)))
d <- transform(d, LARGE = ifelse(SITE == "c", "no", "yes"), Y = round(rlnorm(23, 3, 0.3), 1), AGE = c(41:62, NA))
write.csv(d, "data.csv", row.names = FALSE, quote = FALSE, na = "")

start_case("Summaries and Cochran's Q where groups have one subject or none", "quantile of type 2, t.test and lm")
for (s in split(d, d$SITE)) {
  for (column in c("Y", "AGE")) {
    q <- as.numeric(quantile(s[[column]], type = 2, na.rm = TRUE))
    expect(c(analysis = "baseline", by = paste0("SITE=", s$SITE[1])), "Continuous", column, n = sum(!is.na(s[[column]])),
           minimum = q[1], q1 = q[2], median = q[3], q3 = q[4], maximum = q[5])
  }
  y <- s$Y[s$ARM == "R"]
  expect(c(analysis = "log-means", by = paste0("SITE=", s$SITE[1])), "Statistics", "R", n = length(y), median = median(y), iqr = IQR(y, type = 2))
}
# Only a subgroup with a standard error takes part.
e <- sapply(c("a", "b"), function(site) with(t.test(Y ~ ARM, d, SITE == site), c(diff(estimate), stderr)))
at <- c(analysis = "subgroups")
expect(at, "Subgroups", "SITE", interaction_p_value = pchisq(deviance(lm(e[1, ] ~ 1, weights = e[2, ]^-2)), 1, lower.tail = FALSE))
expect(at, "Subgroups", "LARGE=no", n = 2L, ci_lower = NA)
