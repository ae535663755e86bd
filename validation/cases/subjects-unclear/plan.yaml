# Invented data, in which it cannot be told who had no event, or who belongs in the analysis.
study: {id: subjects-unclear}
subjects: {dataset: adsl, id: ID, arm: TRT01P}
datasets:
  adsl: {path: ../subjects-listed/adsl.csv}
  events: {path: events.csv}
  switched: {path: switched.csv}
analyses:
  - &rates
    id: events-only
    method: proportions
    dataset: events
    response: BLEED
    event: Y
    arms: {column: TRTP, test: A, reference: B}
  - {<<: *rates, id: unknown-sex, where: {SEX: F}, missing: no_event}
  - {<<: *rates, id: other-word, response: OUTCOME, event: Bled, missing: no_event}
  - {<<: *rates, id: other-arms, dataset: switched, missing: failure, arms: {column: TRTA, test: A, reference: B}}
