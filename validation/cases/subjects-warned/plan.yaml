# Invented data, one row a subject. Each analysis gives cause for a note, or comes near to one and gives none.
study: {id: subjects-warned}
datasets:
  data: {path: data.csv}
  text: {path: data.csv, columns: {CODED: {type: text}, REGION: {type: text}, LOT: {of: subject}}}
  listed: {path: data.csv, columns: {REGION: {values: [EU, NA]}, LIGHT: {values: [None, Mild, Severe]}}}
  repeats: {path: repeats.csv}
analyses:
  - &rates
    id: codes
    method: proportions
    dataset: data
    response: [CODED, UNSURE]
    event: Y
    arms: &arms {column: ARM, test: A, reference: B}
  - {<<: *rates, id: real-code, dataset: text, response: CODED, strata: REGION}
  - {<<: *rates, id: not-flags, response: [UNSURE, NUMBER], event: [Y, 1]}
  - {<<: *rates, id: grades, response: [GRADE, EARLY], event: Severe, by: HALF}
  - {<<: *rates, id: no-event, response: ONCE, by: HALF}
  - {<<: *rates, id: listed, dataset: listed, response: LIGHT, event: Severe, strata: REGION}
  - {<<: *rates, id: one-value, response: FORM, event: Severe}
  - {<<: *rates, id: strata, response: CURED, strata: [REGION, HALF], where: {FORM: [F1, F2]}}
  - {<<: *rates, id: guesses, response: CURED, missing: failure, where: {LOT: L1, MONTH: 3, SEX: F, FORM: F1}}
  - {<<: *rates, id: stated, dataset: text, response: CURED, missing: failure, where: {LOT: L1}}
  - &means {id: counts, method: ttest, dataset: data, response: Y, frequency: COUNT, arms: *arms}
  - {id: repeats, method: ttest, dataset: repeats, response: Y, arms: *arms}
  - {id: pairs, method: ttest, design: paired, dataset: repeats, subject: USUBJID, response: Y, arms: *arms}
