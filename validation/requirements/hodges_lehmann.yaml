areas:
  Hodges-Lehmann shift:
    - {id: HL-1, risk: high, method: hodges_lehmann, options: "design: two_sample", tables: [primary, Intervals, Tests],
       text: "The shift between two samples has exact and asymptotic limits that allow for ties, and the rank-sum test."}
    - {id: HL-2, risk: high, method: hodges_lehmann, options: "design: paired",
       text: "The shift within pairs is the median of the Walsh averages, with the signed-rank test."}
    - {id: HL-3, risk: high, method: hodges_lehmann, options: "design: crossover", text: The shift in a crossover allows for period.}
    - {id: HL-4, risk: high, method: hodges_lehmann, every_option: true, text: Every option gives the right results.}
    - {id: HL-5, risk: medium, cases: [edges-hodges_lehmann],
       text: "Tiny, tied and large samples have the right tests and limits, in any unit and despite rounding error."}
    - {id: HL-6, risk: medium, cases: [edges-tmax],
       text: "The shift in the time of the peak concentration has exact limits in each design."}
