# Simulates data.csv, and computes expected.yaml. The studies are so small that approximate limits would differ.
source("../../write_expected.R")
set.seed(4)
start_case("The shift in Tmax in each design, on simulated data", "wilcox.test")
profiles <- function(study, sequences) do.call(rbind, Map(function(id, arms) data.frame(STUDY = study, ID = id, PERIOD = seq_along(arms), TRT = arms),
                                                         seq_along(sequences), strsplit(sequences, "")))
d <- rbind(profiles("two", rep(c("TR", "RT"), 5)), profiles("three", rep(c("TRT", "RTR"), 3)))
d$TMAX <- round(runif(nrow(d), 1, 5), 3)
write.csv(rbind(cbind(d[1:4], TIME = 0, CONC = 0), cbind(d[1:4], TIME = d$TMAX, CONC = round(rlnorm(nrow(d), 4, 0.2))), cbind(d[1:4], TIME = 12, CONC = 5)),
          "data.csv", row.names = FALSE, quote = FALSE)
shift <- function(at, design, ...) with(wilcox.test(..., conf.int = TRUE, conf.level = 0.9),
  expect(at, "Tmax", NULL, design = design, estimate = unname(estimate), ci_lower = conf.int[1], ci_upper = conf.int[2]))
two <- with(subset(d, STUDY == "two"), tapply(TMAX, list(ID, PERIOD), c)); first <- 1:10 %% 2 == 1; half <- (two[, 1] - two[, 2]) / 2
shift(c(analysis = "parallel"), "two_sample", two[first, 1], two[!first, 1])
shift(c(analysis = "periods", by = "STUDY=two"), "crossover", half[first], half[!first])
three <- with(subset(d, STUDY == "three"), tapply(TMAX, list(ID, TRT), mean))
shift(c(analysis = "periods", by = "STUDY=three"), "paired", three[, "T"] - three[, "R"])
