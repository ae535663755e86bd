# A Monte Carlo error here is that of the difference between the paper's 20,000 draws and ours, or of ours
# alone where the right value is exact.
format: 1
title: Postural sway in two planes
source: >-
  Wickramasinghe and Muthukumarana (2016), Assessing Non-Inferiority Hypothesis in Two-Arm Trials with
  Log-Normal Data, Data Analysis and Tables 1 to 6
evidence: published
expected:
  - analysis: generalized
    values:
      decision: not_shown
      p_value:
        printed: "0.86"
        right: "0.8848"
        reason: The paper's own pivot, integrated or simulated on its own data, gives 0.8848.
  - analysis: z
    values:
      decision: not_shown
      p_value: {printed: "0.92", right: "0.9041", reason: "The paper's equation 2 gives Z = 1.305 on its own data."}
  - analysis: bayes
    values: {decision: not_shown, p_value: {printed: "0.88", mc_se: 0.0025}}
  - analysis: empirical
    values:
      p_value:
        printed: "0.88"
        right: "0.79"
        mc_se: 0.002
        reason: The text reports 0.88 under these priors, but that is the value under its diffuse ones.
  - {analysis: empirical, table: Priors, row: Forward-backward, values: {shape: "3", scale: "0.2"}}

  - table: Statistics
    row: Forward-backward
    values: {n: "17", mean: "22.47", median: "21", sd: "8.54", iqr: "8", log_mean: "3.06", log_variance: "0.10"}
  - table: Statistics
    row: Side-to-side
    values:
      n: "17"
      mean: "18.88"
      median: "17"
      sd: "8.53"
      iqr: {printed: "8.53", right: "7", reason: Table 6 prints the standard deviation. The quartiles are 14 and 21.}
  - table: Fit
    row: Forward-backward
    values:
      ks_statistic: "0.1262"
      ks_p_value: "0.9494"
      mme_mu: "3.05"
      mme_sigma2: "0.13"
      mle_mu: {printed: "3.04", right: "3.0596", reason: It is the mean of the logarithms; Table 2's statistic confirms it.}
      mle_sigma2:
        printed: "0.11"
        right: "0.0950"
        reason: It is the variance of the logarithms, over n; Table 2's statistic confirms it.
  - table: Fit
    row: Side-to-side
    values:
      ks_statistic: "0.1747"
      ks_p_value: "0.6773"
      mme_mu: "2.85"
      mme_sigma2: "0.18"
      mle_mu: "2.86"
      mle_sigma2:
        printed: "0.15"
        right: "0.1414"
        reason: The printed value is the variance of the logarithms over n − 1, not over n.

  - analysis: bayes
    table: Posterior
    row: μ, Forward-backward
    values:
      mean:
        printed: "3.05"
        right: "3.060"
        mc_se: 0.0006
        reason: Under the diffuse priors it is the mean of the logarithms, 3.0596.
      sd: {printed: "0.082", mc_se: 0.0007}
      mc_error: {printed: "0.0006", mc_se: 0.00001}
      mc_error_limit: {printed: "0.0041", mc_se: 0.000035}
  - analysis: bayes
    table: Posterior
    row: σ², Forward-backward
    values:
      mean: {printed: "0.12", mc_se: 0.0005}
      sd: {printed: "0.046", mc_se: 0.0008}
      mc_error: {printed: "0.0004", mc_se: 0.00001}
      mc_error_limit: {printed: "0.0023", mc_se: 0.00004}
  - analysis: bayes
    table: Posterior
    row: μ, Side-to-side
    values:
      mean:
        printed: "2.84"
        right: "2.861"
        mc_se: 0.0007
        reason: Under the diffuse priors it is the mean of the logarithms, 2.861.
      sd: {printed: "0.101", mc_se: 0.0008}
      mc_error: {printed: "0.0007", mc_se: 0.00001}
      mc_error_limit: {printed: "0.0051", mc_se: 0.00004}
  - analysis: bayes
    table: Posterior
    row: σ², Side-to-side
    values:
      mean:
        printed: "0.16"
        right: "0.173"
        mc_se: 0.0005
        reason: Under the diffuse priors it is (β + S/2) / (α + (n − 3)/2), with S the logarithms' sum of squares.
      sd: {printed: "0.07", mc_se: 0.0012}
      mc_error: {printed: "0.0005", mc_se: 0.00002}
      mc_error_limit: {printed: "0.0035", mc_se: 0.00006}

  - analysis: bayes
    source: Wickramasinghe and Muthukumarana (2016), Table 5, averaged over its ten random samples
    table: NewObservation
    row: Forward-backward, posterior
    values: {median: {printed: "21.35", mc_se: 0.13}, iqr: {printed: "9.93", mc_se: 0.17}}
  - analysis: bayes
    source: Wickramasinghe and Muthukumarana (2016), Table 6, averaged over its ten random samples
    table: NewObservation
    row: Side-to-side, posterior
    values: {median: {printed: "17.47", mc_se: 0.09}, iqr: {printed: "9.58", mc_se: 0.12}}
