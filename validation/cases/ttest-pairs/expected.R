source("../../write_expected.R")
start_case("Pairs and crossovers in long data: the paired ratio, lognormal data, and the period ignored",
           "t.test, lm, and tests inverted by uniroot")

data <- subset(read.csv("data.csv"), ID != 4)
test <- subset(data, ARM == "T")
x <- test$Y
y <- subset(data, ARM == "R")$Y
primary <- function(analysis, estimate, limits, p, alpha) {
  expect(c(analysis = analysis), "primary", NULL, n = length(x), estimate = unname(estimate), ci_lower = limits[1],
         ci_upper = limits[2], p_value = p, decision = if (p < alpha) "shown" else "not_shown")
}

p <- max(t.test(x - y, NULL, "greater", -5)$p.value, t.test(x - y, NULL, "less", 20)$p.value)
primary("paired", mean(x - y), t.test(x - y, conf.level = 0.9)$conf.int, p, 0.05)
primary("ignore-period", mean(x - y), t.test(x - y)$conf.int, t.test(x - y, NULL, "less")$p.value, 0.025)
expect(c(analysis = "paired"), "Described", "R", n = length(y), mean = mean(y), sd = sd(y), minimum = min(y), maximum = max(y))
expect(c(analysis = "paired-ratio"), "Described", "T", mean = weighted.mean(x, test$W), sd = sigma(lm(x ~ 1, weights = test$W)))

p_at <- function(k) coef(summary(lm(x - k * y ~ 1, weights = test$W)))[4]
ratio <- weighted.mean(x, test$W) / weighted.mean(y, test$W)
limits <- sapply(list(c(0.5, ratio), c(ratio, 2)), function(ends) uniroot(function(k) p_at(k) - 0.05, ends, tol = 1e-14)$root)
primary("paired-ratio", ratio, limits, p_at(0.95), 0.05)

# The crossover's linear model gives the pooled results.
fit <- lm(log(Y) ~ factor(ID) + I(PERIOD == 1) + ARM, data)
effect <- coef(summary(fit))["ARMT", ]
p <- max(pt(c(log(0.8) - effect[1], effect[1] - log(1.25)) / effect[2], fit$df.residual))
primary("crossover", exp(effect[1]), exp(confint(fit, "ARMT", 0.9)), p, 0.05)
at <- c(analysis = "crossover")
period <- exp(confint(fit, "I(PERIOD == 1)TRUE"))
expect(at, "ConfLimits", "Period ratio (Pooled)", ci_lower = period[1], ci_upper = period[2])
half <- split(log(x / y) / 2, test$PERIOD)
limits <- exp(t.test(half[[1]], -half[[2]], conf.level = 0.9)$conf.int)
expect(at, "EquivLimits", "Ratio (Satterthwaite)", ci_lower = limits[1], ci_upper = limits[2])
expect(at, "Statistics", "R, period 1", n = sum(test$PERIOD == 2), mean = exp(mean(log(y[test$PERIOD == 2]))))
expect(at, "Equality", NULL, p_value = var.test(half[[1]], half[[2]])$p.value)
