areas:
  Baseline characteristics:
    - {id: BL-1, risk: medium, method: baseline, tables: [Subjects, Continuous, Categorical],
       text: "Counts, means and quartiles are right, by arm and overall."}
    - {id: BL-2, risk: medium, method: baseline, every_option: true, text: Every option gives the right results.}
    - {id: BL-3, risk: medium, cases: edges-small-groups,
       text: "A group with one value or none is summarised rightly, and takes no part in a test of heterogeneity."}
