areas:
  Proportions:
    - {id: PR-1, risk: high, method: proportions, options: "measure: risk_difference",
       text: A risk difference is tested and estimated by the approach named.}
    - {id: PR-2, risk: high, method: proportions, options: "measure: risk_ratio",
       text: A risk ratio is tested and estimated by the approach named.}
    - {id: PR-3, risk: high, method: proportions, options: strata, tables: [primary, Strata, Checks],
       text: "Strata are combined with Mantel-Haenszel weights, and tested for homogeneity."}
    - {id: PR-4, risk: high, method: proportions, every_option: true, text: Every option gives the right results.}
    - {id: PR-5, risk: high, method: proportions, options: "measure: odds_ratio",
       text: "An odds ratio, in one table or common to strata, is tested and estimated by the approach named."}
    - {id: PR-6, risk: high, method: proportions, options: "approach: exact",
       text: "An exact interval inverts two one-sided exact tests, at their outermost crossing."}
    - {id: PR-7, risk: high, method: proportions, options: "approach: logistic", tables: [primary, Standardised],
       text: "A logistic model's rates are standardised over the subjects, with the variance named."}
    - {id: PR-8, risk: high, method: proportions, options: "design: one_sample", text: One proportion is tested against a goal.}
    - {id: PR-9, risk: high, method: proportions, options: "design: paired", text: Paired proportions have Tango's score test and interval.}
    - {id: PR-10, risk: medium, method: proportions, options: tipping, tables: [Tipping],
       text: The hypothesis is tested under every number of events among the missing responses.}
    - {id: PR-11, risk: medium, cases: [python-proportions],
       text: "From Python, tables with empty cells, arms or strata have the right tests and limits, or none."}
    - {id: PR-12, risk: medium, cases: [edges-proportions],
       text: "A logistic model reports only what its data determine, and a tipping point serves many missing responses."}
