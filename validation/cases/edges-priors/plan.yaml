# Simulated data. Only the reference's prior of mu is diffuse.
study: {id: edges-priors}
datasets:
  trial: {path: data.csv}
analyses:
  - id: one-diffuse
    method: lognormal_means
    approach: bayes
    response: Y
    arms: {column: ARM, test: T, reference: R}
    hypothesis: {type: superiority, better: higher}
    priors:
      test: {mu: {mean: 3, variance: 1}, sigma2: &spread {shape: 3, scale: 0.2}}
      reference: {sigma2: *spread}
    sampler: {iterations: 600, burn_in: 50}
