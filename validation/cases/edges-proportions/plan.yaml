study: {id: edges-proportions}
datasets:
  sites: {path: sites.csv}
  missing: {path: missing.csv}
analyses:
  - &counts
    id: logistic
    method: proportions
    dataset: sites
    by: [CASE]
    response: EVENT
    event: Y
    frequency: COUNT
    arms: {column: ARM, test: T, reference: R}
    approach: logistic
    factors: [SITE]
  - <<: *counts
    id: tipping
    dataset: missing
    approach: wald
    factors: []
    tipping: true
    hypothesis: {type: superiority, better: higher}
