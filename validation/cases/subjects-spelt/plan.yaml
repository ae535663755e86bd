# Invented data, in which one label is written in two ways, and a crossover that is none.
study: {id: subjects-spelt}
datasets:
  data: {path: data.csv}
  numbers: {path: data.csv, columns: {DOSE: {type: number}}}
  levels: {path: levels.csv}
  list: {path: list.csv}
  joined: {path: data.csv, join: {dataset: list, by: ID}}
  periods: {path: periods.csv}
analyses:
  - &means {id: drug, method: ttest, dataset: data, response: Y, arms: {column: DRUG, test: Active, reference: Placebo}}
  - &two {<<: *means, id: strength, where: {STRENGTH: 0.1}, arms: &arms {column: ARM, test: A, reference: B}}
  - {<<: *two, id: city, where: {CITY: Zürich}}
  - {<<: *two, id: kit, where: {}, by: [KIT, STRENGTH]}
  - {<<: *means, id: listed, dataset: joined, arms: {column: TRT, test: Active, reference: Placebo}}
  - {<<: *means, id: absent-arm, arms: {column: ARM, test: A, reference: C}}
  - {id: periods, method: ttest, design: crossover, dataset: periods, subject: ID, period: PERIOD, response: Y, arms: *arms}
  - {id: weights, method: ttest, design: paired, dataset: periods, subject: ID, weight: WEIGHT, response: Y, arms: *arms}
  - {<<: *two, id: stored-dose, dataset: numbers, where: {DOSE: 3.1}}
  - {<<: *two, id: stored-groups, dataset: numbers, where: {}, by: DOSE}
  - {<<: *means, id: short, dataset: levels, arms: {column: ARM, test: High, reference: Zero}}
