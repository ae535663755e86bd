study: {id: edges-crossover}
datasets:
  simulated: {path: data.csv}
analyses:
  - &crossover
    id: fixed
    method: bioequivalence
    where: {STUDY: {not: boundary}}
    by: [STUDY]
    limits: {single: ema_abel, incomplete: fda_rsabe}
    model: fixed
    response: PK
    subject: ID
    period: PERIOD
    sequence: SEQ
    group: GROUP
    arms: {column: TRT, test: T, reference: R}
  - {<<: *crossover, id: mixed, where: {STUDY: boundary}, by: [], limits: standard, model: mixed}
