study: {id: edges-hodges_lehmann}
datasets:
  arms: {path: arms.csv}
  pairs: {path: pairs.csv}
  periods: {path: periods.csv}
analyses:
  - id: arms
    method: hodges_lehmann
    dataset: arms
    by: [CASE]
    response: Y
    frequency: COUNT
    arms: {column: ARM, test: T, reference: R}
    hypothesis: &bounds {type: equivalence, bounds: [0, 0.3]}
  - id: pairs
    method: hodges_lehmann
    design: paired
    dataset: pairs
    by: [CASE]
    pair: [TEST, REFERENCE]
    frequency: COUNT
    hypothesis: *bounds
  - id: periods
    method: hodges_lehmann
    design: crossover
    dataset: periods
    responses: [Y1, Y2]
    treatments: [TRT1, TRT2]
    arms: {test: T, reference: R}
    hypothesis: *bounds
