# Simulated data. Site c has one subject an arm, and site d one subject.
study: {id: edges-small-groups}
datasets:
  trial: {path: data.csv}
baseline: {arm: SITE, subject: ID, continuous: [Y, AGE]}
analyses:
  - {id: subgroups, method: ttest, response: Y, arms: &arms {column: ARM, test: T, reference: R}, subgroups: [SITE, LARGE]}
  - {id: log-means, method: lognormal_means, approach: z, response: Y, arms: *arms, by: SITE}
