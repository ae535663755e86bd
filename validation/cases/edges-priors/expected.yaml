format: 1
title: One diffuse prior withholds the Bayes factor
source: The prior odds then follow from an arbitrary width, so no value is right
evidence: identity
expected:
  - table: Odds
    values:
      prior_h0: "."
      bayes_factor: "."
      withheld: with a diffuse prior, the prior odds reflect only the constants chosen to make it wide
