areas:
  Arithmetic means of lognormal data:
    - {id: LM-1, risk: high, method: lognormal_means, options: "approach: generalized",
       text: The generalized p-value and interval are right.}
    - {id: LM-2, risk: high, method: lognormal_means, options: "approach: z", text: The Z-score test is right.}
    - {id: LM-3, risk: high, method: lognormal_means, options: "approach: bayes", tables: [primary, Posterior],
       text: The posterior follows from the priors given.}
    - {id: LM-4, risk: high, method: lognormal_means, every_option: true, text: Every option gives the right results.}
    - {id: LM-5, risk: medium, cases: edges-priors, text: No Bayes factor is given where a prior is diffuse.}
