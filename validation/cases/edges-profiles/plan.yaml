study: {id: edges-profiles}
datasets:
  simulated: {path: data.csv, rows: 13}
analyses:
  - {id: late, method: bioequivalence, design: parallel, response: CONC, time: TIME, subject: ID,
     arms: {column: TRT, test: T, reference: R}, parameters: AUCINT, interval: [10, 14]}
  - {id: trough, method: bioequivalence, design: parallel, response: CONC, time: TIME, subject: ID,
     arms: {column: TRT, test: T, reference: R}, parameters: CTROUGH, tau: 5, auc: linear_up_log_down}
