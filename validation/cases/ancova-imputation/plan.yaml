study: {id: ancova-imputation}
datasets:
  simulated: {path: data.csv}
analyses:
  - id: jump_to_reference
    method: ancova
    subject: ID
    visit: VISIT
    response: CHG
    covariates: [BASE]
    describe: [BASE, CHG]
    arms: {column: ARM, test: Drug, reference: Placebo}
    imputation:
      assume: jump_to_reference
      approach: conditional_mean
      auxiliary: [SEX]
      shift: {test: 1, reference: -0.5}
      tipping: {test: [0, 4], reference: [-2]}
  - id: copy_increments
    method: ancova
    where: {ID: {not: [8, 10, 13, 18, 19, 20]}}
    subject: ID
    visit: VISIT
    response: CHG
    factors: [SEX]
    arms: {column: ARM, test: Drug, reference: Placebo}
    hypothesis: {type: noninferiority, margin: 1.5, better: lower}
    imputation: {assume: copy_increments, approach: conditional_mean, shift: margin}
  - id: copy_reference
    method: ancova
    where: {ID: {not: [8, 10, 13, 18, 19, 20]}}
    subject: ID
    visit: VISIT
    at: 2
    response: CHG
    arms: {column: ARM, test: Drug, reference: Placebo}
    imputation: {assume: copy_reference, approach: conditional_mean}
  - id: mar
    method: ancova
    subject: ID
    visit: VISIT
    response: CHG
    factors: [SEX]
    arms: {column: ARM, test: Drug, reference: Placebo}
    imputation: {replicates: 250, tipping: {test: [6], reference: [-4]}}
