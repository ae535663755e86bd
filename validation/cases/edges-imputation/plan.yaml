study: {id: edges-imputation}
datasets:
  once: {path: once.csv}
  gaps: {path: gaps.csv}
  first: {path: first.csv}
analyses:
  - &once
    id: twice
    method: ancova
    dataset: once
    where: {DATA: [complete, aside, nested, unseen]}
    by: [DATA]
    response: Y
    factors: [SITE]
    arms: {column: ARM, test: T, reference: R}
    imputation: {replicates: 2}
  - <<: *once
    id: window
    where: {DATA: [window, pair]}
    hypothesis: {type: equivalence, bounds: [-0.45, 0.9]}
    imputation: {approach: conditional_mean, tipping: true}
  - &visits
    id: mar
    method: ancova
    dataset: gaps
    subject: ID
    visit: VISIT
    response: CHG
    factors: [SEX]
    arms: {column: ARM, test: Drug, reference: Placebo}
    imputation: {replicates: 2001, tipping: {test: [6], reference: [-4]}}
  - {<<: *visits, id: first, dataset: first, by: [DATA], at: 1, factors: [],
     imputation: {replicates: 1001, assume: jump_to_reference}}
