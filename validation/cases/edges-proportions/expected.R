# Writes the invented data, and computes expected.yaml in closed form.
source("../../write_expected.R")
start_case("Logistic models with separation or confounding, and tipping points with many missing", "closed forms")
save <- function(d, name) write.csv(d[d$COUNT > 0, ], name, row.names = FALSE, quote = FALSE, na = "")
at <- function(analysis, name) c(analysis = analysis, by = paste0("CASE=", name))

# For each site: test subjects with and without the event, then reference subjects.
sites <- list(barren_site = c(7, 5, 4, 9, 0, 3, 0, 2), confounded = c(7, 5, 0, 0, 0, 0, 4, 9), none_on_test = c(0, 6, 3, 4, 0, 5, 2, 2),
              undetermined_site = c(7, 5, 4, 9, 0, 3, 0, 0))
save(data.frame(CASE = rep(names(sites), each = 8), SITE = rep(c("A", "B"), each = 4), ARM = rep(c("T", "R"), each = 2),
                EVENT = c("Y", "N"), COUNT = unlist(sites)), "sites.csv")
for (name in c("confounded", "none_on_test")) expect(at("logistic", name), "primary", NULL, decision = "not_estimable", estimate = NA)
# A site without events is fitted at 0 under both arms, so it only dilutes the other site's difference.
rates <- c(7 / 12, 4 / 13)
for (name in c("barren_site", "undetermined_site")) {
  share <- 25 / sum(sites[[name]])
  expect(at("logistic", name), "Intervals", "Logistic", estimate = sprintf("%.7f", -share * diff(rates)),
         se = sprintf("%.7f", share * sqrt(sum(rates * (1 - rates) / c(12, 13)))))
}

# For each arm: subjects with the event, without it, and missing.
missing <- list(most = c(60, 40, 100, 45, 55, 0), too_many = c(60, 40, 1, 45, 55, 150))
save(data.frame(CASE = rep(names(missing), each = 6), ARM = rep(c("T", "R"), each = 3), EVENT = c("Y", "N", NA), COUNT = unlist(missing)), "missing.csv")
for (name in names(missing)) {
  cells <- matrix(missing[[name]], 3); n <- colSums(cells)
  tried <- as.matrix(expand.grid(lapply(cells[3, ], function(most) unique(round(seq(0, most, length.out = 101))))))
  p <- apply(tried, 1, function(more) { r <- (cells[1, ] + more) / n; pnorm(diff(r) / sqrt(sum(r * (1 - r) / n))) })
  expect(at("tipping", name), "Tipping", "All", assignments = nrow(tried), shown = sum(p < 0.025))
  for (k in c(1, nrow(tried))) expect(at("tipping", name), "Tipping", sprintf("test=%d, reference=%d", tried[k, 1], tried[k, 2]), p_value = p[[k]])
}
