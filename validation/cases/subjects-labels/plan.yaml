# Invented data, with labels that look alike and are not the same.
study: {id: subjects-labels}
datasets:
  arms: {path: arms.csv}
  data: {path: data.csv, columns: {LOT: {type: text}}}
analyses:
  - &means {id: arms, method: ttest, dataset: arms, subject: ID, response: Y, arms: {column: ARM, test: [Drug A, Dose 1, Active], reference: Placebo}}
  - &two {<<: *means, id: signs, dataset: data, where: {SHIFT: 1, LOT: "1"}, frequency: COUNT, subject: null, arms: {column: ARM, test: A, reference: B}}
  - {id: groups, method: ancova, dataset: data, response: Y, by: HALF, factors: KIT, arms: {column: ARM, test: A, reference: B}}
  - {<<: *two, id: digits, where: {}, by: [DOSE, CODE], frequency: null}
