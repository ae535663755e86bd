study: {id: edges-mmrm}
datasets:
  simulated: {path: data.csv}
analyses:
  - &model
    id: compound_symmetry
    method: mmrm
    where: {DATA: [tiny, twice, exact, steady, locked, ended]}
    by: [DATA]
    subject: ID
    visit: T
    response: Y
    covariates: [U, V]
    covariance: compound_symmetry
    arms: {column: ARM, test: B, reference: A}
  - {<<: *model, id: heterogeneous, where: {DATA: [untestable, uneven]}, covariance: compound_symmetry_heterogeneous}
  - {<<: *model, id: satterthwaite, where: {DATA: [six, apart]}, covariance: [unstructured, compound_symmetry], df: satterthwaite}
