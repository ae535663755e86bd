# Invented data with blanks: among other values, alone, beside one value, and beside one event.
study: {id: subjects-blank}
datasets:
  data: {path: data.csv}
  list: {path: ../subjects-scopes/list.csv}  # subject 15, of arm C, has no row
  three: {path: ../subjects-scopes/three.csv, join: {dataset: list, by: ID}}
  pairs: {path: pairs.csv, join: {dataset: list, by: ID}}
  everyone: {path: list.csv}                 # arm D has no row at all
  joined: {path: data.csv, join: {dataset: everyone, by: ID}}
populations:
  LEFT: {where: {HAND: L}}
  NORTH: {where: {SITE: North}}
analyses:
  - &rates {id: event, method: proportions, dataset: data, by: SET, response: CURED, event: Y, missing: event, arms: &arms {column: ARM, test: A, reference: B}}
  - {<<: *rates, id: no-event, missing: no_event}
  - {<<: *rates, id: harmful, where: {SET: mixed}, by: [], missing: failure, hypothesis: {type: superiority, better: lower}}
  - &flag {<<: *rates, id: excluded, where: {SET: flag}, by: [], missing: exclude}
  - {<<: *flag, id: range, response: SCORE, event: {max: 6}}
  - {id: pairs, method: ttest, design: paired, dataset: pairs, subject: ID, response: Y, arms: *arms}
  - {id: no-arm, method: ancova, dataset: three, subject: ID, response: Y, factors: HAND, arms: {<<: *arms, column: TRTA}}
  - {id: no-hand, method: ancova, dataset: three, subject: ID, populations: [LEFT, NORTH], response: Y, arms: {<<: *arms, column: TRT01P}}
  - {<<: *flag, id: nobody, where: {SET: empty}}
  - {id: no-rows, method: ttest, dataset: joined, subject: ID, response: SCORE, arms: {column: TRT, test: D, reference: B}}
  - {id: not-chosen, method: ttest, dataset: data, where: {ID: [2, 4, 6]}, response: SCORE, arms: *arms}
