study: {id: edges-tmax}
datasets:
  samples: {path: data.csv}
analyses:
  - &profiles
    id: periods
    method: bioequivalence
    by: [STUDY]
    response: CONC
    time: TIME
    subject: ID
    period: PERIOD
    arms: {column: TRT, test: T, reference: R}
    parameters: CMAX
    listings: false
  - {<<: *profiles, id: parallel, design: parallel, by: [], where: {STUDY: two, PERIOD: 1}, period: null}
