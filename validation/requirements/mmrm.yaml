areas:
  Repeated measures:
    - {id: MM-1, risk: high, method: mmrm, tables: [primary, LSMeans, Diffs],
       text: "Least-squares means and their differences, at a visit or averaged over visits, come from one REML fit of all arms."}
    - {id: MM-2, risk: high, method: mmrm, tables: [CovParms, FitStatistics], every_option: true,
       text: Every covariance structure and approximation gives the right results.}
    - {id: MM-3, risk: medium, method: mmrm, tables: [Tests3], text: The terms of the model have Type III tests.}
    - {id: MM-4, risk: high, cases: [mmrm-sparse],
       text: "A covariance that cannot be fitted gives way to the next in the plan, with the reason. With no fit there is no number."}
    - {id: MM-5, risk: medium, method: mmrm, tables: [Missing], text: The pattern of missing values is counted by arm.}
    - {id: MM-6, risk: medium, cases: [edges-mmrm],
       text: "Tiny, collinear or badly scaled data give the right result, or none with a reason."}
