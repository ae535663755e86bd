# Invented data. In visits.csv the odd subjects are in arm A and 1 to 8 are women; only women have the
# parameter Z; the baseline of X is the subject's number; and 3, 6 and 9 have no row at week 12.
study: {id: subjects-scopes}
datasets:
  visits: {path: visits.csv, columns: {USABLE: {of: row}}}
  late: {path: late.csv}      # week 12 alone, and subject 3 has only Z
  once: {path: once.csv}
  pooled: {path: pooled.csv}  # each study numbers its subjects from 1
  list: {path: list.csv}      # subject 15, of arm C, has no row in three.csv
  three: {path: three.csv, join: {dataset: list, by: ID}}
  keyed: {path: visits.csv, key: [ID, PARAM, WEEK], join: {dataset: hands, by: HAND}}
  unkeyed: {path: visits.csv, join: {dataset: hands, by: HAND}}
  hands: {path: hands.csv}    # no subject list, though it is joined
populations:
  FLAGGED: {where: {ANL01FL: Y, SEX: F}}
  STATED: {where: {USABLE: Y}}
  FIRST: {where: {PERIOD: 1}}
analyses:
  - &rates
    id: populations
    method: proportions
    dataset: visits
    subject: ID
    populations: [FLAGGED, STATED, FIRST]
    where: {PARAM: X, WEEK: 12}
    response: CURED
    event: Y
    missing: failure
    arms: &arms {column: ARM, test: A, reference: B}
  - &all {<<: *rates, id: baseline-of-x, populations: [], where: {PARAM: X, WEEK: 12, BASE: {min: 5}}}
  - {<<: *all, id: unnamed-parameter, where: {ASSAY: X, WEEK: 12, BASE: {min: 5}}}
  - {<<: *all, id: flagged, where: {PARAM: X, WEEK: 12, ANL01FL: {missing: false}, HAND: L}}
  - {<<: *all, id: women-only, where: {WEEK: 12}, by: [PARAM, SEX]}
  - {<<: *all, id: no-baseline, dataset: late, where: {PARAM: X, BASE: {min: 5}}, missing: exclude}
  - {<<: *all, id: guessed, dataset: once, where: {PARAM: X, LEVEL: {min: 2}}}
  - &pooled {<<: *all, id: by-name, dataset: pooled, where: {WEEK: 12}, by: STUDY, arms: {<<: *arms, column: SAME}}
  - {<<: *pooled, id: by-arms, by: LOT, arms: *arms}
  - {<<: *pooled, id: no-nest, by: LOT}
  - {<<: *all, id: all-cured, dataset: three, where: {HAND: L}, response: ALL, missing: exclude, arms: &three {<<: *arms, column: TRT01P}}
  - {id: third-arm, method: ancova, dataset: three, subject: NAME, where: {HAND: [L, R], SITE: North}, response: Y, covariates: AGE, arms: *three}
  - &keyed {<<: *all, id: keyed, dataset: keyed, subject: null, where: {PARAM: X, WEEK: 12}}
  - {<<: *keyed, id: unkeyed, dataset: unkeyed}
  - {<<: *pooled, id: named, missing: exclude}
  # Subject 8 has two arms within one lot, so the lots do not explain why the arms differ.
  - {<<: *pooled, id: unexplained, by: LOT, missing: exclude, arms: {<<: *arms, column: MIXED}}
